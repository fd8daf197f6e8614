package main

import "fmt"

type node struct {
	value int
	next  *node
}

func remove(link **node, value int) {
	for *link != nil {
		if (*link).value == value {
			*link = (*link).next
		} else {
			link = &(*link).next
		}
	}
}

func main() {
	var head *node
	for _, v := range []int{1, 2, 1, 3, 1} {
		head = &node{v, head}
	}
	remove(&head, 1)
	var reversed *node
	for head != nil {
		head, head.next, reversed = head.next, reversed, head
	}
	for n := reversed; n != nil; n = n.next {
		fmt.Println(n.value)
	}
}
