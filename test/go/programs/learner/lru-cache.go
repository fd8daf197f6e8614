package main

import (
	"container/list"
	"fmt"
	"strings"
)

type entry struct {
	key   string
	value int
}
type LRU struct {
	limit int
	order *list.List
	byKey map[string]*list.Element
}

func (c *LRU) Put(k string, v int) {
	if e, ok := c.byKey[k]; ok {
		c.order.Remove(e)
	}
	c.byKey[k] = c.order.PushFront(entry{k, v})
	if c.order.Len() > c.limit {
		old := c.order.Remove(c.order.Back()).(entry)
		delete(c.byKey, old.key)
		fmt.Println("evict", old)
	}
}

func main() {
	c := LRU{2, list.New(), map[string]*list.Element{}}
	for i, k := range strings.Split("a b a c b", " ") {
		c.Put(k, i)
	}
}
