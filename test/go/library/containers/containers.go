// List, heap and ring under random sequences of calls.
// include: ../seeded.shared.go
package main

import (
	"container/heap"
	"container/list"
	"container/ring"
	"fmt"
)

type task struct{ priority, id int }
type queue []task

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].priority < q[j].priority }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(x any)        { *q = append(*q, x.(task)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func main() {
	q := queue{{5, 0}, {2, 1}, {2, 2}, {7, 3}, {1, 4}, {5, 5}}
	heap.Init(&q)
	check("heap", 300, func() string {
		at := random.Intn(len(q) + 1)
		switch random.Intn(6) {
		case 0:
			return show(heap.Pop(&q), q)
		case 1:
			return show(heap.Remove(&q, at), q)
		case 2:
			q[at].priority = random.Intn(8)
			heap.Fix(&q, at)
		default:
			heap.Push(&q, task{random.Intn(8), at})
		}
		return show(q)
	})

	var l list.List
	elements := []*list.Element{list.New().PushBack("foreign")}
	check("list", 400, func() string {
		recent := elements[max(len(elements)-8, 0):]
		e, mark, value := pick(recent...), pick(recent...), len(elements)
		keep := func(added *list.Element) {
			if added != nil {
				elements = append(elements, added)
			}
		}
		pick(func() { keep(l.PushFront(value)) }, func() { keep(l.PushBack(value)) }, func() { keep(l.InsertBefore(value, mark)) },
			func() { keep(l.InsertAfter(value, mark)) }, func() { l.Remove(e) }, func() { l.Remove(e) }, func() { l.MoveToFront(e) },
			func() { l.MoveToBack(e) }, func() { l.MoveBefore(e, mark) }, func() { l.MoveAfter(e, mark) })()
		var values []any
		for front, back := l.Front(), l.Back(); front != nil && len(values) < 30; front, back = front.Next(), back.Prev() {
			values = append(values, front.Value, back.Value)
		}
		return show(l.Len(), values, e.Next() == nil)
	})
	l.Init().PushBack(1)
	l.PushBack(2)
	l.PushFrontList(&l)
	l.PushBackList(&l)
	fmt.Println(l.Len(), l.Front().Value, l.Back().Value)

	check("ring", 100, func() string {
		var values []any
		r, other := ring.New(1+random.Intn(5)), ring.New(random.Intn(3))
		for i := range r.Len() {
			r.Move(i).Value = i
		}
		r.Move(random.Intn(9) - 4).Link(other)
		for _, part := range []*ring.Ring{r.Unlink(random.Intn(4)), r} {
			part.Do(func(value any) { values = append(values, value) })
			values = append(values, "|")
		}
		return show(values)
	})
}
