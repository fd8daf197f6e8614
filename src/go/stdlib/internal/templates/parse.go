package templates

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

type parser struct {
	name, source string
	tokens       []token
	next         int
	furthest     int // the last token looked at, whose line an error shows
	opened       int // the token that began the current action
	isFunction   func(name string) bool
	trees        map[string]*Tree
	variables    []string
	loops        int
}

type syntaxError struct{ err error }

// Parse returns the template called name and those that its source defines.
func Parse(name, source, left, right string, isFunction func(string) bool) (trees map[string]*Tree, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			trees, err = nil, cause.(syntaxError).err
		}
	}()
	p := parser{name: name, source: source, isFunction: isFunction, trees: map[string]*Tree{}, variables: []string{"$"}}
	p.tokens = tokenize(source, left, right)
	for i, t := range p.tokens {
		// These two became keywords late, so a function of the same name still wins.
		if (t.is("break") || t.is("continue")) && isFunction(t.text) {
			p.tokens[i].kind = tokenName
		}
	}
	body, ending := p.statements(true)
	if ending != "" {
		p.fail("unexpected {{%s}}", ending)
	}
	p.define(name, body)
	return p.trees, nil
}

func (p *parser) lineOf(index int) int {
	return 1 + strings.Count(p.source[:p.tokens[index].at], "\n")
}

func (p *parser) fail(format string, args ...any) {
	panic(syntaxError{fmt.Errorf("template: %s:%d: %s", p.name, p.lineOf(p.furthest), fmt.Sprintf(format, args...))})
}

func (p *parser) unexpected(t token, context string) {
	if t.kind != tokenError {
		p.fail("unexpected %s in %s", t, context)
	}
	if p.opened >= 0 && p.lineOf(p.opened) != p.lineOf(p.furthest) {
		if !strings.HasSuffix(t.text, " action") {
			t.text += " in action"
		}
		p.fail("%s started at %s:%d", t.text, p.name, p.lineOf(p.opened))
	}
	p.fail("%s", t.text)
}

func (p *parser) peek() token {
	index := min(p.next, len(p.tokens)-1)
	p.furthest = max(p.furthest, index)
	return p.tokens[index]
}

func (p *parser) peekWord() token {
	for p.peek().kind == tokenSpace {
		p.next++
	}
	return p.peek()
}

func (p *parser) takeWord() token {
	t := p.peekWord()
	p.next++
	return t
}

func (p *parser) close(context string) {
	if t := p.takeWord(); t.kind != tokenClose {
		p.unexpected(t, context)
	}
}

func (p *parser) define(name string, body []*Statement) {
	tree := &Tree{name, p.name, body, p.source}
	if old := p.trees[name]; old == nil || IsBlank(old.Body) {
		p.trees[name] = tree
	} else if !IsBlank(body) {
		p.fail("template: multiple definition of template %q", name)
	}
}

// statements reads up to an "end" or "else", and returns which. At the top level the source may end instead.
func (p *parser) statements(top bool) (list []*Statement, ending string) {
	for {
		p.opened = -1
		switch t := p.takeWord(); {
		case t.kind == tokenEnd && top:
			return list, ""
		case t.kind == tokenEnd:
			p.fail("unexpected EOF")
		case t.kind == tokenText:
			list = append(list, &Statement{place: place{t.at}, Keyword: Text, Text: t.text})
			continue
		case t.kind != tokenOpen:
			p.unexpected(t, "input")
		}
		p.opened = p.next - 1
		switch t := p.peekWord(); {
		case t.is("end") || t.is("else"):
			p.next++
			if next := p.peekWord(); t.is("end") || !next.is("if") && !next.is("with") {
				p.close(t.text)
			}
			return list, t.text
		case t.is("define") && top:
			p.next++
			name := p.templateName("define clause")
			p.close("define clause")
			p.definition(name.text, "define clause")
		default:
			list = append(list, p.statement(t))
		}
	}
}

func (p *parser) statement(first token) *Statement {
	switch {
	case first.is("if") || first.is("with") || first.is("range"):
		return p.control()
	case first.is("template") || first.is("block"):
		return p.invocation()
	case first.is("break") || first.is("continue"):
		p.next++
		if p.close("{{" + first.text + "}}"); p.loops == 0 {
			p.fail("{{%s}} outside {{range}}", first.text)
		}
		return &Statement{place: place{first.at}, Keyword: first.text}
	}
	return &Statement{place: place{first.at}, Keyword: Action, Pipeline: p.pipeline("command", false)}
}

func (p *parser) control() *Statement {
	scope, loops := len(p.variables), p.loops
	s := &Statement{Keyword: p.takeWord().text}
	s.Pipeline = p.pipeline(s.Keyword, false)
	s.at = s.Pipeline.at
	if s.Keyword == "range" {
		p.loops++
	}
	var ending string
	s.Body, ending = p.statements(false)
	p.loops = loops
	if ending == "else" && p.peek().is(s.Keyword) {
		s.Otherwise = []*Statement{p.control()}
	} else if ending == "else" {
		if s.Otherwise, ending = p.statements(false); ending == "else" {
			p.fail("expected end; found {{else}}")
		}
	}
	p.variables = p.variables[:scope]
	return s
}

// templateName returns the next token with its quotes taken off.
func (p *parser) templateName(context string) token {
	t := p.takeWord()
	if t.kind != tokenLiteral || t.text[0] != '"' && t.text[0] != '`' {
		p.unexpected(t, context)
	}
	t.text = p.constant(t.text).(string)
	return t
}

