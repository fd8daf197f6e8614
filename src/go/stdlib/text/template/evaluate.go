package template

import (
	"cmp"
	"fmt"
	"internal/templates"
	"reflect"
)

var (
	errorType = reflect.TypeFor[error]()
	valueType = reflect.TypeFor[reflect.Value]()
)

// arguments is what follows an operand in its command, and what the previous command piped in.
type arguments struct {
	written []*templates.Operand
	piped   []reflect.Value // none or one
}

func (a arguments) count() int { return len(a.written) + len(a.piped) }

// concrete looks inside an interface.
func concrete(v reflect.Value) reflect.Value {
	if v.Kind() == reflect.Interface {
		return v.Elem()
	}
	return v
}

// indirect follows pointers and interfaces until something else, or a nil one.
func indirect(v reflect.Value) reflect.Value {
	for isReference(v) && !v.IsNil() {
		v = v.Elem()
	}
	return v
}

func isReference(v reflect.Value) bool {
	return v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface
}

// unwrap lets data and functions deal in reflect.Value.
func unwrap(v reflect.Value) reflect.Value {
	if v.IsValid() && v.Type() == valueType {
		return v.Interface().(reflect.Value)
	}
	return v
}

func (r *run) pipeline(p *templates.Pipeline, dot reflect.Value) reflect.Value {
	r.node = p
	var piped []reflect.Value
	for _, command := range p.Commands {
		result := r.command(command, dot, arguments{command.Operands[1:], piped})
		// A nil error stays an interface, and so prints as <nil>; a nil any becomes no value.
		if result.Kind() == reflect.Interface && result.NumMethod() == 0 {
			result = result.Elem()
		}
		piped = []reflect.Value{result}
	}
	for _, name := range p.Variables {
		if p.Assigns {
			r.variable(name).value = piped[0]
		} else {
			r.variables = append(r.variables, variable{name, piped[0]})
		}
	}
	return piped[0]
}

func (r *run) command(c *templates.Command, dot reflect.Value, args arguments) reflect.Value {
	first := c.Operands[0]
	if first.Form == templates.Function && first.Fields == nil {
		r.node = first
		return r.callFunction(first.Text, c, dot, args)
	}
	if first.Fields == nil && args.count() > 0 {
		if first.Form != templates.Group {
			r.node = first
		}
		r.fail("can't give argument to non-function %s", first)
	}
	return r.operand(first, dot, args)
}

// operand evaluates o. The arguments go to its last field.
func (r *run) operand(o *templates.Operand, dot reflect.Value, args arguments) reflect.Value {
	r.node = o
	value := dot
	switch o.Form {
	case templates.Variable:
		value = r.variable(o.Text).value
	case templates.Function:
		r.node = cmp.Or(o.Call, o)
		value = r.callFunction(o.Text, r.node, dot, arguments{})
	case templates.Group:
		value = r.pipeline(o.Group, dot)
	case templates.Nil:
		r.fail("nil is not a command")
	case templates.Constant:
		if value = reflect.ValueOf(o.Value); value.CanUint() {
			r.fail("%s overflows int", o.Text)
		}
	}
	for i, name := range o.Fields {
		if i < len(o.Fields)-1 {
			value = r.field(value, name, o, dot, arguments{})
		} else {
			value = r.field(value, name, o, dot, args)
		}
	}
	return value
}

