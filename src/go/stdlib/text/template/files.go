package template

import (
	"internal/templates"
	"io/fs"
)

func (t *Template) load(files templates.Files) (*Template, error) {
	return templates.ParseFiles("template", t, New, files)
}

// ParseFiles parses each file as a template with the file's base name, and returns the first.
func ParseFiles(filenames ...string) (*Template, error) {
	return (*Template)(nil).ParseFiles(filenames...)
}

// ParseGlob is ParseFiles for the files that match pattern.
func ParseGlob(pattern string) (*Template, error) { return (*Template)(nil).ParseGlob(pattern) }

// ParseFS is ParseFiles for the files of fsys that match the patterns.
func ParseFS(fsys fs.FS, patterns ...string) (*Template, error) {
	return (*Template)(nil).ParseFS(fsys, patterns...)
}

// ParseFiles adds each file to t's set under its base name. Unless t has one of those names, t itself stays empty.
func (t *Template) ParseFiles(filenames ...string) (*Template, error) {
	return t.load(templates.Named(filenames))
}

// ParseGlob is t.ParseFiles for the files that match pattern.
func (t *Template) ParseGlob(pattern string) (*Template, error) {
	return t.load(templates.Matching("template", pattern))
}

// ParseFS is t.ParseFiles for the files of fsys that match the patterns.
func (t *Template) ParseFS(fsys fs.FS, patterns ...string) (*Template, error) {
	return t.load(templates.MatchingIn(fsys, patterns))
}
