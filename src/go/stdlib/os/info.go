package os

import (
	"internal/memfs"
	"io/fs"
	"path"
	"time"
)

// FileInfo describes a file, as Stat does.
type FileInfo = fs.FileInfo

// FileMode holds a file's type and permissions.
type FileMode = fs.FileMode

// DirEntry is one name in a directory.
type DirEntry = fs.DirEntry

// The bits of a FileMode, and masks for the type and the permissions.
const (
	ModeDir        = fs.ModeDir
	ModeAppend     = fs.ModeAppend
	ModeExclusive  = fs.ModeExclusive
	ModeTemporary  = fs.ModeTemporary
	ModeSymlink    = fs.ModeSymlink
	ModeDevice     = fs.ModeDevice
	ModeNamedPipe  = fs.ModeNamedPipe
	ModeSocket     = fs.ModeSocket
	ModeSetuid     = fs.ModeSetuid
	ModeSetgid     = fs.ModeSetgid
	ModeCharDevice = fs.ModeCharDevice
	ModeSticky     = fs.ModeSticky
	ModeIrregular  = fs.ModeIrregular
	ModeType       = fs.ModeType
	ModePerm       = fs.ModePerm
)

type fileStat struct {
	name    string
	size    int64
	mode    FileMode
	modTime time.Time
	node    *memfs.Node
}

func describe(name string, n *memfs.Node) *fileStat {
	size := int64(len(n.Data))
	if n.Mode.IsDir() {
		size = 4096
	}
	return &fileStat{path.Base(name), size, n.Mode, n.Modified, n}
}

func (s *fileStat) Name() string       { return s.name }
func (s *fileStat) Size() int64        { return s.size }
func (s *fileStat) Mode() FileMode     { return s.mode }
func (s *fileStat) ModTime() time.Time { return s.modTime }
func (s *fileStat) IsDir() bool        { return s.mode.IsDir() }
func (s *fileStat) Sys() any           { return nil }

// SameFile reports whether two results of Stat describe one file.
func SameFile(fi1, fi2 FileInfo) bool {
	a, _ := fi1.(*fileStat)
	b, _ := fi2.(*fileStat)
	return a != nil && b != nil && a.node == b.node
}

type unixDirent struct {
	parent string
	name   string
	typ    FileMode
	from   scope
}

func (d *unixDirent) Name() string            { return d.name }
func (d *unixDirent) IsDir() bool             { return d.typ.IsDir() }
func (d *unixDirent) Type() FileMode          { return d.typ }
func (d *unixDirent) Info() (FileInfo, error) { return d.from.stat(d.parent+"/"+d.name, false) }
func (d *unixDirent) String() string          { return fs.FormatDirEntry(d) }
