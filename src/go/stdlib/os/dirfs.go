package os

import (
	"errors"
	"io"
	"io/fs"
)

// A tree shows the files of a scope as an fs.FS. A DirFS puts its directory before every name.
type tree struct {
	from   scope
	prefix string
}

// DirFS returns the files under dir as an fs.FS.
func DirFS(dir string) fs.FS {
	if dir != "" {
		dir = joinNames(dir, "")
	}
	return tree{prefix: dir}
}

// inTree does something to name, and keeps the prefix out of the error.
func inTree[T any](t tree, op, name string, do func(full string) (T, error)) (result T, err error) {
	if t == (tree{}) {
		return result, pathError(op, name, errors.New("os: DirFS with empty root"))
	}
	if !fs.ValidPath(name) {
		return result, pathError(op, name, ErrInvalid)
	}
	result, err = do(t.prefix + name)
	if failure, ok := err.(*PathError); ok {
		failure.Path = name
	}
	return result, err
}

func (t tree) Open(name string) (fs.File, error) {
	f, err := inTree(t, "open", name, func(full string) (*File, error) { return t.from.openFile(full, O_RDONLY, 0) })
	if err != nil {
		return nil, err
	}
	return f, nil
}

func (t tree) ReadFile(name string) ([]byte, error) {
	return inTree(t, "readfile", name, t.from.readFile)
}

func (t tree) ReadDir(name string) ([]DirEntry, error) {
	return inTree(t, "readdir", name, t.from.readDir)
}

func (t tree) ReadLink(name string) (string, error) {
	return inTree(t, "readlink", name, t.from.readlink)
}

func (t tree) Stat(name string) (FileInfo, error) {
	return inTree(t, "stat", name, func(full string) (FileInfo, error) { return t.from.stat(full, true) })
}

func (t tree) Lstat(name string) (FileInfo, error) {
	return inTree(t, "lstat", name, func(full string) (FileInfo, error) { return t.from.stat(full, false) })
}

// CopyFS copies all of fsys into dir, which it makes if need be. It never overwrites a file.
func CopyFS(dir string, fsys fs.FS) error {
	return fs.WalkDir(fsys, ".", func(name string, entry DirEntry, err error) error {
		if err != nil {
			return err
		}
		copyName := joinNames(dir, name)
		switch entry.Type() {
		case 0:
			return copyFile(copyName, fsys, name)
		case ModeDir:
			return MkdirAll(copyName, ModePerm)
		case ModeSymlink:
			target, err := fs.ReadLink(fsys, name)
			if err != nil {
				return err
			}
			return Symlink(target, copyName)
		}
		return pathError("CopyFS", name, ErrInvalid)
	})
}

func copyFile(copyName string, fsys fs.FS, name string) error {
	source, err := fsys.Open(name)
	if err != nil {
		return err
	}
	defer source.Close()
	info, err := source.Stat()
	if err != nil {
		return err
	}
	f, err := OpenFile(copyName, O_WRONLY|O_CREATE|O_EXCL, 0o666|info.Mode().Perm())
	if err != nil {
		return err
	}
	defer f.Close()
	_, err = io.Copy(plain{f}, source)
	return pathError("Copy", copyName, err)
}
