package reflect

import (
	"errors"
	"internal/mirror"
	"iter"
	"strconv"
)

// StructField describes one field of a struct type. PkgPath is empty for an exported field.
type StructField struct {
	Name      string
	PkgPath   string
	Type      Type
	Tag       StructTag
	Offset    uintptr
	Index     []int
	Anonymous bool
}

// IsExported reports whether other packages can use the field.
func (f StructField) IsExported() bool { return f.PkgPath == "" }

// StructTag is the string after a field's type, by convention key:"value" pairs separated by spaces.
type StructTag string

// Get returns the value for key, or "" if the tag has none.
func (tag StructTag) Get(key string) string {
	value, _ := tag.Lookup(key)
	return value
}

// quotedTagValue returns the literal that follows key, or "" if a malformed pair or the end comes first.
func quotedTagValue(tag StructTag, key string) string

// Lookup returns the value for key, and whether the tag has that key at all.
func (tag StructTag) Lookup(key string) (value string, ok bool) {
	value, err := strconv.Unquote(quotedTagValue(tag, key))
	return value, err == nil
}

func fieldTag(t *mirror.Type, i int) StructTag
func fieldOffset(t *mirror.Type, i int) uintptr
func fieldPointer(t *mirror.Type, pointer mirror.Datum, i int) mirror.Datum

func (t *rtype) NumField() int { return mirror.NumField(t.as(Struct, "NumField")) }

func (t *rtype) Fields() iter.Seq[StructField] {
	return sequence(mirror.NumField(t.as(Struct, "Fields")), t.Field)
}

func (t *rtype) Field(i int) StructField {
	if count := mirror.NumField(t.as(Struct, "Field")); i < 0 || i >= count {
		panic("reflect: Field index out of bounds")
	}
	return StructField{
		Name:      mirror.FieldName(t.t, i),
		PkgPath:   mirror.FieldPkgPath(t.t, i),
		Type:      wrap(mirror.FieldType(t.t, i)),
		Tag:       fieldTag(t.t, i),
		Offset:    fieldOffset(t.t, i),
		Index:     []int{i},
		Anonymous: mirror.FieldEmbedded(t.t, i),
	}
}

// pointee sees through a pointer to a struct, as a selector does.
func pointee(t Type) Type {
	if t.Kind() == Pointer && t.Elem().Kind() == Struct {
		return t.Elem()
	}
	return t
}

func (t *rtype) FieldByIndex(index []int) StructField {
	field := StructField{Type: wrap(t.as(Struct, "FieldByIndex"))}
	for _, i := range index {
		field = pointee(field.Type).Field(i)
	}
	return field
}

func (t *rtype) FieldByName(name string) (StructField, bool) {
	t.as(Struct, "FieldByName")
	return t.FieldByNameFunc(func(candidate string) bool { return candidate == name })
}

func (t *rtype) FieldByNameFunc(match func(string) bool) (StructField, bool) {
	t.as(Struct, "FieldByNameFunc")
	return shallowest(t.allFields(), match)
}

// shallowest applies the rule for selectors: the match at the least depth wins, if it is alone there.
func shallowest(fields []StructField, match func(string) bool) (StructField, bool) {
	var best StructField
	rivals := 0
	for _, field := range fields {
		if rivals > 0 && len(field.Index) > len(best.Index) || !match(field.Name) {
			continue
		}
		if len(field.Index) != len(best.Index) {
			best, rivals = field, 0
		}
		rivals++
	}
	if rivals != 1 {
		return StructField{}, false
	}
	best.Index = append([]int(nil), best.Index...)
	return best, true
}

var flattened = map[*rtype][]StructField{}

// allFields lists every field in order, each embedded struct followed by its own fields.
func (t *rtype) allFields() []StructField {
	fields, known := flattened[t]
	if !known {
		fields = flatten(nil, t, nil, map[Type]bool{})
		flattened[t] = fields
	}
	return fields
}

