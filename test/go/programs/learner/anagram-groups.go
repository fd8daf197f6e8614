package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

func main() {
	groups := map[[26]uint8][]string{}
	for _, w := range strings.Fields("listen silent go enlist og tea") {
		var key [26]uint8
		for i := range len(w) {
			key[w[i]-'a']++
		}
		groups[key] = append(groups[key], w)
	}
	fmt.Println(slices.SortedFunc(maps.Values(groups), slices.Compare))
}
