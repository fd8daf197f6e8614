package memfs

import (
	"io/fs"
	"syscall"
)

const umask = 0o022

func (v View) existing(path string, follow bool) (place, error) {
	at, err := v.locate(path, follow)
	if err == nil && at.node == nil {
		err = syscall.ENOENT
	}
	return at, err
}

// Find returns the node at path. A symbolic link at its end is followed only if follow is set.
func (v View) Find(path string, follow bool) (*Node, error) {
	at, err := v.existing(path, follow)
	return at.node, err
}

// changeable says whether the name at this place may be added or removed.
func (at place) changeable() error {
	switch {
	case at.name == "." || at.name == "..":
		return syscall.EINVAL
	case at.dir.parent == nil:
		return syscall.ENOENT
	case at.dir.Mode&Writable == 0:
		return syscall.EACCES
	}
	return nil
}

func (at place) add(n *Node) error {
	if at.node != nil {
		return syscall.EEXIST
	}
	err := at.changeable()
	if err == nil {
		at.dir.attach(at.name, n)
	}
	return err
}

func (at place) detach() {
	delete(at.dir.Entries, at.name)
	at.dir.Touch()
	at.node.parent = nil
}

// Add gives n the name path, which must be new.
func (v View) Add(path string, n *Node) error {
	at, err := v.locate(path, false)
	if err != nil {
		return err
	}
	return at.add(n)
}

// Mkdir makes a directory.
func (v View) Mkdir(path string, perm fs.FileMode) error {
	return v.Add(path, NewNode(fs.ModeDir|perm.Perm()&^umask, None))
}

// Open finds or creates a node, as the flags of os.OpenFile say.
func (v View) Open(path string, flag int, perm fs.FileMode) (*Node, error) {
	const exclusive = syscall.O_CREAT | syscall.O_EXCL
	at, err := v.locate(path, flag&exclusive != exclusive)
	n, needs := at.node, Access(flag)
	switch {
	case err != nil:
		return nil, err
	case n == nil && flag&syscall.O_CREAT == 0:
		return nil, syscall.ENOENT
	case n == nil && at.wantsDir:
		return nil, syscall.EISDIR
	case n == nil || flag&exclusive == exclusive:
		n = NewNode(perm.Perm()&^umask, None)
		return n, at.add(n)
	case n.Mode.IsDir() && (needs&Writable != 0 || flag&(syscall.O_CREAT|syscall.O_TRUNC) != 0):
		return nil, syscall.EISDIR
	case n.Mode&needs != needs:
		return nil, syscall.EACCES
	case flag&syscall.O_TRUNC != 0:
		n.Resize(0)
	}
	return n, nil
}

// Access returns the permissions that the flags of os.OpenFile ask for.
func Access(flag int) fs.FileMode {
	switch {
	case flag&syscall.O_RDWR != 0:
		return Readable | Writable
	case flag&syscall.O_WRONLY != 0:
		return Writable
	}
	return Readable
}

// Remove deletes a name. A directory must be empty, unless recursive is set.
func (v View) Remove(path string, recursive bool) error {
	at, err := v.existing(path, false)
	if err == nil {
		err = at.changeable()
	}
	if err != nil {
		return err
	}
	if len(at.node.Entries) > 0 && !recursive {
		return syscall.ENOTEMPTY
	}
	for name := range at.node.Entries {
		if err := (View{Dir: at.node}).Remove(name, true); err != nil {
			return err
		}
	}
	at.detach()
	return nil
}

// Rename moves a node to a new name. It replaces a file that is there, but never a directory.
func (v View) Rename(oldPath, newPath string) error {
	from, err := v.existing(oldPath, false)
	if err != nil {
		return err
	}
	to, err := v.locate(newPath, false)
	if err != nil {
		return err
	}
	if to.node != nil && to.node.Mode.IsDir() {
		return syscall.EEXIST
	}
	for _, at := range []place{from, to} {
		if err := at.changeable(); err != nil {
			return err
		}
	}
	for above := to.dir; above != root; above = above.parent {
		if above == from.node {
			return syscall.EINVAL
		}
	}
	if to.node != nil && from.node.Mode.IsDir() {
		return syscall.ENOTDIR
	}
	if to.node != from.node {
		from.detach()
		to.dir.attach(to.name, from.node)
	}
	return nil
}
