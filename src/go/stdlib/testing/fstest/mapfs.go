// Package fstest has a file system that is written as a map, for testing code that takes an fs.FS.
package fstest

import (
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"time"
)

// MapFS is a file system whose keys are paths. Directories that hold a file need not be listed.
type MapFS map[string]*MapFile

// MapFile is one file of a MapFS.
type MapFile struct {
	Data    []byte // the contents, or a symbolic link's target
	Mode    fs.FileMode
	ModTime time.Time
	Sys     any
}

var impliedDir = &MapFile{Mode: fs.ModeDir | 0o555}

func (fsys MapFS) children(dir string) map[string]*MapFile {
	found := map[string]*MapFile{}
	for name, file := range fsys {
		below, inside := strings.CutPrefix(name, dir+"/")
		if !inside && dir != "." || name == "." {
			continue
		}
		if child, _, deeper := strings.Cut(below, "/"); !deeper {
			found[child] = file
		} else if found[child] == nil {
			found[child] = impliedDir
		}
	}
	return found
}

// find returns a file and its path without links. A link at the end is followed only if follow is set.
func (fsys MapFS) find(name string, follow bool, links int) (string, *MapFile) {
	if !fs.ValidPath(name) || links > 255 {
		return "", nil
	}
	if dir := path.Dir(name); dir != "." {
		resolved, parent := fsys.find(dir, true, links)
		if parent == nil {
			return "", nil
		}
		name = path.Join(resolved, path.Base(name))
	}
	switch file := fsys[name]; {
	case file == nil && (name == "." || len(fsys.children(name)) > 0):
		return name, impliedDir
	case file == nil || !follow || file.Mode.Type() != fs.ModeSymlink:
		return name, file
	case path.IsAbs(string(file.Data)):
		return "", nil
	default:
		return fsys.find(path.Join(path.Dir(name), string(file.Data)), true, links+1)
	}
}

// Open opens the named file or directory.
func (fsys MapFS) Open(name string) (fs.File, error) {
	resolved, file := fsys.find(name, true, 0)
	if file == nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
	}
	opened := handle{name, info{path.Base(name), file}}
	if !file.Mode.IsDir() {
		return &openFile{opened, io.NewSectionReader(strings.NewReader(string(file.Data)), 0, int64(len(file.Data)))}, nil
	}
	dir := &openDir{handle: opened, rest: []fs.DirEntry{}}
	children := fsys.children(resolved)
	for _, child := range slices.Sorted(maps.Keys(children)) {
		dir.rest = append(dir.rest, info{child, children[child]})
	}
	return dir, nil
}

// Lstat describes the named file, or the symbolic link itself.
func (fsys MapFS) Lstat(name string) (fs.FileInfo, error) {
	if _, file := fsys.find(name, false, 0); file != nil {
		return info{path.Base(name), file}, nil
	}
	return nil, &fs.PathError{Op: "lstat", Path: name, Err: fs.ErrNotExist}
}

// ReadLink returns where the named symbolic link points.
func (fsys MapFS) ReadLink(name string) (string, error) {
	_, file := fsys.find(name, false, 0)
	if file == nil {
		return "", &fs.PathError{Op: "readlink", Path: name, Err: fs.ErrNotExist}
	}
	if file.Mode.Type() != fs.ModeSymlink {
		return "", &fs.PathError{Op: "readlink", Path: name, Err: fs.ErrInvalid}
	}
	return string(file.Data), nil
}

// basic hides the methods below from io/fs, which would otherwise call them back.
type basic struct{ fs.ReadLinkFS }

// ReadFile returns the contents of the named file.
func (fsys MapFS) ReadFile(name string) ([]byte, error) { return fs.ReadFile(basic{fsys}, name) }

// ReadDir returns the entries of the named directory, sorted by name.
func (fsys MapFS) ReadDir(name string) ([]fs.DirEntry, error) { return fs.ReadDir(basic{fsys}, name) }

// Stat describes the named file.
func (fsys MapFS) Stat(name string) (fs.FileInfo, error) { return fs.Stat(basic{fsys}, name) }

// Glob returns the names that fit pattern.
func (fsys MapFS) Glob(pattern string) ([]string, error) { return fs.Glob(basic{fsys}, pattern) }

// Sub returns the part of fsys under dir.
func (fsys MapFS) Sub(dir string) (fs.FS, error) { return fs.Sub(basic{fsys}, dir) }

// info is both a FileInfo and a DirEntry.
type info struct {
	name string
	file *MapFile
}

func (i info) Name() string       { return i.name }
func (i info) Size() int64        { return int64(len(i.file.Data)) }
func (i info) Mode() fs.FileMode  { return i.file.Mode }
func (i info) ModTime() time.Time { return i.file.ModTime }
func (i info) IsDir() bool        { return i.file.Mode.IsDir() }
func (i info) Sys() any           { return i.file.Sys }
func (i info) String() string     { return fs.FormatFileInfo(i) }

func (i info) Type() fs.FileMode          { return i.file.Mode.Type() }
func (i info) Info() (fs.FileInfo, error) { return i, nil }

type handle struct {
	path string
	info info
}

func (h handle) Stat() (fs.FileInfo, error) { return h.info, nil }
func (h handle) Close() error               { return nil }

type openFile struct {
	handle
	*io.SectionReader
}

type openDir struct {
	handle
	rest []fs.DirEntry
}

func (d *openDir) Read([]byte) (int, error) {
	return 0, &fs.PathError{Op: "read", Path: d.path, Err: fs.ErrInvalid}
}

func (d *openDir) ReadDir(n int) ([]fs.DirEntry, error) {
	if n > 0 && len(d.rest) == 0 {
		return nil, io.EOF
	}
	if n <= 0 || n > len(d.rest) {
		n = len(d.rest)
	}
	taken := d.rest[:n:n]
	d.rest = d.rest[n:]
	return taken, nil
}
