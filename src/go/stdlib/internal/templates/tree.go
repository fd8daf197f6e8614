// Package templates parses the language of text/template and html/template.
package templates

import (
	"io"
	"strconv"
	"strings"
)

// Tree is one named template.
type Tree struct {
	Name      string
	ParseName string // the name under which its source was parsed
	Body      []*Statement
	Source    string
}

// IsBlank reports whether a body holds only white space, and so does not replace another.
func IsBlank(body []*Statement) bool {
	for _, s := range body {
		if s.Keyword != Text || strings.TrimSpace(s.Text) != "" {
			return false
		}
	}
	return true
}

// Escaper is a destination that must tell a template's own text from the values put into it.
type Escaper interface {
	io.Writer
	// WriteValue takes the result of an action. It is nil if there was none.
	WriteValue(value any, action *Pipeline) error
}

// Node is what an error can point at.
type Node interface {
	Position() int
	String() string
}

type place struct{ at int }

// Position returns the node's offset in the source.
func (p place) Position() int { return p.at }

// The keywords of statements that are written without one.
const (
	Text   = "text"
	Action = ""
)

// Statement is a stretch of text or something in delimiters. Its keyword says which fields count.
type Statement struct {
	place
	Keyword   string // Text, Action, "if", "with", "range", "template", "break" or "continue"
	Text      string // the text, or the name of a template
	Pipeline  *Pipeline
	Body      []*Statement
	Otherwise []*Statement
}

// String returns the statement as errors show it. They never show one that has a body.
func (s *Statement) String() string {
	var words []string
	if s.Keyword != Action {
		words = append(words, s.Keyword)
	}
	if s.Keyword == "template" {
		words = append(words, strconv.Quote(s.Text))
	}
	if s.Pipeline != nil {
		words = append(words, s.Pipeline.String())
	}
	return "{{" + strings.Join(words, " ") + "}}"
}

// Pipeline is commands joined by |, perhaps with variables that take the result.
type Pipeline struct {
	place
	Variables []string
	Assigns   bool // with =, not :=
	Commands  []*Command
}

// String returns the pipeline in its usual spelling.
func (p *Pipeline) String() string {
	commands := make([]string, len(p.Commands))
	for i, command := range p.Commands {
		commands[i] = command.String()
	}
	text := strings.Join(commands, " | ")
	switch {
	case p.Assigns:
		return strings.Join(p.Variables, ", ") + " = " + text
	case p.Variables != nil:
		return strings.Join(p.Variables, ", ") + " := " + text
	}
	return text
}

// Command is an operand, followed by its arguments if it can be called.
type Command struct {
	place
	Operands []*Operand
}

// String returns the command in its usual spelling.
func (c *Command) String() string {
	words := make([]string, len(c.Operands))
	for i, operand := range c.Operands {
		if words[i] = operand.String(); operand.Form == Group && operand.Fields == nil {
			words[i] = "(" + words[i] + ")"
		}
	}
	return strings.Join(words, " ")
}

// Form is what an operand begins with.
type Form int

// A field on its own, such as .Name, is a Dot with Fields.
const (
	Dot Form = iota
	Variable
	Function
	Group
	Nil
	Constant
)

// Operand is a term followed by any number of field names.
type Operand struct {
	place
	Form   Form
	Text   string // the term as written, but for a Group
	Group  *Pipeline
	Call   *Operand // of a Function with Fields: the function alone
	Value  any      // of a Constant: a bool, string, int, uint64 beyond int, float64 or complex128
	Fields []string
}

// String returns the operand in its usual spelling.
func (o *Operand) String() string {
	path := "." + strings.Join(o.Fields, ".")
	switch {
	case o.Form == Dot:
		return path
	case o.Form == Group && o.Fields == nil:
		return o.Group.String()
	case o.Form == Group:
		return "(" + o.Group.String() + ")" + path
	case o.Fields == nil:
		return o.Text
	}
	return o.Text + path
}
