package reflect

import "iter"

// yields reports whether t is an iterator function that gives count values at a time.
func (t *rtype) yields(count int) bool {
	if t.Kind() != Func || t.NumIn() != 1 || t.NumOut() != 0 {
		return false
	}
	yield := t.In(0)
	return yield.Kind() == Func && yield.NumIn() == count && yield.NumOut() == 1 && yield.Out(0) == TypeOf(true)
}

func (t *rtype) hasEntries() bool {
	kind := t.Kind()
	return kind == Array || kind == Slice || kind == String || kind == Map || kind == Pointer && t.Elem().Kind() == Array
}

func (t *rtype) CanSeq() bool {
	return t.hasEntries() || t.Kind().isInteger() || t.Kind() == Chan || t.yields(1)
}

func (t *rtype) CanSeq2() bool { return t.hasEntries() || t.yields(2) }

// Seq iterates as "for x := range v" does.
func (v Value) Seq() iter.Seq[Value] {
	t := v.Type()
	if !t.CanSeq() {
		panic("reflect: " + t.String() + " cannot produce iter.Seq[Value]")
	}
	return func(yield func(Value) bool) {
		switch kind := v.Kind(); {
		case kind == Func:
			v.drive(func(values []Value) bool { return yield(values[0]) })
		case kind == Chan:
			for x, ok := v.Recv(); ok && yield(x); x, ok = v.Recv() {
			}
		case kind.isSigned():
			for i := int64(0); i < v.Int() && yield(ValueOf(i).Convert(t)); i++ {
			}
		case kind.isUnsigned():
			for i := uint64(0); i < v.Uint() && yield(ValueOf(i).Convert(t)); i++ {
			}
		case kind == Map || kind == String:
			v.Seq2()(func(key, _ Value) bool { return yield(key) })
		default:
			for i := 0; i < v.Len() && yield(ValueOf(i)); i++ {
			}
		}
	}
}

// Seq2 iterates as "for k, x := range v" does.
func (v Value) Seq2() iter.Seq2[Value, Value] {
	if t := v.Type(); !t.CanSeq2() {
		panic("reflect: " + t.String() + " cannot produce iter.Seq2[Value, Value]")
	}
	return func(yield func(Value, Value) bool) {
		switch v.Kind() {
		case Func:
			v.drive(func(values []Value) bool { return yield(values[0], values[1]) })
		case Map:
			for entries := v.MapRange(); entries.Next() && yield(entries.Key(), entries.Value()); {
			}
		case String:
			for i, r := range v.String() {
				if !yield(ValueOf(i), ValueOf(r)) {
					return
				}
			}
		default:
			for i := 0; i < v.Len() && yield(ValueOf(i), Indirect(v).Index(i)); i++ {
			}
		}
	}
}

// drive calls the iterator function v with body as its yield.
func (v Value) drive(body func([]Value) bool) {
	yield := MakeFunc(v.Type().In(0), func(values []Value) []Value { return []Value{ValueOf(body(values))} })
	v.Call([]Value{yield})
}
