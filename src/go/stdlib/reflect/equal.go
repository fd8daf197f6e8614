package reflect

import "internal/mirror"

func deepEqual(x, y any) bool

// DeepEqual reports whether x and y have the same type and equal contents, looking
// through pointers, slices and maps. A nil slice or map differs from an empty one.
func DeepEqual(x, y any) bool { return deepEqual(x, y) }

// Comparable reports whether == on v would work without a panic.
func (v Value) Comparable() bool {
	switch v.Kind() {
	case Interface:
		return v.Elem().Comparable()
	case Array, Struct:
		for i := range v.numParts() {
			if !v.part(i).Comparable() {
				return false
			}
		}
	}
	return v.typ == nil || mirror.Comparable(v.typ)
}

// Equal reports whether v == u. It panics if they have one type, which is not comparable.
func (v Value) Equal(u Value) bool {
	if v.Kind() == Interface {
		v = v.Elem()
	}
	if u.Kind() == Interface {
		u = u.Elem()
	}
	switch {
	case v.typ == nil || v.typ != u.typ:
		return v.typ == u.typ
	case (v.Kind() == Array || v.Kind() == Struct) && v.numParts() > 0:
		for i := range v.numParts() {
			if !v.part(i).Equal(u.part(i)) {
				return false
			}
		}
		return true
	case !mirror.Comparable(v.typ):
		panic("reflect.Value.Equal: values of type " + mirror.TypeString(v.typ) + " are not comparable")
	}
	return mirror.Box(v.typ, v.load()) == mirror.Box(u.typ, u.load())
}

func (v Value) numParts() int {
	if v.Kind() == Struct {
		return v.NumField()
	}
	return v.Len()
}

func (v Value) part(i int) Value {
	if v.Kind() == Struct {
		return v.Field(i)
	}
	return v.Index(i)
}
