package main

import (
	"container/heap"
	"fmt"
)

type edge struct {
	to   string
	cost int
}
type queue []edge

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].cost < q[j].cost }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(x any)        { *q = append(*q, x.(edge)) }
func (q *queue) Pop() any          { last := (*q)[len(*q)-1]; *q = (*q)[:len(*q)-1]; return last }

func main() {
	graph := map[string][]edge{"a": {{"b", 7}, {"c", 2}}, "c": {{"b", 3}, {"d", 9}}, "b": {{"d", 1}}}
	best := map[string]int{}
	for q := (&queue{{"a", 0}}); q.Len() > 0; {
		at := heap.Pop(q).(edge)
		if _, seen := best[at.to]; seen {
			continue
		}
		best[at.to] = at.cost
		for _, e := range graph[at.to] {
			heap.Push(q, edge{e.to, at.cost + e.cost})
		}
	}
	fmt.Println(best)
}
