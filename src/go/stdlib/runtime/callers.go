package runtime

import "internal/sched"

// A program counter here is a place in this list, plus firstPC. Callers often subtract one
// from a counter, so places are pcStride apart.
var sites []sched.Frame

const (
	firstPC  = 0x401000
	pcStride = 16
)

func pcOf(site sched.Frame) uintptr {
	index := 0
	for index < len(sites) && sites[index] != site {
		index++
	}
	if index == len(sites) {
		sites = append(sites, site)
	}
	return uintptr(firstPC + index*pcStride + pcStride/2)
}

func siteOf(pc uintptr) (sched.Frame, bool) {
	if pc < firstPC || (pc-firstPC)/pcStride >= uintptr(len(sites)) {
		return sched.FuncAt(pc)
	}
	return sites[(pc-firstPC)/pcStride], true
}

// stack returns the learner's frames and those that Go has below every goroutine's.
func stack() []sched.Frame {
	frames := sched.Callers()
	if sched.ID(sched.Current()) == 1 {
		frames = append(frames, sched.Frame{Function: "runtime.main", File: "runtime/proc.go", Line: 1})
	}
	return append(frames, sched.Frame{Function: "runtime.goexit", File: "runtime/asm_amd64.s", Line: 1})
}

// Caller tells where a call on this goroutine's stack is: skip 0 is the call of Caller, 1 its caller, and so on.
func Caller(skip int) (pc uintptr, file string, line int, ok bool) {
	frames := stack()
	if skip < 0 || skip >= len(frames) {
		return 0, "", 0, false
	}
	site := frames[skip]
	return pcOf(site), site.File, site.Line, true
}

// Callers fills pc with the calls on this goroutine's stack and returns how many. Skip 0 is Callers itself.
func Callers(skip int, pc []uintptr) int {
	frames := append([]sched.Frame{{Function: "runtime.Callers", File: "runtime/extern.go", Line: 1}}, stack()...)
	frames = frames[min(max(skip, 0), len(frames)):]
	n := min(len(frames), len(pc))
	for i, site := range frames[:n] {
		pc[i] = pcOf(site)
	}
	return n
}

// Func describes a function of the running program.
type Func struct{ site sched.Frame }

// FuncForPC returns the function that contains pc, or nil.
func FuncForPC(pc uintptr) *Func {
	if pc == 0 {
		return nil
	}
	site, ok := siteOf(pc)
	if !ok {
		sched.Unsupported("runtime.FuncForPC of an address outside the program's own functions")
	}
	return &Func{site}
}

// Name returns the function's name with its package, such as main.run.
func (f *Func) Name() string {
	if f == nil {
		return ""
	}
	return f.site.Function
}

// Entry returns the address of the function's start.
func (f *Func) Entry() uintptr {
	for _, site := range sites {
		if site.Function == f.site.Function {
			return pcOf(site) - pcStride/2
		}
	}
	return 0
}

// FileLine returns the place in the source that pc stands for.
func (f *Func) FileLine(pc uintptr) (file string, line int) {
	site, ok := siteOf(pc)
	if !ok {
		return "?", 0
	}
	return site.File, site.Line
}

// Frame describes one call on a stack.
type Frame struct {
	PC       uintptr
	Func     *Func
	Function string
	File     string
	Line     int
	Entry    uintptr
}

// Frames steps through the calls that Callers found.
type Frames struct{ rest []uintptr }

// CallersFrames prepares to describe the program counters from Callers.
func CallersFrames(callers []uintptr) *Frames { return &Frames{callers} }

// Next returns the next call, and whether another follows it.
func (ci *Frames) Next() (frame Frame, more bool) {
	for len(ci.rest) > 0 && frame.Func == nil {
		pc := ci.rest[0]
		ci.rest = ci.rest[1:]
		if site, ok := siteOf(pc); ok {
			f := &Func{site}
			frame = Frame{PC: pc, Func: f, Function: site.Function, File: site.File, Line: site.Line, Entry: f.Entry()}
		}
	}
	for _, pc := range ci.rest {
		if _, ok := siteOf(pc); ok {
			return frame, true
		}
	}
	return frame, false
}

// Stack writes a trace of this goroutine into buf and returns its length.
func Stack(buf []byte, all bool) int {
	if all && sched.Count() > 1 {
		sched.Unsupported("runtime.Stack of all goroutines")
	}
	trace := "goroutine " + decimal(sched.ID(sched.Current())) + " [running]:\n"
	for _, site := range sched.Callers() {
		trace += site.Function + "()\n\t" + site.File + ":" + decimal(site.Line) + "\n"
	}
	return copy(buf, trace)
}

func decimal(n int) string {
	digit := string(rune('0' + n%10))
	if n < 10 {
		return digit
	}
	return decimal(n/10) + digit
}
