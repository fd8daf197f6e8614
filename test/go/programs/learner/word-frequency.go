// stdin: The cat and the hat.
// stdin: And THE bat!
package main

import (
	"bufio"
	"cmp"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"unicode"
)

func main() {
	counts := map[string]int{}
	scanner := bufio.NewScanner(os.Stdin)
	scanner.Split(bufio.ScanWords)
	for scanner.Scan() {
		counts[strings.ToLower(strings.TrimFunc(scanner.Text(), unicode.IsPunct))]++
	}
	words := slices.Collect(maps.Keys(counts))
	slices.SortFunc(words, func(a, b string) int { return cmp.Or(counts[b]-counts[a], strings.Compare(a, b)) })
	for _, w := range words {
		fmt.Printf("%-5s%s\n", w, strings.Repeat("#", counts[w]))
	}
}