// field selects a method, a struct's field or a map's entry.
func (r *run) field(holder reflect.Value, name string, node templates.Node, dot reflect.Value, args arguments) reflect.Value {
	if !holder.IsValid() {
		if r.template.set.missingKey == "error" {
			r.fail("nil data; no entry for key %q", name)
		}
		return holder
	}
	v := indirect(holder)
	if v.Kind() == reflect.Interface {
		r.fail("nil pointer evaluating %s.%s", holder.Type(), name)
	}
	receiver := v
	if v.CanAddr() && v.Kind() != reflect.Pointer {
		receiver = v.Addr()
	}
	if method := receiver.MethodByName(name); method.IsValid() {
		return r.call(name, method, node, r.evaluateArguments(name, method.Type(), dot, args))
	}
	switch t := v.Type(); {
	case t.Kind() == reflect.Struct && hasField(t, name):
		return r.structField(v, name, holder.Type(), args)
	case t.Kind() == reflect.Map && reflect.TypeOf(name).AssignableTo(t.Key()):
		return r.entry(v, name, args)
	case t.Kind() == reflect.Pointer && (t.Elem().Kind() != reflect.Struct || hasField(t.Elem(), name)):
		r.fail("nil pointer evaluating %s.%s", holder.Type(), name)
	}
	r.fail("can't evaluate field %s in type %s", name, holder.Type())
	return reflect.Value{}
}

func hasField(t reflect.Type, name string) bool {
	_, found := t.FieldByName(name)
	return found
}

func (r *run) structField(v reflect.Value, name string, shownType reflect.Type, args arguments) reflect.Value {
	field, _ := v.Type().FieldByName(name)
	value, err := v.FieldByIndexErr(field.Index)
	switch {
	case !field.IsExported():
		r.fail("%s is an unexported field of struct type %s", name, shownType)
	case err != nil:
		r.fail("%v", err)
	case args.count() > 0:
		r.fail("%s has arguments but cannot be invoked as function", name)
	}
	return value
}

func (r *run) entry(m reflect.Value, key string, args arguments) reflect.Value {
	value := m.MapIndex(reflect.ValueOf(key))
	switch policy := r.template.set.missingKey; {
	case args.count() > 0:
		r.fail("%s is not a method but has arguments", key)
	case !value.IsValid() && policy == "zero":
		return reflect.Zero(m.Type().Elem())
	case !value.IsValid() && policy == "error":
		r.fail("map has no entry for key %q", key)
	}
	return value
}

func (r *run) callFunction(name string, node templates.Node, dot reflect.Value, args arguments) reflect.Value {
	function, isBuiltin := r.template.shared().function(name)
	if !function.IsValid() {
		r.fail("%q is not a defined function", name)
	}
	if isBuiltin && (name == "and" || name == "or") && args.count() > 0 {
		return r.firstThatIs(name == "or", dot, args)
	}
	values := r.evaluateArguments(name, function.Type(), dot, args)
	if isBuiltin && name == "call" {
		var callee string
		if len(args.written) > 0 {
			callee = args.written[0].String()
		} else {
			callee = args.piped[0].String()
		}
		function = reflect.ValueOf(caller(callee))
	}
	return r.call(name, function, node, values)
}

// firstThatIs carries out "and" and "or", which evaluate no more arguments than they must.
func (r *run) firstThatIs(wanted bool, dot reflect.Value, args arguments) (value reflect.Value) {
	for _, operand := range args.written {
		if value = unwrap(r.argument(operand, valueType, dot)); holds(value) == wanted {
			return value
		}
	}
	if args.piped != nil {
		return args.piped[0]
	}
	return value
}

func (r *run) evaluateArguments(name string, t reflect.Type, dot reflect.Value, args arguments) []reflect.Value {
	if t.IsVariadic() && args.count() < t.NumIn()-1 {
		r.fail("wrong number of args for %s: want at least %d got %d", name, t.NumIn()-1, len(args.written))
	} else if !t.IsVariadic() && args.count() != t.NumIn() {
		r.fail("wrong number of args for %s: want %d got %d", name, t.NumIn(), args.count())
	}
	if err := checkResults(name, t); err != nil {
		r.fail("%v", err)
	}
	var values []reflect.Value
	for i, operand := range args.written {
		values = append(values, r.argument(operand, parameter(t, i), dot))
	}
	for _, piped := range args.piped {
		values = append(values, r.adapt(piped, parameter(t, len(values))))
	}
	return values
}

// parameter returns the type that argument i of a function must have.
func parameter(t reflect.Type, i int) reflect.Type {
	if last := t.NumIn() - 1; t.IsVariadic() && i >= last {
		return t.In(last).Elem()
	}
	return t.In(i)
}

