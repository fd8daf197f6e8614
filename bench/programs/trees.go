package main

import "fmt"

type node struct {
	key         int
	left, right *node
}

func (n *node) insert(key int) *node {
	if n == nil {
		return &node{key: key}
	}
	if key < n.key {
		n.left = n.left.insert(key)
	} else if key > n.key {
		n.right = n.right.insert(key)
	}
	return n
}

func (n *node) size() int {
	if n == nil {
		return 0
	}
	return 1 + n.left.size() + n.right.size()
}

func full(depth int) *node {
	if depth == 0 {
		return nil
	}
	return &node{depth, full(depth - 1), full(depth - 1)}
}

func main() {
	var root *node
	key := 1
	for i := 0; i < 200_000; i++ {
		key = key * 48271 % 2147483647
		root = root.insert(key)
	}
	total := 0
	for i := 0; i < 60; i++ {
		total += full(15).size()
	}
	fmt.Println(root.size(), total)
}
