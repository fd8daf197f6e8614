package xml

import (
	"bytes"
	"cmp"
	"encoding"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// Unmarshaler is a type that reads its own element.
type Unmarshaler interface {
	UnmarshalXML(d *Decoder, start StartElement) error
}

// UnmarshalError is the error for XML that does not fit the Go value.
type UnmarshalError string

// Error returns the text.
func (e UnmarshalError) Error() string { return string(e) }

// Unmarshal stores the first element of data in what v points to. Names must match in case; the rest is passed over.
func Unmarshal(data []byte, v any) error { return NewDecoder(bytes.NewReader(data)).Decode(v) }

// Decode stores the next element in what v points to.
func (d *Decoder) Decode(v any) error { return d.DecodeElement(v, nil) }

// DecodeElement is like Decode, for an element whose opening tag Token has already returned.
func (d *Decoder) DecodeElement(v any, start *StartElement) error {
	target := reflect.ValueOf(v)
	if target.Kind() != reflect.Pointer {
		return errors.New("non-pointer passed to Unmarshal")
	}
	if target.IsNil() {
		return errors.New("nil pointer passed to Unmarshal")
	}
	for start == nil {
		token, err := d.Token()
		if err != nil {
			return err
		}
		if tag, ok := token.(StartElement); ok {
			start = &tag
		}
	}
	return d.element(target.Elem(), *start)
}

// Skip reads to the end of the element that was opened last.
func (d *Decoder) Skip() error {
	_, err := d.children(nil, reflect.Value{}, nil)
	return err
}

// children reads to the end of an element, filling the fields below path. It returns the other content, by role.
func (d *Decoder) children(fields []field, v reflect.Value, path []string) (map[string]string, error) {
	content := map[string]string{}
	for from := d.at; ; {
		before := d.at
		token, err := d.Token()
		switch token := token.(type) {
		case CharData:
			content["chardata"] += string(token)
		case Comment:
			content["comment"] += string(token)
		case EndElement:
			content["cdata"], content["innerxml"] = content["chardata"], d.text[from:before]
			return content, nil
		case StartElement:
			err = d.child(fields, v, path, token)
		}
		if err != nil {
			return nil, err
		}
	}
}

func (d *Decoder) child(fields []field, v reflect.Value, path []string, start StartElement) error {
	for _, f := range fields {
		if f.role == "" && slices.Equal(f.parents, path) && f.name.admits(start.Name) {
			return d.element(v.FieldByIndex(f.Index), start)
		}
	}
	_, err := d.children(fields, v, append(slices.Clip(path), start.Name.Local))
	return err
}

func (n Name) admits(found Name) bool {
	return n.Local == found.Local && (n.Space == "" || n.Space == found.Space)
}

func allocated(v reflect.Value) reflect.Value {
	if v.Kind() == reflect.Pointer && v.IsNil() {
		v.Set(reflect.New(v.Type().Elem()))
	}
	return reflect.Indirect(v)
}

func (d *Decoder) element(v reflect.Value, start StartElement) error {
	v = allocated(v)
	if u, ok := as[Unmarshaler](v); ok {
		depth := len(d.open)
		err := u.UnmarshalXML(d, start)
		if err == nil && len(d.open) != depth-1 {
			unsupported("an UnmarshalXML that does not read exactly its element")
		}
		return err
	}
	_, isText := as[encoding.TextUnmarshaler](v)
	switch {
	case isText || isBytes(v):
	case v.Kind() == reflect.Interface && v.IsNil():
		return d.Skip()
	case v.Kind() == reflect.Map:
		return errors.New("unknown type " + v.Type().String())
	case v.Type() == reflect.TypeFor[Name]():
		v.Set(reflect.ValueOf(start.Name))
		return d.Skip()
	case v.Kind() == reflect.Struct:
		return d.structure(v, start)
	case v.Kind() == reflect.Slice:
		item := reflect.New(v.Type().Elem()).Elem()
		err := d.element(item, start)
		if err == nil {
			v.Set(reflect.Append(v, item))
		}
		return err
	}
	content, err := d.children(nil, v, nil)
	if err != nil {
		return err
	}
	return setText(v, content["chardata"])
}

func (d *Decoder) structure(v reflect.Value, start StartElement) error {
	switch want := ownName(v.Type()); {
	case want.Local == "" || want.admits(start.Name):
	case want.Local != start.Name.Local:
		return UnmarshalError("expected element type <" + want.Local + "> but have <" + start.Name.Local + ">")
	default:
		return UnmarshalError("expected element <" + want.Local + "> in name space " + want.Space + " but have " + cmp.Or(start.Name.Space, "no name space"))
	}
	fields := fieldsOf(v.Type())
	for _, f := range fields {
		if f.role == "name" && f.Type == reflect.TypeFor[Name]() {
			v.FieldByIndex(f.Index).Set(reflect.ValueOf(start.Name))
		}
		for _, attr := range start.Attr {
			if f.role == "attr" && f.name.admits(attr.Name) {
				target := allocated(v.FieldByIndex(f.Index))
				refuseAttrMethods(target)
				if err := setText(target, attr.Value); err != nil {
					return err
				}
			}
		}
	}
	content, err := d.children(fields, v, nil)
	for _, f := range fields {
		if text, ok := content[f.role]; ok && err == nil {
			err = setText(allocated(v.FieldByIndex(f.Index)), text)
		}
	}
	return err
}

func store[T any](set func(T), value T, err error) error {
	if err == nil {
		set(value)
	}
	return err
}

func setText(v reflect.Value, text string) error {
	if u, ok := as[encoding.TextUnmarshaler](v); ok {
		return u.UnmarshalText([]byte(text))
	}
	word := strings.TrimSpace(cmp.Or(text, "0"))
	switch {
	case v.Kind() == reflect.String:
		v.SetString(text)
	case isBytes(v):
		v.SetBytes([]byte(text))
	case v.Kind() == reflect.Bool:
		b, err := strconv.ParseBool(word)
		return store(v.SetBool, b, err)
	case v.CanInt():
		n, err := strconv.ParseInt(word, 10, v.Type().Bits())
		return store(v.SetInt, n, err)
	case v.CanUint():
		n, err := strconv.ParseUint(word, 10, v.Type().Bits())
		return store(v.SetUint, n, err)
	case v.CanFloat():
		x, err := strconv.ParseFloat(word, v.Type().Bits())
		return store(v.SetFloat, x, err)
	default:
		unsupported("text for a " + v.Type().String())
	}
	return nil
}
