package main

import "fmt"

type trie struct {
	next [26]*trie
	end  bool
}

func (t *trie) add(word string) {
	for _, c := range word {
		slot := &t.next[c-'a']
		if *slot == nil {
			*slot = new(trie)
		}
		t = *slot
	}
	t.end = true
}
func (t *trie) print(prefix []byte) {
	if t.end {
		fmt.Printf("%s\n", prefix)
	}
	for i, child := range t.next {
		if child != nil {
			child.print(append(prefix, 'a'+byte(i)))
		}
	}
}

func main() {
	var root trie
	for _, w := range []string{"gopher", "go", "chan", "goto"} {
		root.add(w)
	}
	root.print(nil)
}
