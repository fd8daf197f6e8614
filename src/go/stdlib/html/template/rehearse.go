package template

import (
	"fmt"
	"internal/sched"
	"internal/templates"
	"slices"
	"text/template/parse"
)

func unsupported(what string) { sched.Unsupported("html/template with " + what) }

// A rehearsal follows every path through a template before it runs. Escaping here goes by
// the text actually written, which agrees with Go only for templates that Go accepts.
type rehearsal struct {
	set   *set
	calls []*parse.Tree
	err   error
}

func (t *Template) rehearse() error {
	r := rehearsal{set: t.set, calls: []*parse.Tree{t.Tree}}
	if end := r.list(t.Tree.Body, context{}); r.err == nil && end.state != inText {
		unsupported("a template that ends inside a tag, comment, script or style")
	}
	return r.err
}

func (r *rehearsal) list(statements []*templates.Statement, c context) context {
	for _, s := range statements {
		switch s.Keyword {
		case templates.Text:
			c.pass(s.Text)
		case templates.Action:
			if s.Pipeline.Variables == nil {
				c.escape("", s.Pipeline)
			}
		case "template":
			c = r.call(s, c)
		case "if", "with":
			c = meet(r.list(s.Body, c), r.list(s.Otherwise, c))
		case "range":
			once := r.list(s.Body, c)
			c = meet(meet(once, r.list(s.Body, once)), r.list(s.Otherwise, c))
		}
	}
	return c
}

func (r *rehearsal) call(s *templates.Statement, c context) context {
	callee := r.set.members[s.Text]
	if callee == nil || callee.Tree == nil {
		location, _ := r.calls[len(r.calls)-1].ErrorContext(s)
		r.err = &Error{ErrNoSuchTemplate, s, r.calls[0].Name, 0, fmt.Sprintf("no such template %q", s.Text), location}
		return c
	}
	if slices.Contains(r.calls, callee.Tree) {
		return c
	}
	r.calls = append(r.calls, callee.Tree)
	c = r.list(callee.Tree.Body, c)
	r.calls = r.calls[:len(r.calls)-1]
	return c
}

// meet joins the ends of two branches.
func meet(a, b context) context {
	if a.url != b.url {
		a.url, b.url = urlUnknown, urlUnknown
	}
	b.afterOperand = a.afterOperand
	if a.betweenAttributes() && b.betweenAttributes() && a.element == b.element {
		return context{state: inTag, element: a.element}
	}
	if a != b {
		unsupported("branches that end in different contexts")
	}
	return a
}
