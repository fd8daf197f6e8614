// Package template is text/template for HTML. It escapes each value to suit the
// place where it lands, so that data cannot inject markup or scripts.
package template

import (
	"fmt"
	"internal/templates"
	"io"
	"io/fs"
	text "text/template"
	"text/template/parse"
)

// Template is a named template. It belongs to a set whose members can invoke each other.
type Template struct {
	Tree  *parse.Tree
	plain *text.Template
	set   *set
}

type set struct {
	members  map[string]*Template
	executed bool
}

// FuncMap names functions for templates to call.
type FuncMap = text.FuncMap

// New returns an empty template in a set of its own.
func New(name string) *Template { return (&set{members: map[string]*Template{}}).adopt(text.New(name)) }

func (s *set) adopt(plain *text.Template) *Template {
	t := &Template{plain.Tree, plain, s}
	s.members[plain.Name()] = t
	return t
}

// Must returns t, and panics if err is not nil. It suits package-level variables.
func Must(t *Template, err error) *Template {
	if err != nil {
		panic(err)
	}
	return t
}

// Name returns the template's name.
func (t *Template) Name() string { return t.plain.Name() }

// New returns an empty template in t's set, with t's delimiters. An earlier one of that name is emptied and leaves the set.
func (t *Template) New(name string) *Template {
	earlier, created := t.Lookup(name), t.set.adopt(t.plain.New(name))
	if earlier != nil {
		*earlier = *New(name)
	}
	return created
}

// Lookup returns the template of that name in t's set, or nil.
func (t *Template) Lookup(name string) *Template { return t.set.members[name] }

// Templates returns the templates of t's set, in no particular order.
func (t *Template) Templates() []*Template {
	var all []*Template
	for _, member := range t.set.members {
		all = append(all, member)
	}
	return all
}

// DefinedTemplates lists the names in t's set, worded as the end of an error message.
func (t *Template) DefinedTemplates() string { return t.plain.DefinedTemplates() }

// Delims sets what later calls of Parse take for {{ and }}.
func (t *Template) Delims(left, right string) *Template {
	t.plain.Delims(left, right)
	return t
}

// Option sets options as in text/template.
func (t *Template) Option(opt ...string) *Template {
	t.plain.Option(opt...)
	return t
}

// Funcs adds functions to t's set. Call it before Parse.
func (t *Template) Funcs(funcMap FuncMap) *Template {
	t.plain.Funcs(funcMap)
	return t
}

// change applies a change to the underlying set, which is frozen once a member has run.
func (t *Template) change(apply func() (*plainTemplate, error)) (*Template, error) {
	if t.set.executed {
		return nil, fmt.Errorf("html/template: cannot Parse after Execute")
	}
	changed, err := apply()
	if err != nil {
		return nil, err
	}
	t.follow()
	return t.Lookup(changed.Name()), nil
}

// follow brings the members into line with the underlying set.
func (t *Template) follow() {
	for _, plain := range t.plain.Templates() {
		if member := t.Lookup(plain.Name()); member != nil {
			member.Tree, member.plain = plain.Tree, plain
		} else {
			t.set.adopt(plain)
		}
	}
}

// Parse makes text the body of t, and adds the templates that it defines to t's set.
func (t *Template) Parse(text string) (*Template, error) {
	return t.change(func() (*plainTemplate, error) { return t.plain.Parse(text) })
}

type plainTemplate = text.Template

// AddParseTree defines the template of that name in t's set by a tree that is already parsed.
func (t *Template) AddParseTree(name string, tree *parse.Tree) (*Template, error) {
	return t.change(func() (*plainTemplate, error) { return t.plain.AddParseTree(name, tree) })
}

// Clone returns a copy of t in a copy of its set. It fails once a member has run.
func (t *Template) Clone() (*Template, error) {
	if t.set.executed {
		return nil, fmt.Errorf("html/template: cannot Clone %q after it has executed", t.Name())
	}
	plain, err := t.plain.Clone()
	clone := (&set{members: map[string]*Template{}}).adopt(plain)
	clone.follow()
	return clone, err
}

// Execute writes t to wr with data as dot. After an error, part of the output may have been written.
func (t *Template) Execute(wr io.Writer, data any) error {
	t.set.executed = true
	if t.Tree == nil {
		return fmt.Errorf("template: %q is an incomplete or empty template", t.Name())
	}
	if err := t.rehearse(); err != nil {
		return err
	}
	return t.plain.Execute(&escaper{out: wr}, data)
}

// ExecuteTemplate is Execute for the template of that name in t's set.
func (t *Template) ExecuteTemplate(wr io.Writer, name string, data any) error {
	t.set.executed = true
	switch member := t.Lookup(name); {
	case member == nil:
		return fmt.Errorf("html/template: %q is undefined", name)
	case member.Tree == nil:
		return fmt.Errorf("html/template: %q is an incomplete template", name)
	default:
		return member.Execute(wr, data)
	}
}

func (t *Template) load(files templates.Files) (*Template, error) {
	return templates.ParseFiles("html/template", t, New, files)
}

// ParseFiles parses each file as a template with the file's base name, and returns the first.
func ParseFiles(filenames ...string) (*Template, error) {
	return (*Template)(nil).ParseFiles(filenames...)
}

// ParseGlob is ParseFiles for the files that match pattern.
func ParseGlob(pattern string) (*Template, error) { return (*Template)(nil).ParseGlob(pattern) }

// ParseFS is ParseFiles for the files of fs that match the patterns.
func ParseFS(fs fs.FS, patterns ...string) (*Template, error) {
	return (*Template)(nil).ParseFS(fs, patterns...)
}

// ParseFiles adds each file to t's set under its base name.
func (t *Template) ParseFiles(filenames ...string) (*Template, error) {
	return t.load(templates.Named(filenames))
}

// ParseGlob is t.ParseFiles for the files that match pattern.
func (t *Template) ParseGlob(pattern string) (*Template, error) {
	return t.load(templates.Matching("html/template", pattern))
}

// ParseFS is t.ParseFiles for the files of fs that match the patterns.
func (t *Template) ParseFS(fs fs.FS, patterns ...string) (*Template, error) {
	return t.load(templates.MatchingIn(fs, patterns))
}

// IsTrue reports whether an if action takes val for true.
func IsTrue(val any) (truth, ok bool) { return text.IsTrue(val) }

// HTMLEscape writes b to w with HTML's special characters as entities.
func HTMLEscape(w io.Writer, b []byte) { text.HTMLEscape(w, b) }

// HTMLEscapeString returns s with HTML's special characters as entities.
func HTMLEscapeString(s string) string { return text.HTMLEscapeString(s) }

// HTMLEscaper is HTMLEscapeString for the printed form of its arguments.
func HTMLEscaper(args ...any) string { return text.HTMLEscaper(args...) }

// JSEscape writes b to w, escaped for the inside of a JavaScript string.
func JSEscape(w io.Writer, b []byte) { text.JSEscape(w, b) }

// JSEscapeString returns s escaped for the inside of a JavaScript string.
func JSEscapeString(s string) string { return text.JSEscapeString(s) }

// JSEscaper is JSEscapeString for the printed form of its arguments.
func JSEscaper(args ...any) string { return text.JSEscaper(args...) }

// URLQueryEscaper returns the printed form of its arguments, escaped for a URL's query.
func URLQueryEscaper(args ...any) string { return text.URLQueryEscaper(args...) }
