package reflect

import "internal/mirror"

type cursor struct{ _ int }

func makeMap(key *mirror.Type) mirror.Datum
func mapGet(m, key mirror.Datum) (mirror.Datum, bool)
func mapSet(m, key, value mirror.Datum)
func mapDelete(m, key mirror.Datum)
func clearMap(m mirror.Datum)
func newCursor(m mirror.Datum) *cursor
func advance(c *cursor) (key, value mirror.Datum, ok bool)

// MakeMap returns a new, empty map of the map type typ.
func MakeMap(typ Type) Value { return MakeMapWithSize(typ, 0) }

// MakeMapWithSize is MakeMap with a hint of how many entries are coming.
func MakeMapWithSize(typ Type, n int) Value {
	if typ.Kind() != Map {
		panic("reflect.MakeMapWithSize of non-map type")
	}
	return Value{typ: typ.descriptor(), data: makeMap(mirror.Key(typ.descriptor()))}
}

// MapIndex returns the map's value for key, or the zero Value if it has none.
func (v Value) MapIndex(key Value) Value {
	v.require(v.Kind() == Map, "MapIndex")
	found, ok := mapGet(v.load(), key.assignedAs(mirror.Key(v.typ), "reflect.Value.MapIndex"))
	if !ok {
		return Value{}
	}
	return Value{typ: mirror.Elem(v.typ), data: found, access: max(v.access, key.access).Inner()}
}

// SetMapIndex sets the map's value for key. If elem is the zero Value, it deletes the key.
func (v Value) SetMapIndex(key, elem Value) {
	const method, context = "SetMapIndex", "reflect.Value.SetMapIndex"
	v.require(v.Kind() == Map, method)
	v.requireExported(method)
	key.requireExported(method)
	k := key.assignedAs(mirror.Key(v.typ), context)
	if !elem.IsValid() {
		mapDelete(v.load(), k)
		return
	}
	elem.requireExported(method)
	mapSet(v.load(), k, elem.assignedAs(mirror.Elem(v.typ), context))
}

// MapKeys returns the map's keys, in no particular order.
func (v Value) MapKeys() []Value {
	v.require(v.Kind() == Map, "MapKeys")
	keys := make([]Value, 0, v.Len())
	for entries := v.MapRange(); entries.Next(); {
		keys = append(keys, entries.Key())
	}
	return keys
}

// MapRange returns an iterator over the map. Call its Next before each Key and Value.
func (v Value) MapRange() *MapIter {
	v.require(v.Kind() == Map, "MapRange")
	return &MapIter{m: v}
}

// MapIter walks over a map as a range loop does.
type MapIter struct {
	m          Value
	cursor     *cursor
	key, value mirror.Datum
	exhausted  bool
}

// Reset starts iter again, on the map v.
func (iter *MapIter) Reset(v Value) {
	requireKind(v, v.Kind() == Map || !v.IsValid(), "Reset")
	*iter = MapIter{m: v}
}

// Next moves to the next entry and reports whether there is one.
func (iter *MapIter) Next() bool {
	switch {
	case !iter.m.IsValid():
		panic("MapIter.Next called on an iterator that does not have an associated map Value")
	case iter.exhausted:
		panic("MapIter.Next called on exhausted iterator")
	case iter.cursor == nil:
		iter.cursor = newCursor(iter.m.load())
	}
	key, value, ok := advance(iter.cursor)
	iter.key, iter.value, iter.exhausted = key, value, !ok
	return ok
}

func (iter *MapIter) requireEntry(caller string) {
	if iter.cursor == nil {
		panic(caller + " called before Next")
	}
	if iter.exhausted {
		panic(caller + " called on exhausted iterator")
	}
}

// Key returns the key of the current entry.
func (iter *MapIter) Key() Value {
	iter.requireEntry("MapIter.Key")
	return iter.m.derived(mirror.Key(iter.m.typ), iter.key)
}

// Value returns the value of the current entry.
func (iter *MapIter) Value() Value {
	iter.requireEntry("MapIter.Value")
	return iter.m.derived(mirror.Elem(iter.m.typ), iter.value)
}

// SetIterKey sets v to the key of iter's current entry.
func (v Value) SetIterKey(iter *MapIter) {
	iter.requireEntry("reflect: Value.SetIterKey")
	v.setFromEntry(iter.Key(), "SetIterKey", "reflect.MapIter.SetKey")
}

// SetIterValue sets v to the value of iter's current entry.
func (v Value) SetIterValue(iter *MapIter) {
	iter.requireEntry("reflect: Value.SetIterValue")
	v.setFromEntry(iter.Value(), "SetIterValue", "reflect.MapIter.SetValue")
}

func (v Value) setFromEntry(x Value, method, context string) {
	v.requireSettable(method)
	x.requireExported(method)
	mirror.Store(v.typ, v.data, x.assignedAs(v.typ, context))
}
