package template

import (
	"fmt"
	"internal/mirror"
	"internal/templates"
	"io"
	"reflect"
	"strings"
)

// ExecError is a failure to evaluate the named template. A failure to write is returned as it is.
type ExecError struct {
	Name string
	Err  error
}

// Error returns the message, which says where in the template it happened.
func (e ExecError) Error() string { return e.Err.Error() }

// Unwrap returns Err.
func (e ExecError) Unwrap() error { return e.Err }

const maxDepth = 100000

// A run is one invocation of one template.
type run struct {
	template  *Template
	out       io.Writer
	depth     int
	variables []variable
	node      templates.Node // what an error points at
}

type variable struct {
	name  string
	value reflect.Value
}

// An abort unwinds to Execute.
type abort struct{ err error }

// Execute writes t to wr with data as dot. After an error, part of the output may have been written.
func (t *Template) Execute(wr io.Writer, data any) (err error) {
	if t.Tree == nil {
		return ExecError{t.name, fmt.Errorf("template: %s: %q is an incomplete or empty template", t.name, t.name)}
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case abort:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	t.invoke(wr, unwrap(reflect.ValueOf(data)), 0)
	return nil
}

// ExecuteTemplate is Execute for the template of that name in t's set.
func (t *Template) ExecuteTemplate(wr io.Writer, name string, data any) error {
	if member := t.Lookup(name); member != nil {
		return member.Execute(wr, data)
	}
	return fmt.Errorf("template: no template %q associated with template %q", name, t.name)
}

func (t *Template) invoke(out io.Writer, dot reflect.Value, depth int) {
	r := run{template: t, out: out, depth: depth, variables: []variable{{"$", dot}}}
	r.statements(t.Body, dot)
}

func (r *run) fail(format string, args ...any) {
	t := r.template
	location, context := t.ErrorContext(r.node)
	where := fmt.Sprintf("template: %s: executing %q at <%s>: ", location, t.name, context)
	panic(abort{ExecError{t.name, fmt.Errorf(strings.ReplaceAll(where, "%", "%%")+format, args...)}})
}

func abortOn(err error) {
	if err != nil {
		panic(abort{err})
	}
}

// statements returns "break" or "continue" if one of them ended the list, and otherwise "".
func (r *run) statements(list []*templates.Statement, dot reflect.Value) (jump string) {
	for _, s := range list {
		switch s.Keyword {
		case templates.Text:
			_, err := r.out.Write([]byte(s.Text))
			abortOn(err)
		case templates.Action:
			if value := r.pipeline(s.Pipeline, dot); s.Pipeline.Variables == nil {
				r.print(s, value)
			}
		case "template":
			r.include(s, dot)
		case "break", "continue":
			return s.Keyword
		default:
			scope := len(r.variables)
			jump = r.control(s, dot)
			if r.variables = r.variables[:scope]; jump != "" {
				return jump
			}
		}
	}
	return ""
}

func (r *run) print(s *templates.Statement, value reflect.Value) {
	if escaper, ok := r.out.(templates.Escaper); ok {
		var held any
		if value.IsValid() {
			held = value.Interface()
		}
		abortOn(escaper.WriteValue(held, s.Pipeline))
		return
	}
	shown, ok := printable(value)
	if r.node = s; !ok {
		r.fail("can't print %s of type %s", s, value.Type())
	}
	_, err := fmt.Fprint(r.out, shown)
	abortOn(err)
}

// printable returns what fmt should be given for v. Channels and functions have no text.
func printable(v reflect.Value) (shown any, ok bool) {
	if v.Kind() == reflect.Pointer {
		v = indirect(v)
	}
	switch {
	case !v.IsValid():
		return "<no value>", true
	case describesItself(v.Type()):
		return v.Interface(), true
	case v.CanAddr() && describesItself(v.Addr().Type()):
		return v.Addr().Interface(), true
	}
	return v.Interface(), v.Kind() != reflect.Chan && v.Kind() != reflect.Func
}

func describesItself(t reflect.Type) bool {
	return t.Implements(errorType) || t.Implements(reflect.TypeFor[fmt.Stringer]())
}

func (r *run) include(s *templates.Statement, dot reflect.Value) {
	r.node = s
	member := r.template.Lookup(s.Text)
	if member == nil {
		r.fail("template %q not defined", s.Text)
	}
	if r.depth == maxDepth {
		r.fail("exceeded maximum template depth (%v)", maxDepth)
	}
	var data reflect.Value
	if s.Pipeline != nil {
		data = r.pipeline(s.Pipeline, dot)
	}
	member.invoke(r.out, data, r.depth+1)
}

func (r *run) control(s *templates.Statement, dot reflect.Value) (jump string) {
	value := r.pipeline(s.Pipeline, dot)
	switch {
	case s.Keyword == "range":
		if r.loop(s, indirect(value)) {
			return ""
		}
	case !holds(value):
	case s.Keyword == "with":
		return r.statements(s.Body, value)
	default:
		return r.statements(s.Body, dot)
	}
	return r.statements(s.Otherwise, dot)
}

// loop runs the body of a range, and reports whether there was any element.
func (r *run) loop(s *templates.Statement, collection reflect.Value) (entered bool) {
	names, scope := s.Pipeline.Variables, len(r.variables)
	r.iterate(collection, len(names), func(key, element reflect.Value) bool {
		entered = true
		if len(names) == 2 {
			r.variable(names[0]).value = key
		}
		if len(names) > 0 {
			r.variable(names[len(names)-1]).value = element
		}
		jump := r.statements(s.Body, element)
		r.variables = r.variables[:scope]
		return jump != "break"
	})
	return entered
}

func (r *run) iterate(v reflect.Value, variables int, yield func(key, element reflect.Value) bool) {
	switch kind := v.Kind(); {
	case kind == reflect.Invalid, kind == reflect.Chan && v.IsNil():
	case kind == reflect.Slice || kind == reflect.Array:
		v.Seq2()(yield)
	case kind == reflect.Map:
		for _, key := range sortedKeys(v) {
			if !yield(key, v.MapIndex(key)) {
				return
			}
		}
	case kind == reflect.Chan && v.Type().ChanDir() == reflect.SendDir:
		r.fail("range over send-only channel %v", v)
	case kind == reflect.Chan || v.CanInt() || v.CanUint() || kind == reflect.Func && v.Type().CanSeq():
		if variables > 1 && kind == reflect.Func {
			r.fail("can't use %v iterate over more than one variable", v)
		} else if variables > 1 && kind != reflect.Chan {
			r.fail("can't use %v to iterate over more than one variable", v)
		}
		index := -1
		v.Seq()(func(element reflect.Value) bool {
			index++
			return yield(reflect.ValueOf(index), element)
		})
	case kind == reflect.Func && v.Type().CanSeq2():
		v.Seq2()(func(first, second reflect.Value) bool {
			if variables < 2 {
				second = first
			}
			return yield(first, second)
		})
	default:
		r.fail("range can't iterate over %v", v)
	}
}

func sortedKeys(m reflect.Value) []reflect.Value {
	t, d, _ := mirror.Unwrap(m)
	data, _ := mirror.SortedEntries(t, d)
	keys := make([]reflect.Value, len(data))
	for i, key := range data {
		if keys[i] = reflect.ValueOf(mirror.Box(mirror.Key(t), key)); !keys[i].IsValid() {
			keys[i] = reflect.Zero(m.Type().Key())
		}
	}
	return keys
}

func (r *run) variable(name string) *variable {
	for i := len(r.variables) - 1; i >= 0; i-- {
		if r.variables[i].name == name {
			return &r.variables[i]
		}
	}
	r.fail("undefined variable: %s", name)
	return nil
}

// IsTrue reports whether an if action takes val for true: it is not zero, nil or empty.
func IsTrue(val any) (truth, ok bool) { return holds(reflect.ValueOf(val)), true }

func holds(v reflect.Value) bool {
	switch v = concrete(v); v.Kind() {
	case reflect.Invalid:
		return false
	case reflect.Struct:
		return true
	case reflect.String, reflect.Slice, reflect.Array, reflect.Map:
		return v.Len() > 0
	}
	return !v.IsZero()
}
