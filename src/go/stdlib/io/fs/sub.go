package fs

import "path"

// SubFS is a file system with its own way to make a subtree.
type SubFS interface {
	FS
	Sub(dir string) (FS, error)
}

// Sub returns the part of fsys under dir, as a file system whose root is dir.
func Sub(fsys FS, dir string) (FS, error) {
	switch own, ok := fsys.(SubFS); {
	case !ValidPath(dir):
		return nil, &PathError{"sub", dir, ErrInvalid}
	case dir == ".":
		return fsys, nil
	case ok:
		return own.Sub(dir)
	}
	return &subFS{fsys, dir}, nil
}

type subFS struct {
	whole FS
	dir   string
}

// within does something to name in the whole file system, and keeps dir out of the error.
func within[T any](s *subFS, op, name string, do func(FS, string) (T, error)) (result T, err error) {
	if !ValidPath(name) {
		return result, &PathError{op, name, ErrInvalid}
	}
	full := path.Join(s.dir, name)
	result, err = do(s.whole, full)
	if failure, ok := err.(*PathError); ok && failure.Path == full {
		failure.Path = name
	}
	return result, err
}

func (s *subFS) Open(name string) (File, error)          { return within(s, "open", name, FS.Open) }
func (s *subFS) ReadDir(name string) ([]DirEntry, error) { return within(s, "read", name, ReadDir) }
func (s *subFS) ReadFile(name string) ([]byte, error)    { return within(s, "read", name, ReadFile) }
func (s *subFS) ReadLink(name string) (string, error)    { return within(s, "readlink", name, ReadLink) }
func (s *subFS) Lstat(name string) (FileInfo, error)     { return within(s, "lstat", name, Lstat) }
