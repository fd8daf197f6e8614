package reflect

import "internal/mirror"

func makeChan(elem *mirror.Type, buffer int) mirror.Datum

// asChannel works because a channel does not know its element type at run time.
func asChannel(d mirror.Datum) chan mirror.Datum

// selectAmong runs a select statement. The result chosen is -1 for the default.
//
//gocoach:blocks
func selectAmong(channels, values []mirror.Datum, sends []bool, hasDefault bool) (chosen int, received mirror.Datum, ok bool)

// MakeChan returns a new channel of the channel type typ.
func MakeChan(typ Type, buffer int) Value {
	switch {
	case typ.Kind() != Chan:
		panic("reflect.MakeChan of non-chan type")
	case buffer < 0:
		panic("reflect.MakeChan: negative buffer size")
	case typ.ChanDir() != BothDir:
		panic("reflect.MakeChan: unidirectional channel type")
	}
	return Value{typ: typ.descriptor(), data: makeChan(mirror.Elem(typ.descriptor()), buffer)}
}

// channel returns v as a channel that allows dir.
func (v Value) channel(dir ChanDir, method, complaint string) chan mirror.Datum {
	v.require(v.Kind() == Chan, method)
	v.requireExported(method)
	if chanDir(v.typ)&dir == 0 {
		panic(complaint)
	}
	return asChannel(v.load())
}

const (
	cannotSend    = "reflect: send on recv-only channel"
	cannotReceive = "reflect: recv on send-only channel"
)

func (v Value) outgoing(x Value, method string) mirror.Datum {
	x.requireExported(method)
	return x.assignedAs(mirror.Elem(v.typ), "reflect.Value.Send")
}

func (v Value) incoming(d mirror.Datum, ok bool) (Value, bool) {
	elem := mirror.Elem(v.typ)
	if !ok {
		d = zeroOf(elem)
	}
	return Value{typ: elem, data: d}, ok
}

// Send sends x on the channel v.
func (v Value) Send(x Value) { v.channel(SendDir, "Send", cannotSend) <- v.outgoing(x, "Send") }

// TrySend sends x on the channel v if that needs no waiting, and reports whether it did.
func (v Value) TrySend(x Value) bool {
	select {
	case v.channel(SendDir, "TrySend", cannotSend) <- v.outgoing(x, "TrySend"):
		return true
	default:
		return false
	}
}

// Recv receives from the channel v. The result ok is false if the channel is closed and empty.
func (v Value) Recv() (x Value, ok bool) {
	d, ok := <-v.channel(RecvDir, "Recv", cannotReceive)
	return v.incoming(d, ok)
}

// TryRecv is like Recv, but returns the zero Value where Recv would wait.
func (v Value) TryRecv() (x Value, ok bool) {
	select {
	case d, ok := <-v.channel(RecvDir, "TryRecv", cannotReceive):
		return v.incoming(d, ok)
	default:
		return Value{}, false
	}
}

// Close closes the channel v.
func (v Value) Close() { close(v.channel(SendDir, "Close", "reflect: close of receive-only channel")) }

// SelectDir tells what a SelectCase does.
type SelectDir int

// The three forms of a case.
const (
	SelectSend SelectDir = iota + 1
	SelectRecv
	SelectDefault
)

// SelectCase is one case for Select. One whose Chan is the zero Value is never chosen.
type SelectCase struct {
	Dir  SelectDir
	Chan Value
	Send Value
}

func (c SelectCase) problem() string {
	hasChan, hasSend := c.Chan.IsValid(), c.Send.IsValid()
	switch {
	case c.Dir < SelectSend || c.Dir > SelectDefault:
		return "invalid Dir"
	case c.Dir == SelectDefault && hasChan:
		return "default case has Chan value"
	case c.Dir == SelectDefault && hasSend:
		return "default case has Send value"
	case c.Dir == SelectRecv && hasSend:
		return "RecvDir case has Send value"
	case !hasChan:
		return ""
	}
	requireKind(c.Chan, c.Chan.Kind() == Chan, "Select")
	switch dir := chanDir(c.Chan.typ); {
	case c.Dir == SelectRecv && dir == SendDir:
		return "RecvDir case using send-only channel"
	case c.Dir == SelectSend && dir == RecvDir:
		return "SendDir case using recv-only channel"
	case c.Dir == SelectSend && !hasSend:
		return "SendDir case missing Send value"
	}
	return ""
}

// Select runs a select statement whose cases are known only at run time. It returns
// the index of the case that ran and, for a receive, what it received.
func Select(cases []SelectCase) (chosen int, recv Value, recvOK bool) {
	if len(cases) > 1<<16 {
		panic("reflect.Select: too many cases (max 65536)")
	}
	channels, values := make([]mirror.Datum, len(cases)), make([]mirror.Datum, len(cases))
	sends := make([]bool, len(cases))
	fallback := -1
	for i, c := range cases {
		if problem := c.problem(); problem != "" {
			panic("reflect.Select: " + problem)
		}
		if c.Dir == SelectDefault {
			if fallback >= 0 {
				panic("reflect.Select: multiple default cases")
			}
			fallback = i
		}
		channels[i] = c.Chan.load()
		if sends[i] = c.Dir == SelectSend && c.Chan.IsValid(); sends[i] {
			values[i] = c.Send.assignedAs(mirror.Elem(c.Chan.typ), "reflect.Select")
		}
	}
	chosen, received, ok := selectAmong(channels, values, sends, fallback >= 0)
	if chosen < 0 {
		return fallback, Value{}, false
	}
	if !sends[chosen] {
		recv, recvOK = cases[chosen].Chan.incoming(received, ok)
	}
	return chosen, recv, recvOK
}
