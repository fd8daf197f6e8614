package reflect

import (
	"internal/mirror"
	"iter"
)

// The methods here are those that reflect shows: all of an interface type's, and the exported ones of another.
func methodCount(t *mirror.Type) int
func describeMethod(t *mirror.Type, i int) (name, pkgPath string, signature *mirror.Type, function mirror.Datum)
func bindMethod(t *mirror.Type, receiver mirror.Datum, i int) mirror.Datum

//gocoach:blocks
func invoke(t *mirror.Type, function mirror.Datum, args []mirror.Datum) []mirror.Datum
func makeFunc(t *mirror.Type, target func([]Value) []Value, body func(args []mirror.Datum) []mirror.Datum) mirror.Datum

// Method describes one method of a type. For a concrete type, Type and Func take the receiver as first argument.
type Method struct {
	Name    string
	PkgPath string
	Type    Type
	Func    Value
	Index   int
}

// IsExported reports whether other packages can call the method.
func (m Method) IsExported() bool { return m.PkgPath == "" }

func (t *rtype) NumMethod() int            { return methodCount(t.t) }
func (t *rtype) Methods() iter.Seq[Method] { return sequence(t.NumMethod(), t.Method) }

func (t *rtype) Method(i int) Method {
	if i < 0 || i >= t.NumMethod() {
		if t.Kind() == Interface {
			return Method{}
		}
		panic("reflect: Method index out of range")
	}
	name, pkgPath, signature, function := describeMethod(t.t, i)
	if t.Kind() == Interface {
		return Method{Name: name, PkgPath: pkgPath, Type: wrap(signature), Index: i}
	}
	params := append([]*mirror.Type{t.t}, paramsOf(signature)...)
	signature = funcOf(params, resultsOf(signature), isVariadic(signature))
	return Method{Name: name, Type: wrap(signature), Func: Value{typ: signature, data: function}, Index: i}
}

func methodIndex(t *mirror.Type, wanted string) int {
	for i := range methodCount(t) {
		if name, _, _, _ := describeMethod(t, i); name == wanted {
			return i
		}
	}
	return -1
}

func (t *rtype) MethodByName(name string) (Method, bool) {
	if i := methodIndex(t.t, name); i >= 0 {
		return t.Method(i), true
	}
	return Method{}, false
}

// NumMethod returns the number of exported methods of v. Those with a pointer receiver count only for a pointer.
func (v Value) NumMethod() int {
	v.require(v.typ != nil, "NumMethod")
	return methodCount(v.typ)
}

// Method returns v's method number i, in order of name, as a function bound to v.
func (v Value) Method(i int) Value {
	v.require(v.typ != nil, "Method")
	if i < 0 || i >= methodCount(v.typ) {
		panic("reflect: Method index out of range")
	}
	if v.Kind() == Interface && v.IsNil() {
		panic("reflect: Method on nil interface value")
	}
	_, pkgPath, signature, _ := describeMethod(v.typ, i)
	if pkgPath != "" {
		v.access = mirror.Hidden
	}
	return v.derived(signature, bindMethod(v.typ, v.load(), i))
}

// MethodByName returns v's method of that name as a function bound to v, or the zero Value.
func (v Value) MethodByName(name string) Value {
	v.require(v.typ != nil, "MethodByName")
	if i := methodIndex(v.typ, name); i >= 0 {
		return v.Method(i)
	}
	return Value{}
}

// Methods iterates over v's methods, each with its function bound to v.
func (v Value) Methods() iter.Seq2[Method, Value] {
	return func(yield func(Method, Value) bool) {
		for i := 0; i < v.NumMethod() && yield(v.Type().Method(i), v.Method(i)); i++ {
		}
	}
}

// Call calls the function v with the arguments in, and returns its results.
func (v Value) Call(in []Value) []Value {
	v.requireCallable("Call")
	params := paramsOf(v.typ)
	if !isVariadic(v.typ) {
		return v.call(in, "Call")
	}
	fixed := len(params) - 1
	requireArguments(in, fixed, max(fixed, len(in)), "Call")
	rest := MakeSlice(wrap(params[fixed]), len(in)-fixed, len(in)-fixed)
	for i, x := range in[fixed:] {
		if elem := rest.Type().Elem(); !x.Type().AssignableTo(elem) {
			panic("reflect: cannot use " + x.Type().String() + " as type " + elem.String() + " in Call")
		}
		rest.Index(i).Set(x)
	}
	return v.call(append(in[:fixed:fixed], rest), "Call")
}

// CallSlice calls the variadic function v as in v(a, b, rest...).
func (v Value) CallSlice(in []Value) []Value {
	v.requireCallable("CallSlice")
	if !isVariadic(v.typ) {
		panic("reflect: CallSlice of non-variadic function")
	}
	return v.call(in, "CallSlice")
}

func (v Value) requireCallable(method string) {
	v.require(v.Kind() == Func, method)
	v.requireExported(method)
	if v.IsNil() {
		panic("reflect.Value.Call: call of nil function")
	}
}

func requireArguments(in []Value, least, most int, method string) {
	if len(in) < least {
		panic("reflect: " + method + " with too few input arguments")
	}
	if len(in) > most {
		panic("reflect: " + method + " with too many input arguments")
	}
	for _, x := range in {
		if !x.IsValid() {
			panic("reflect: " + method + " using zero Value argument")
		}
	}
}

func (v Value) call(in []Value, method string) []Value {
	params := paramsOf(v.typ)
	requireArguments(in, len(params), len(params), method)
	args := make([]mirror.Datum, len(in))
	for i, x := range in {
		if !assignable(x.typ, params[i]) {
			panic("reflect: " + method + " using " + mirror.TypeString(x.typ) + " as type " + mirror.TypeString(params[i]))
		}
		x.requireExported(method)
		args[i] = x.assignedAs(params[i], "reflect.Value.Call")
	}
	return typed(resultsOf(v.typ), invoke(v.typ, v.load(), args))
}

func typed(types []*mirror.Type, data []mirror.Datum) []Value {
	var values []Value
	for i, t := range types {
		values = append(values, Value{typ: t, data: clone(t, data[i])})
	}
	return values
}

// MakeFunc returns a function of type typ that hands its arguments to fn and returns fn's results.
func MakeFunc(typ Type, fn func(args []Value) (results []Value)) Value {
	if typ.Kind() != Func {
		panic("reflect: call of MakeFunc with non-Func type")
	}
	t := typ.descriptor()
	return Value{typ: t, data: makeFunc(t, fn, func(args []mirror.Datum) []mirror.Datum {
		results, wanted := fn(typed(paramsOf(t), args)), resultsOf(t)
		if len(results) != len(wanted) {
			panic("reflect: wrong return count from function created by MakeFunc")
		}
		data := make([]mirror.Datum, len(results))
		for i, result := range results {
			if !result.IsValid() {
				panic("reflect: function created by MakeFunc using closure returned zero Value")
			}
			if result.access != mirror.Open {
				panic("reflect: function created by MakeFunc using closure returned value obtained from unexported field")
			}
			data[i] = result.assignedAs(wanted[i], "reflect.MakeFunc")
		}
		return data
	})}
}
