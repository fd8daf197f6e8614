package templates

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// Files is a list of template files, or the reason why there is none.
type Files struct {
	names []string
	read  func(name string) ([]byte, error)
	err   error
}

// Named lists files of the operating system.
func Named(names []string) Files { return Files{names, os.ReadFile, nil} }

// Matching lists the files that match a pattern. Errors begin with the package's label.
func Matching(label, pattern string) Files {
	names, err := filepath.Glob(pattern)
	if err == nil && len(names) == 0 {
		err = noMatch(label, pattern)
	}
	return Files{names, os.ReadFile, err}
}

// MatchingIn lists the files of fsys that match the patterns.
func MatchingIn(fsys fs.FS, patterns []string) Files {
	files := Files{read: func(name string) ([]byte, error) { return fs.ReadFile(fsys, name) }}
	for _, pattern := range patterns {
		names, err := fs.Glob(fsys, pattern)
		if err == nil && len(names) == 0 {
			err = noMatch("template", pattern)
		}
		if err != nil {
			return Files{err: err}
		}
		files.names = append(files.names, names...)
	}
	return files
}

func noMatch(label, pattern string) error {
	return fmt.Errorf("%s: pattern matches no files: %#q", label, pattern)
}

// Template is what the two packages' types have in common.
type Template[T any] interface {
	comparable
	Name() string
	New(name string) T
	Parse(text string) (T, error)
}

// ParseFiles parses each file as the template named by its base name in t's set.
// If t is nil, create makes it from the first file's name.
func ParseFiles[T Template[T]](label string, t T, create func(name string) T, files Files) (T, error) {
	var none T
	if files.err != nil {
		return none, files.err
	}
	if len(files.names) == 0 {
		return none, fmt.Errorf("%s: no files named in call to ParseFiles", label)
	}
	for _, file := range files.names {
		text, err := files.read(file)
		if err != nil {
			return none, err
		}
		name := path.Base(file)
		if t == none {
			t = create(name)
		}
		member := t
		if name != t.Name() {
			member = t.New(name)
		}
		if _, err := member.Parse(string(text)); err != nil {
			return none, err
		}
	}
	return t, nil
}
