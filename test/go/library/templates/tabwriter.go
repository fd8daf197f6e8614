package main

import (
	"fmt"
	"os"
	"text/tabwriter"
)

func main() {
	for _, flags := range []uint{0, tabwriter.AlignRight | tabwriter.Debug, tabwriter.FilterHTML | tabwriter.StripEscape, tabwriter.DiscardEmptyColumns | tabwriter.TabIndent} {
		w := tabwriter.NewWriter(os.Stdout, 4, 8, 1, '.', flags)
		fmt.Fprint(w, "name\tcafé\tlast\n<b>x</b>\t\xff\t\xff\t\n\ta\n")
		fmt.Println("the table is held back")
		fmt.Fprint(w, "no tabs\na\v\vb\nlonger\v\vc\n")
		w.Flush()
	}
}
