package os

import (
	"internal/memfs"
	"io/fs"
	"time"
)

// Root gives access to the files under one directory. Names that lead out of it are errors.
type Root struct {
	name   string
	dir    *memfs.Node
	closed bool
}

// OpenRoot opens a directory as a Root.
func OpenRoot(name string) (*Root, error) { return anywhere.openRoot(name) }

// OpenInRoot opens name for reading, provided that it lies under dir.
func OpenInRoot(dir, name string) (*File, error) {
	r, err := OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	return r.Open(name)
}

// Name returns the name with which r was opened.
func (r *Root) Name() string { return r.name }

// Close releases r. Its other methods then fail.
func (r *Root) Close() error {
	r.closed = true
	return nil
}

// FS returns the files under r as an fs.FS.
func (r *Root) FS() fs.FS { return tree{scope{r}, ""} }

// OpenRoot opens a directory under r as a Root of its own.
func (r *Root) OpenRoot(name string) (*Root, error) { return scope{r}.openRoot(name) }

// Open is os.Open within r.
func (r *Root) Open(name string) (*File, error) { return r.OpenFile(name, O_RDONLY, 0) }

// Create is os.Create within r.
func (r *Root) Create(name string) (*File, error) { return r.OpenFile(name, createFlags, 0o666) }

// OpenFile is os.OpenFile within r.
func (r *Root) OpenFile(name string, flag int, perm FileMode) (*File, error) {
	return scope{r}.openFile(name, flag, perm)
}

// ReadFile is os.ReadFile within r.
func (r *Root) ReadFile(name string) ([]byte, error) { return scope{r}.readFile(name) }

// WriteFile is os.WriteFile within r.
func (r *Root) WriteFile(name string, data []byte, perm FileMode) error {
	return scope{r}.writeFile(name, data, perm)
}

// Stat is os.Stat within r.
func (r *Root) Stat(name string) (FileInfo, error) { return scope{r}.stat(name, true) }

// Lstat is os.Lstat within r.
func (r *Root) Lstat(name string) (FileInfo, error) { return scope{r}.stat(name, false) }

// Mkdir is os.Mkdir within r.
func (r *Root) Mkdir(name string, perm FileMode) error { return scope{r}.mkdir(name, perm) }

// MkdirAll is os.MkdirAll within r.
func (r *Root) MkdirAll(name string, perm FileMode) error { return scope{r}.mkdirAll(name, perm) }

// Remove is os.Remove within r.
func (r *Root) Remove(name string) error { return scope{r}.remove(name) }

// RemoveAll is os.RemoveAll within r.
func (r *Root) RemoveAll(name string) error { return scope{r}.removeAll(name) }

// Rename is os.Rename within r.
func (r *Root) Rename(oldname, newname string) error { return scope{r}.rename(oldname, newname) }

// Link is os.Link within r.
func (r *Root) Link(oldname, newname string) error { return scope{r}.link(oldname, newname) }

// Symlink is os.Symlink within r.
func (r *Root) Symlink(oldname, newname string) error { return scope{r}.symlink(oldname, newname) }

// Readlink is os.Readlink within r.
func (r *Root) Readlink(name string) (string, error) { return scope{r}.readlink(name) }

// Chmod is os.Chmod within r.
func (r *Root) Chmod(name string, mode FileMode) error {
	return scope{r}.onNode("chmod", name, true, setMode(mode))
}

// Chown is os.Chown within r.
func (r *Root) Chown(name string, uid, gid int) error {
	return scope{r}.onNode("chown", name, true, setOwner(uid, gid))
}

// Lchown is os.Lchown within r.
func (r *Root) Lchown(name string, uid, gid int) error {
	return scope{r}.onNode("lchown", name, false, setOwner(uid, gid))
}

// Chtimes is os.Chtimes within r.
func (r *Root) Chtimes(name string, atime time.Time, mtime time.Time) error {
	return scope{r}.onNode("chtimes", name, true, setModified(mtime))
}
