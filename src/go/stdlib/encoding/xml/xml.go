// Package xml turns Go values into XML and back, guided by struct tags such as `xml:"id,attr"`.
package xml

import (
	"internal/sched"
	"io"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// Header is the usual first line of a document. Marshal does not write it.
const Header = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// Name is the name of an element or attribute, with the URL of its name space.
type Name struct{ Space, Local string }

// Attr is an attribute of an element.
type Attr struct {
	Name  Name
	Value string
}

// Token is a StartElement, EndElement, CharData, Comment or ProcInst.
type Token any

// StartElement is an opening tag.
type StartElement struct {
	Name Name
	Attr []Attr
}

// End returns the tag that closes e.
func (e StartElement) End() EndElement { return EndElement{e.Name} }

// EndElement is a closing tag.
type EndElement struct{ Name Name }

// CharData is text, with its escapes resolved.
type CharData []byte

// Comment is the text between <!-- and -->.
type Comment []byte

// ProcInst is a processing instruction, <?Target Inst?>.
type ProcInst struct {
	Target string
	Inst   []byte
}

// SyntaxError says where the input is not XML.
type SyntaxError struct {
	Msg  string
	Line int
}

// Error gives the line and the fault.
func (e *SyntaxError) Error() string {
	return "XML syntax error on line " + strconv.Itoa(e.Line) + ": " + e.Msg
}

// EscapeText writes s to w so that it reads as text and not as markup.
func EscapeText(w io.Writer, s []byte) error {
	_, err := io.WriteString(w, escape(string(s)))
	return err
}

func escape(text string) (escaped string) {
	for _, r := range text {
		if i := strings.IndexRune("\"'&<>\t\n\r", r); i >= 0 {
			escaped += [...]string{"&#34;", "&#39;", "&amp;", "&lt;", "&gt;", "&#x9;", "&#xA;", "&#xD;"}[i]
		} else if forbidden(r) {
			escaped += "\uFFFD"
		} else {
			escaped += string(r)
		}
	}
	return escaped
}

func forbidden(r rune) bool {
	return r < ' ' && !strings.ContainsRune(spaces, r) || r == 0xFFFE || r == 0xFFFF
}

func unsupported(what string) { sched.Unsupported("encoding/xml with " + what) }

// field is what a struct field's tag asks for.
type field struct {
	reflect.StructField
	parents   []string
	name      Name
	role      string // "" for an element, "name" for XMLName, or the tag's option
	omitEmpty bool
}

func readTag(of reflect.StructField) field {
	f := field{StructField: of}
	tag := of.Tag.Get("xml")
	if space, rest, found := strings.Cut(tag, " "); found {
		f.name.Space, tag = space, rest
	}
	options := strings.Split(tag, ",")
	path := strings.Split(options[0], ">")
	f.parents, f.name.Local = path[:len(path)-1], path[len(path)-1]
	for _, option := range options[1:] {
		named := options[0] != "" && option != "attr" || len(f.parents) > 0
		if option == "omitempty" {
			f.omitEmpty = true
		} else if f.role = option; named || !slices.Contains([]string{"attr", "chardata", "cdata", "innerxml", "comment"}, option) {
			unsupported("the tag " + string(of.Tag))
		}
	}
	if len(path) > 1 && slices.Contains(path, "") || f.omitEmpty && f.role != "" && f.role != "attr" || f.name.Space != "" && f.role != "" {
		unsupported("the tag " + string(of.Tag))
	}
	return f
}

// ownName returns the name in the tag of t's XMLName field, if it has one.
func ownName(t reflect.Type) Name {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() == reflect.Struct {
		if f, ok := t.FieldByName("XMLName"); ok {
			return readTag(f).name
		}
	}
	return Name{}
}

func fieldsOf(t reflect.Type) (fields []field) {
	seen := map[string]bool{}
	for _, of := range reflect.VisibleFields(t) {
		if of.Anonymous && (of.Type.Kind() != reflect.Struct || of.Tag.Get("xml") == "-") {
			unsupported("the embedded field " + of.Name)
		}
		if of.Anonymous || !of.IsExported() || of.Tag.Get("xml") == "-" {
			continue
		}
		f := readTag(of)
		switch own := ownName(of.Type); {
		case of.Name == "XMLName":
			f.role = "name"
		case f.name.Local == "" && own.Local != "":
			f.name = own
		case f.name.Local == "":
			f.name.Local = of.Name
		case f.role == "" && own.Local != "" && own.Local != f.name.Local:
			unsupported("a tag on " + of.Name + " that disagrees with its XMLName")
		}
		key := f.role + " " + strings.Join(f.parents, ">") + ">" + f.name.Local
		if seen[key] {
			unsupported("two fields named " + f.name.Local)
		}
		seen[key] = true
		fields = append(fields, f)
	}
	return fields
}

// as returns v, or else its address, as an I.
func as[I any](v reflect.Value) (I, bool) {
	if v.CanAddr() && v.Kind() != reflect.Pointer {
		v = v.Addr()
	}
	found, ok := v.Interface().(I)
	return found, ok
}

func isBytes(v reflect.Value) bool {
	return v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8
}
