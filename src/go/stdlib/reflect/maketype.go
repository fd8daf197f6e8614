package reflect

import (
	"internal/mirror"
	"internal/sched"
	"strconv"
)

func pointerTo(elem *mirror.Type) *mirror.Type
func sliceOf(elem *mirror.Type) *mirror.Type
func arrayOf(length int, elem *mirror.Type) *mirror.Type
func chanOf(dir ChanDir, elem *mirror.Type) *mirror.Type
func mapOf(key, elem *mirror.Type) *mirror.Type
func funcOf(params, results []*mirror.Type, variadic bool) *mirror.Type
func structOf(fields []StructField, types []*mirror.Type) *mirror.Type
func isIdentifier(name string) bool

// PointerTo returns the type *t.
func PointerTo(t Type) Type { return wrap(pointerTo(t.descriptor())) }

// PtrTo is the deprecated name of PointerTo.
func PtrTo(t Type) Type { return PointerTo(t) }

// SliceOf returns the type []t.
func SliceOf(t Type) Type { return wrap(sliceOf(t.descriptor())) }

// ArrayOf returns the type [length]elem.
func ArrayOf(length int, elem Type) Type {
	if length < 0 {
		panic("reflect: negative length passed to ArrayOf")
	}
	if size := elem.Size(); size > 0 && uintptr(length) > ^uintptr(0)/size {
		panic("reflect.ArrayOf: array size would exceed virtual address space")
	}
	return wrap(arrayOf(length, elem.descriptor()))
}

// ChanOf returns the type of a channel of t with the given direction.
func ChanOf(dir ChanDir, t Type) Type {
	if t.Size() >= 1<<16 {
		panic("reflect.ChanOf: element size too large")
	}
	if dir < RecvDir || dir > BothDir {
		panic("reflect.ChanOf: invalid dir")
	}
	return wrap(chanOf(dir, t.descriptor()))
}

// MapOf returns the type map[key]elem. The key type must be comparable.
func MapOf(key, elem Type) Type {
	if !key.Comparable() {
		panic("reflect.MapOf: invalid key type " + key.String())
	}
	return wrap(mapOf(key.descriptor(), elem.descriptor()))
}

// FuncOf returns the function type with these parameters and results.
func FuncOf(in, out []Type, variadic bool) Type {
	if variadic && (len(in) == 0 || in[len(in)-1].Kind() != Slice) {
		panic("reflect.FuncOf: last arg of variadic func must be slice")
	}
	if len(in)+len(out) > 128 {
		panic("reflect.FuncOf: too many arguments")
	}
	return wrap(funcOf(descriptors(in), descriptors(out), variadic))
}

func descriptors(types []Type) []*mirror.Type {
	list := make([]*mirror.Type, len(types))
	for i, t := range types {
		list[i] = t.descriptor()
	}
	return list
}

// StructOf returns the struct type with these fields. Their Offset and Index are ignored.
func StructOf(fields []StructField) Type {
	types := make([]*mirror.Type, len(fields))
	seen, pkgPath := map[string]bool{}, ""
	for i, field := range fields {
		if problem := fieldProblem(field, i); problem != "" {
			panic("reflect.StructOf: field " + problem)
		}
		if seen[field.Name] && field.Name != "_" {
			panic("reflect.StructOf: duplicate field " + field.Name)
		}
		if pkgPath == "" {
			pkgPath = field.PkgPath
		} else if !field.IsExported() && field.PkgPath != pkgPath {
			panic("reflect.Struct: fields with different PkgPath " + pkgPath + " and " + field.PkgPath)
		}
		if field.Anonymous && field.Type.NumMethod() > 0 {
			sched.Unsupported("reflect.StructOf with an embedded field that has methods")
		}
		seen[field.Name] = true
		types[i] = field.Type.descriptor()
	}
	return wrap(structOf(fields, types))
}

func fieldProblem(field StructField, i int) string {
	switch name := field.Name; {
	case name == "":
		return strconv.Itoa(i) + " has no name"
	case !isIdentifier(name):
		return strconv.Itoa(i) + " has invalid name"
	case field.Type == nil:
		return strconv.Itoa(i) + " has no type"
	case field.Anonymous && !field.IsExported():
		return `"` + name + `" is anonymous but has PkgPath set`
	case field.IsExported() && (name[0] == '_' || 'a' <= name[0] && name[0] <= 'z'):
		return `"` + name + `" is unexported but missing PkgPath`
	}
	return ""
}