func flatten(fields []StructField, t Type, path []int, entered map[Type]bool) []StructField {
	entered[t] = true
	for i := range t.NumField() {
		field := t.Field(i)
		field.Index = append(path[:len(path):len(path)], i)
		fields = append(fields, field)
		if inner := pointee(field.Type); field.Anonymous && inner.Kind() == Struct && !entered[inner] {
			fields = flatten(fields, inner, field.Index, entered)
		}
	}
	delete(entered, t)
	return fields
}

// VisibleFields returns the fields of the struct type t that a selector can name, promoted ones included.
func VisibleFields(t Type) []StructField {
	if t == nil {
		panic("reflect: VisibleFields(nil)")
	}
	if t.Kind() != Struct {
		panic("reflect.VisibleFields of non-struct type")
	}
	visible := []StructField{}
	for _, field := range wrap(t.descriptor()).allFields() {
		if winner, ok := t.FieldByName(field.Name); ok && len(winner.Index) == len(field.Index) {
			visible = append(visible, winner)
		}
	}
	return visible
}

// NumField returns the number of fields of the struct v.
func (v Value) NumField() int {
	v.require(v.Kind() == Struct, "NumField")
	return mirror.NumField(v.typ)
}

// Field returns field i of the struct v.
func (v Value) Field(i int) Value {
	v.require(v.Kind() == Struct, "Field")
	if i < 0 || i >= mirror.NumField(v.typ) {
		panic("reflect: Field index out of range")
	}
	t, access := mirror.FieldType(v.typ, i), v.access.Field(v.typ, i)
	if v.addressable {
		return Value{t, fieldPointer(v.typ, v.data, i), true, access}
	}
	return Value{t, mirror.Field(v.typ, v.data, i), false, access}
}

// Fields iterates over the fields of the struct v with their values.
func (v Value) Fields() iter.Seq2[StructField, Value] {
	t := v.Type()
	count := mirror.NumField(wrap(v.typ).as(Struct, "Fields"))
	return func(yield func(StructField, Value) bool) {
		for i := 0; i < count && yield(t.Field(i), v.Field(i)); i++ {
		}
	}
}

// FieldByIndex returns the field at the end of a path of field numbers. It panics at a nil embedded pointer.
func (v Value) FieldByIndex(index []int) Value {
	field, blocked := v.descend(index, "FieldByIndex")
	if blocked {
		panic("reflect: indirection through nil pointer to embedded struct")
	}
	return field
}

// FieldByIndexErr is like FieldByIndex, but returns an error at a nil embedded pointer.
func (v Value) FieldByIndexErr(index []int) (Value, error) {
	field, blocked := v.descend(index, "FieldByIndexErr")
	if blocked {
		return Value{}, errors.New("reflect: indirection through nil pointer to embedded struct field " + field.Type().Elem().Name())
	}
	return field, nil
}

// descend returns the field at index, or the nil pointer that blocks the way to it.
func (v Value) descend(index []int, method string) (field Value, blocked bool) {
	v.require(len(index) == 1 || v.Kind() == Struct, method)
	for depth, i := range index {
		if depth > 0 && v.Kind() == Pointer && kindOf(mirror.Elem(v.typ)) == Struct {
			if v.IsNil() {
				return v, true
			}
			v = v.Elem()
		}
		v = v.Field(i)
	}
	return v, false
}

// FieldByName returns the field of the struct v with that name, or the zero Value.
func (v Value) FieldByName(name string) Value {
	v.require(v.Kind() == Struct, "FieldByName")
	return v.FieldByNameFunc(func(candidate string) bool { return candidate == name })
}

// FieldByNameFunc returns the one field of the struct v whose name match accepts, or the zero Value.
func (v Value) FieldByNameFunc(match func(string) bool) Value {
	if field, ok := v.Type().FieldByNameFunc(match); ok {
		return v.FieldByIndex(field.Index)
	}
	return Value{}
}
