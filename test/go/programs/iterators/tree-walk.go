package main

import "fmt"

type tree struct {
	left, right *tree
	key         int
}

func (t *tree) add(k int) *tree {
	if t == nil {
		return &tree{key: k}
	}
	if k < t.key {
		t.left = t.left.add(k)
	} else {
		t.right = t.right.add(k)
	}
	return t
}
func (t *tree) all(yield func(int) bool) { t.walk(yield) }
func (t *tree) walk(yield func(int) bool) bool {
	return t == nil || t.left.walk(yield) && yield(t.key) && t.right.walk(yield)
}

func main() {
	var root *tree
	for _, k := range []int{5, 2, 8, 1, 9, 3} {
		root = root.add(k)
	}
	for k := range root.all {
		if k > 5 {
			break
		}
		fmt.Println(k)
	}
}
