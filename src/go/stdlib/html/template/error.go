package template

import (
	"fmt"
	"text/template/parse"
)

// ErrorCode tells why a template could not be made safe.
type ErrorCode int

// The reasons. Here only ErrNoSuchTemplate is returned; a template with another fault is unsupported.
const (
	OK ErrorCode = iota
	ErrAmbigContext
	ErrBadHTML
	ErrBranchEnd
	ErrEndContext
	ErrNoSuchTemplate
	ErrOutputContext
	ErrPartialCharset
	ErrPartialEscape
	ErrRangeLoopReentry
	ErrSlashAmbig
	ErrPredefinedEscaper
	ErrJSTemplate
)

// Error is a fault that was found in a template before it ran.
type Error struct {
	ErrorCode   ErrorCode
	Node        parse.Node
	Name        string
	Line        int
	Description string
	location    string // of Node
}

// Error returns the place, if it is known, and the description.
func (e *Error) Error() string {
	place := ""
	switch {
	case e.location != "":
		place = ":" + e.location
	case e.Line != 0:
		place = fmt.Sprint(":", e.Name, ":", e.Line)
	case e.Name != "":
		place = ":" + e.Name
	}
	return "html/template" + place + ": " + e.Description
}
