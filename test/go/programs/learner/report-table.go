package main

import (
	"fmt"
	"os"
	"text/tabwriter"
)

type row struct {
	item     string
	quantity int
	price    float64
}

func main() {
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(w, "item\tqty\ttotal\t")
	for _, r := range []row{{"tea", 3, 2.5}, {"crème", 12, 0.35}} {
		fmt.Fprintf(w, "%s\t%d\t%.2f\t\n", r.item, r.quantity, float64(r.quantity)*r.price)
	}
	w.Flush()
}
