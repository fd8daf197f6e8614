package main

import (
	"fmt"
	"strings"
	"text/tabwriter"
)

const trials = 5000

func trial() string {
	var out strings.Builder
	least, tab, padding, filler, flags := below(6), below(6), below(3), pick[byte](' ', '.', '\t'), uint(below(64)&below(64))
	w := tabwriter.NewWriter(&out, least, tab, padding, filler, flags)
	input := ""
	for range 3 {
		piece := several(10, "a", "bcd", "é", "\t", "\t", "\t", "\v", "\n", "\n", "\f", "\xff\t\xff", "<b>", "&lt;")
		fmt.Fprint(w, piece)
		input += piece + fmt.Sprint("[", out.Len(), "]")
	}
	w.Flush()
	return fmt.Sprint(least, tab, padding, filler, flags, " ", input, " => ", &out)
}