func checkResults(name string, t reflect.Type) error {
	switch count := t.NumOut(); {
	case count == 2 && t.Out(1) != errorType:
		return fmt.Errorf("invalid function signature for %s: second return value should be error; is %s", name, t.Out(1))
	case count != 1 && count != 2:
		return fmt.Errorf("function %s has %d return values; should be 1 or 2", name, count)
	}
	return nil
}

func (r *run) call(name string, function reflect.Value, node templates.Node, values []reflect.Value) reflect.Value {
	result, err := tryCall(function, values)
	if err != nil {
		r.node = node
		r.fail("error calling %s: %w", name, err)
	}
	return unwrap(result)
}

// tryCall turns a panic into an error.
func tryCall(function reflect.Value, values []reflect.Value) (result reflect.Value, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case error:
			err = cause
		default:
			err = fmt.Errorf("%v", cause)
		}
	}()
	results := function.Call(values)
	if len(results) == 2 {
		err, _ = results[1].Interface().(error)
	}
	return results[0], err
}

func canBeNil(t reflect.Type) bool {
	return t == valueType || reflect.Chan <= t.Kind() && t.Kind() <= reflect.Slice
}

func (r *run) argument(o *templates.Operand, t reflect.Type, dot reflect.Value) reflect.Value {
	r.node = o
	switch {
	case o.Form == templates.Nil && canBeNil(t):
		return reflect.Zero(t)
	case o.Form == templates.Nil:
		r.fail("cannot assign nil to %s", t)
	case o.Form == templates.Constant && t != valueType && (t.Kind() != reflect.Interface || t.NumMethod() > 0):
		return r.typedConstant(o, t)
	}
	return r.adapt(r.operand(o, dot, arguments{}), t)
}

// typedConstant gives a constant the type t, as Go does with an untyped one.
func (r *run) typedConstant(o *templates.Operand, t reflect.Type) reflect.Value {
	v, target := reflect.ValueOf(o.Value), reflect.Zero(t)
	if c, ok := o.Value.(complex128); ok && imag(c) == 0 && !target.CanComplex() {
		v = reflect.ValueOf(real(c))
	}
	isReal := v.CanInt() || v.CanUint() || v.CanFloat()
	wanted, fits := t.Kind().String(), v.Kind() == t.Kind()
	switch {
	case target.CanInt():
		wanted, fits = "integer", v.CanInt() || v.CanFloat() && v.Float() == float64(int64(v.Float()))
	case target.CanUint():
		wanted = "unsigned integer"
		fits = v.CanUint() || v.CanInt() && v.Int() >= 0 || v.CanFloat() && v.Float() == float64(uint64(v.Float()))
	case target.CanFloat():
		wanted, fits = "float", isReal
	case target.CanComplex():
		wanted, fits = "complex", v.CanComplex()
	case t.Kind() != reflect.Bool && t.Kind() != reflect.String:
		r.fail("can't handle %s for arg of type %s", o, t)
	}
	if !fits {
		r.fail("expected %s; found %s", wanted, o)
	}
	return v.Convert(t)
}

// adapt fits v to a parameter of type t, following or taking one address if that helps.
func (r *run) adapt(v reflect.Value, t reflect.Type) reflect.Value {
	switch {
	case !v.IsValid() && canBeNil(t):
		return reflect.Zero(t)
	case !v.IsValid():
		r.fail("invalid value; expected %s", t)
	case v.Type().AssignableTo(t):
		return v
	case t == valueType:
		return reflect.ValueOf(v)
	case v.Kind() == reflect.Interface && !v.IsNil():
		return r.adapt(v.Elem(), t)
	case v.Kind() == reflect.Pointer && v.Type().Elem().AssignableTo(t):
		if v.IsNil() {
			r.fail("dereference of nil pointer of type %s", t)
		}
		return v.Elem()
	case v.CanAddr() && v.Addr().Type().AssignableTo(t):
		return v.Addr()
	}
	r.fail("wrong type for value; expected %s; got %s", t, v.Type())
	return v
}