func (p *parser) invocation() *Statement {
	keyword := p.takeWord().text
	context := keyword + " clause"
	name := p.templateName(context)
	s := &Statement{place: place{name.at}, Keyword: "template", Text: name.text}
	if keyword == "template" && p.peekWord().kind == tokenClose {
		p.next++
		return s
	}
	if s.Pipeline = p.pipeline(context, false); keyword == "block" {
		p.definition(name.text, context)
	}
	return s
}

func (p *parser) definition(name, context string) {
	variables, loops := p.variables, p.loops
	p.variables, p.loops = []string{"$"}, 0
	body, ending := p.statements(false)
	if ending != "end" {
		p.fail("unexpected {{else}} in %s", context)
	}
	p.define(name, body)
	p.variables, p.loops = variables, loops
}

func (p *parser) pipeline(context string, inParentheses bool) *Pipeline {
	pipeline := &Pipeline{place: place{p.peekWord().at}}
	p.declarations(pipeline, context)
	for startsOperand(p.peekWord()) {
		pipeline.Commands = append(pipeline.Commands, p.command())
	}
	if t := p.takeWord(); inParentheses && !t.is(")") || !inParentheses && t.kind != tokenClose {
		p.unexpected(t, context)
	}
	if pipeline.Commands == nil {
		p.fail("missing value for %s", context)
	}
	for i, command := range pipeline.Commands[1:] {
		if first := command.Operands[0]; first.Fields == nil && (first.Form == Dot || first.Form >= Nil) {
			p.fail("non executable command in pipeline stage %d", i+2)
		}
	}
	return pipeline
}

func (p *parser) declarations(pipeline *Pipeline, context string) {
	for p.peekWord().kind == tokenVariable {
		start := p.next
		name, mark := p.takeWord(), p.takeWord()
		if !mark.is(":=") && !mark.is("=") && !mark.is(",") {
			p.next = start
			return
		}
		pipeline.Variables = append(pipeline.Variables, name.text)
		pipeline.Assigns = mark.is("=")
		p.variables = append(p.variables, name.text)
		if !mark.is(",") {
			return
		}
		if context != "range" || len(pipeline.Variables) > 1 {
			p.fail("too many declarations in %s", context)
		}
		if t := p.peekWord(); t.kind != tokenVariable && t.kind != tokenClose && !t.is(")") {
			p.fail("range can only initialize variables")
		}
	}
}

func startsOperand(t token) bool { return t.kind >= tokenName || t.is(".") || t.is("nil") || t.is("(") }

func (p *parser) command() *Command {
	command := &Command{place: place{p.peek().at}}
	for {
		if startsOperand(p.peekWord()) {
			command.Operands = append(command.Operands, p.operand())
		}
		switch t := p.peek(); {
		case t.is("|"):
			p.next++
			return command
		case t.kind == tokenClose || t.is(")"):
			return command
		case t.kind != tokenSpace:
			p.unexpected(t, "operand")
		}
	}
}

func (p *parser) operand() *Operand {
	o := p.term(p.takeWord())
	if next := p.peek(); next.kind == tokenField {
		if o.Form >= Nil || o.Form == Dot && o.Fields == nil {
			p.fail("unexpected . after term %q", o)
		}
		if o.Form == Function {
			call := *o
			o.Call = &call
		}
		// Go points at the first field that follows the term.
		o.at = next.at
	}
	for p.peek().kind == tokenField {
		o.Fields = append(o.Fields, p.takeWord().text[1:])
	}
	return o
}

func (p *parser) term(t token) *Operand {
	o := &Operand{place: place{t.at}, Text: t.text}
	switch {
	case t.kind == tokenField:
		o.Fields = []string{t.text[1:]}
	case t.kind == tokenName:
		if o.Form = Function; !p.isFunction(t.text) {
			p.fail("function %q not defined", t.text)
		}
	case t.kind == tokenVariable:
		if o.Form = Variable; !slices.Contains(p.variables, t.text) {
			p.fail("undefined variable %q", t.text)
		}
	case t.kind == tokenLiteral:
		o.Form, o.Value = Constant, p.constant(t.text)
	case t.is("nil"):
		o.Form = Nil
	case t.is("("):
		o.Form, o.Group = Group, p.pipeline("parenthesized pipeline", true)
		o.at = o.Group.at
	}
	return o
}

func (p *parser) constant(text string) any {
	switch text[0] {
	case 't', 'f':
		return text == "true"
	case '"', '`':
		value, err := strconv.Unquote(text)
		if err != nil {
			p.fail("%s", err)
		}
		return value
	case '\'':
		r, _, tail, err := strconv.UnquoteChar(text[1:], '\'')
		if err != nil {
			p.fail("%s", err)
		} else if tail != "'" {
			p.fail("malformed character constant: %s", text)
		}
		return int(r)
	}
	if n, err := strconv.ParseInt(text, 0, 64); err == nil {
		return int(n)
	}
	if n, err := strconv.ParseUint(text, 0, 64); err == nil {
		return n
	}
	if f, err := strconv.ParseFloat(text, 64); err == nil {
		if !strings.ContainsAny(text, ".eEpP") {
			p.fail("integer overflow: %q", text)
		}
		return f
	}
	c, err := strconv.ParseComplex(text, 128)
	if err != nil {
		p.fail("illegal number syntax: %q", text)
	}
	return c
}
