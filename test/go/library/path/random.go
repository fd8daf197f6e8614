// Seeded paths and patterns, built from the pieces that matter.
package main

import (
	"fmt"
	"hash/crc32"
	"path"
	"path/filepath"
)

var state uint32 = 1

func join(pieces ...string) (text string) {
	next := func(n int) int {
		state = state*1664525 + 1013904223
		return int(state>>16) % n
	}
	for range next(7) {
		text += pieces[next(len(pieces))]
	}
	return text
}

func main() {
	fmt.Println(path.Join("a", "", "../b/"), path.Ext("x.tar.gz"), filepath.SplitList("a:b"))
	for range 10 {
		log := crc32.NewIEEE()
		show := func(results ...any) { fmt.Fprintln(log, results...) }
		for range 150 {
			a, b := join("/", "/", ".", "..", "a", "b.c"), join("/", "/", ".", "..", "a", "b.c")
			show(a, b, path.Clean(a), path.Base(a), path.Dir(a), path.Ext(a), path.Join(a, b), filepath.IsLocal(a))
			show(path.Split(a))
			show(filepath.Rel(a, b))
			show(filepath.Localize(a))
			pattern, name := join("*", "*", "?", "a", "é", "/", "[a-c]", "[^a]", "[", "]", "-", `\`), join("a", "b", "é", "/")
			show(pattern, name)
			show(path.Match(pattern, name))
		}
		fmt.Printf("%08x\n", log.Sum32())
	}
}
