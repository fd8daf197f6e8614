// Package template fills text with data. Actions between {{ and }} print values,
// test them with if and with, loop with range, and call functions and other templates.
package template

import (
	"cmp"
	"fmt"
	"internal/templates"
	"maps"
	"reflect"
	"strings"
	"text/template/parse"
	"unicode"
)

// Template is a named template. It belongs to a set whose members can invoke each other.
type Template struct {
	*parse.Tree
	name        string
	left, right string
	set         *set
}

type set struct {
	members    map[string]*Template
	functions  map[string]reflect.Value
	missingKey string
}

// FuncMap names functions for templates to call. Each returns one value, or a value and an error.
type FuncMap map[string]any

// New returns an empty template in a set of its own.
func New(name string) *Template { return &Template{name: name} }

// Must returns t, and panics if err is not nil. It suits package-level variables.
func Must(t *Template, err error) *Template {
	if err != nil {
		panic(err)
	}
	return t
}

// shared makes the set on first use, as the zero Template is usable too.
func (t *Template) shared() *set {
	if t.set == nil {
		t.set = &set{members: map[string]*Template{}, functions: map[string]reflect.Value{}}
	}
	return t.set
}

// Name returns the template's name.
func (t *Template) Name() string { return t.name }

// New returns an empty template in t's set, with t's delimiters.
func (t *Template) New(name string) *Template {
	return &Template{name: name, left: t.left, right: t.right, set: t.shared()}
}

// Lookup returns the template of that name in t's set, or nil.
func (t *Template) Lookup(name string) *Template { return t.shared().members[name] }

// Templates returns the templates that are defined in t's set, in no particular order.
func (t *Template) Templates() []*Template {
	var all []*Template
	for _, member := range t.shared().members {
		all = append(all, member)
	}
	return all
}

// DefinedTemplates lists the names in t's set, worded as the end of an error message.
func (t *Template) DefinedTemplates() string {
	var names []string
	for _, member := range t.Templates() {
		names = append(names, fmt.Sprintf("%q", member.name))
	}
	if names == nil {
		return ""
	}
	return "; defined templates are: " + strings.Join(names, ", ")
}

// Clone returns a copy of t in a copy of its set, so that either can be extended alone.
func (t *Template) Clone() (*Template, error) {
	clone := *t
	clone.set = &set{map[string]*Template{}, maps.Clone(t.shared().functions), t.shared().missingKey}
	for name, member := range t.set.members {
		copied := *member
		copied.set = clone.set
		if clone.set.members[name] = &copied; name == t.name {
			clone.set.members[name] = &clone
		}
	}
	return &clone, nil
}

// Delims sets what later calls of Parse take for {{ and }}. An empty string means the default.
func (t *Template) Delims(left, right string) *Template {
	t.left, t.right = left, right
	return t
}

// Option says what a missing map key gives: "missingkey=default" or "missingkey=invalid"
// for <no value>, "missingkey=zero" for the zero value, or "missingkey=error".
func (t *Template) Option(opt ...string) *Template {
	for _, option := range opt {
		switch option {
		case "missingkey=default", "missingkey=invalid", "missingkey=zero", "missingkey=error":
			t.shared().missingKey = strings.TrimPrefix(option, "missingkey=")
		case "":
			panic("empty option string")
		default:
			panic("unrecognized option: " + option)
		}
	}
	return t
}

// Funcs adds functions to t's set. Call it before Parse.
func (t *Template) Funcs(funcMap FuncMap) *Template {
	for name, function := range funcMap {
		if name == "" || strings.TrimFunc(name, templates.IsNameRune) != "" || unicode.IsDigit([]rune(name)[0]) {
			panic(fmt.Errorf("function name %q is not a valid identifier", name))
		}
		v := reflect.ValueOf(function)
		if v.Kind() != reflect.Func {
			panic("value for " + name + " not a function")
		}
		if err := checkResults(name, v.Type()); err != nil {
			panic(err)
		}
		t.shared().functions[name] = v
	}
	return t
}

func (s *set) function(name string) (function reflect.Value, isBuiltin bool) {
	if function, ok := s.functions[name]; ok {
		return function, false
	}
	return reflect.ValueOf(builtin(name)), true
}

// Parse makes text the body of t, and adds the templates that it defines to t's set.
func (t *Template) Parse(text string) (*Template, error) {
	trees, err := templates.Parse(t.name, text, cmp.Or(t.left, "{{"), cmp.Or(t.right, "}}"), func(name string) bool {
		function, _ := t.shared().function(name)
		return function.IsValid()
	})
	if err != nil {
		return nil, err
	}
	for name, tree := range trees {
		t.AddParseTree(name, (*parse.Tree)(tree))
	}
	return t, nil
}

// AddParseTree defines the template of that name in t's set by a tree that is already parsed.
func (t *Template) AddParseTree(name string, tree *parse.Tree) (*Template, error) {
	member := t
	if name != t.name {
		member = t.New(name)
	}
	replaces := t.Lookup(name) == nil || tree != nil && !templates.IsBlank(tree.Body)
	if replaces {
		t.set.members[name] = member
	}
	if replaces || member.Tree == nil {
		member.Tree = tree
	}
	return member, nil
}
