// Package list is a doubly linked list of values of any type.
package list

// Element is one link of a List.
type Element struct {
	next, prev *Element
	list       *List
	// Value is what the element holds. Getting it back as its own type takes a type assertion.
	Value any
}

// Next returns the following element, or nil at the end.
func (e *Element) Next() *Element { return e.next }

// Prev returns the preceding element, or nil at the start.
func (e *Element) Prev() *Element { return e.prev }

// List is a doubly linked list. Its zero value is an empty list, ready to use.
type List struct {
	front, back *Element
	len         int
}

// New returns an empty list.
func New() *List { return &List{} }

// Init empties the list and returns it.
func (l *List) Init() *List {
	*l = List{}
	return l
}

// Len returns the number of elements, without counting them.
func (l *List) Len() int { return l.len }

// Front returns the first element, or nil if the list is empty.
func (l *List) Front() *Element { return l.front }

// Back returns the last element, or nil if the list is empty.
func (l *List) Back() *Element { return l.back }

// join makes two elements neighbours. Nil stands for an end of the list.
func (l *List) join(left, right *Element) {
	if left == nil {
		l.front = right
	} else {
		left.next = right
	}
	if right == nil {
		l.back = left
	} else {
		right.prev = left
	}
}

func (l *List) add(v any, left, right *Element) *Element {
	e := &Element{list: l, Value: v}
	l.join(left, e)
	l.join(e, right)
	l.len++
	return e
}

func (l *List) move(e, left, right *Element) {
	if e != left && e != right {
		l.join(e.prev, e.next)
		l.join(left, e)
		l.join(e, right)
	}
}

// PushFront adds v at the start and returns its element.
func (l *List) PushFront(v any) *Element { return l.add(v, nil, l.front) }

// PushBack adds v at the end and returns its element.
func (l *List) PushBack(v any) *Element { return l.add(v, l.back, nil) }

// InsertBefore adds v just before mark and returns its element, or nil if mark is not in l.
func (l *List) InsertBefore(v any, mark *Element) *Element {
	if mark.list == l {
		return l.add(v, mark.prev, mark)
	}
	return nil
}

// InsertAfter adds v just after mark and returns its element, or nil if mark is not in l.
func (l *List) InsertAfter(v any, mark *Element) *Element {
	if mark.list == l {
		return l.add(v, mark, mark.next)
	}
	return nil
}

// Remove takes e out of l and returns its value. After that e.Next() is nil, so a loop must fetch it first.
func (l *List) Remove(e *Element) any {
	if e.list == l {
		l.join(e.prev, e.next)
		*e = Element{Value: e.Value}
		l.len--
	}
	return e.Value
}

// MoveToFront makes e the first element, if it is in l.
func (l *List) MoveToFront(e *Element) {
	if e.list == l {
		l.move(e, nil, l.front)
	}
}

// MoveToBack makes e the last element, if it is in l.
func (l *List) MoveToBack(e *Element) {
	if e.list == l {
		l.move(e, l.back, nil)
	}
}

// MoveBefore puts e just before mark, if both are in l.
func (l *List) MoveBefore(e, mark *Element) {
	if e.list == l && mark.list == l {
		l.move(e, mark.prev, mark)
	}
}

// MoveAfter puts e just after mark, if both are in l.
func (l *List) MoveAfter(e, mark *Element) {
	if e.list == l && mark.list == l {
		l.move(e, mark, mark.next)
	}
}

// PushBackList adds the values of other at the end of l. The two may be the same list.
func (l *List) PushBackList(other *List) {
	e := other.front
	for range other.len {
		l.PushBack(e.Value)
		e = e.next
	}
}

// PushFrontList adds the values of other at the start of l. The two may be the same list.
func (l *List) PushFrontList(other *List) {
	e := other.back
	for range other.len {
		l.PushFront(e.Value)
		e = e.prev
	}
}
