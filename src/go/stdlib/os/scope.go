package os

import (
	"errors"
	"internal/memfs"
	"internal/sched"
	"io"
	"syscall"
	"time"
)

// A scope is where names are looked up: in a Root, or else from the working directory.
// The package's functions and a Root's methods share the operations below.
type scope struct{ root *Root }

var anywhere scope

func (s scope) view() (memfs.View, error) {
	switch {
	case s.root == nil:
		return memfs.Current(), nil
	case s.root.closed:
		return memfs.View{}, ErrClosed
	}
	return memfs.View{Dir: s.root.dir, Confined: true}, nil
}

// op gives a Root's operations the names of the system calls that Go uses for them.
func (s scope) op(name string) string {
	if s.root == nil {
		return name
	}
	return name + "at"
}

// prefixLength says how much of an open file's name is the name of its Root.
func (s scope) prefixLength() int { return len(s.shown("")) }

func (s scope) shown(name string) string {
	if s.root == nil {
		return name
	}
	return joinNames(s.root.name, name)
}

func joinNames(dir, name string) string {
	if dir != "" && dir[len(dir)-1] == '/' {
		return dir + name
	}
	return dir + "/" + name
}

func (s scope) try(do func(memfs.View) error) error {
	v, err := s.view()
	if err != nil {
		return err
	}
	return do(v)
}

// onNode does something to the node called name, and makes any failure a PathError.
func (s scope) onNode(op, name string, follow bool, do func(*memfs.Node) error) error {
	return pathError(s.op(op), name, s.try(func(v memfs.View) error {
		n, err := v.Find(name, follow)
		if err != nil {
			return err
		}
		return do(n)
	}))
}

func (s scope) onPair(op, oldname, newname string, do func(memfs.View) error) error {
	if err := s.try(do); err != nil {
		return &LinkError{s.op(op), oldname, newname, err}
	}
	return nil
}

func (s scope) openFile(name string, flag int, perm FileMode) (*File, error) {
	var n *memfs.Node
	err := s.try(func(v memfs.View) (err error) {
		n, err = v.Open(name, flag, perm)
		return err
	})
	if err == syscall.ENOENT && flag&O_CREATE == 0 {
		sched.Report("file-missing", "name", name)
	}
	if err != nil {
		return nil, pathError(s.op("open"), name, err)
	}
	f := newFile(s.shown(name), n, memfs.Access(flag))
	f.from, f.appends = s, flag&O_APPEND != 0
	return f, nil
}

func (s scope) readFile(name string) ([]byte, error) {
	f, err := s.openFile(name, O_RDONLY, 0)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(plain{f})
	f.Close()
	return data, err
}

func (s scope) writeFile(name string, data []byte, perm FileMode) error {
	f, err := s.openFile(name, O_WRONLY|O_CREATE|O_TRUNC, perm)
	if err == nil {
		_, err = f.Write(data)
		f.Close()
	}
	return err
}

func (s scope) readDir(name string) ([]DirEntry, error) {
	f, err := s.openFile(name, O_RDONLY, 0)
	if err != nil {
		return nil, err
	}
	entries, err := f.ReadDir(0)
	f.Close()
	if err != nil {
		return nil, pathError(s.op("open"), name, cause(err))
	}
	return entries, nil
}

func (s scope) stat(name string, follow bool) (info FileInfo, err error) {
	op := "stat"
	if !follow && s.root == nil {
		op = "lstat"
	}
	err = s.onNode(op, name, follow, func(n *memfs.Node) error {
		info = describe(name, n)
		return nil
	})
	return info, err
}

func (s scope) mkdir(name string, perm FileMode) error {
	return pathError(s.op("mkdir"), name, s.try(func(v memfs.View) error { return v.Mkdir(name, perm) }))
}

func (s scope) mkdirAll(name string, perm FileMode) error {
	for end := min(1, len(name)); end <= len(name); end++ {
		if end < len(name) && name[end] != '/' {
			continue
		}
		err := s.mkdir(name[:end], perm)
		if cause(err) == syscall.EEXIST {
			if info, _ := s.stat(name[:end], true); info != nil && info.IsDir() {
				continue
			}
			return pathError(s.op("mkdir"), name[:end], syscall.ENOTDIR)
		}
		if err != nil {
			return pathError(s.op("mkdir"), s.blame(name[:end], name), cause(err))
		}
	}
	return nil
}

// blame picks the path for an error: a Root names the whole, not the part that failed.
func (s scope) blame(part, whole string) string {
	if s.root == nil {
		return part
	}
	return whole
}

func (s scope) remove(name string) error {
	return pathError(s.op("remove"), name, s.try(func(v memfs.View) error { return v.Remove(name, false) }))
}

func (s scope) removeAll(name string) error {
	switch err := s.try(func(v memfs.View) error { return v.Remove(name, true) }); {
	case err == syscall.ENOENT:
		return nil
	case err == syscall.EINVAL || s.root != nil:
		return pathError("RemoveAll", name, err)
	default:
		return pathError("unlinkat", name, err)
	}
}

func (s scope) rename(oldname, newname string) error {
	return s.onPair("rename", oldname, newname, func(v memfs.View) error { return v.Rename(oldname, newname) })
}

func (s scope) link(oldname, newname string) error {
	return s.onPair("link", oldname, newname, func(v memfs.View) error {
		n, err := v.Find(oldname, false)
		switch {
		case err != nil:
			return err
		case n.Mode.IsDir():
			return syscall.EPERM
		}
		return v.Add(newname, n)
	})
}

func (s scope) symlink(oldname, newname string) error {
	return s.onPair("symlink", oldname, newname, func(v memfs.View) error {
		if oldname == "" {
			return syscall.ENOENT
		}
		n := memfs.NewNode(ModeSymlink|ModePerm, memfs.None)
		n.Data = []byte(oldname)
		return v.Add(newname, n)
	})
}

func (s scope) readlink(name string) (target string, err error) {
	err = s.onNode("readlink", name, false, func(n *memfs.Node) error {
		if n.Mode&ModeSymlink == 0 {
			return syscall.EINVAL
		}
		target = string(n.Data)
		return nil
	})
	return target, err
}

func (s scope) openRoot(name string) (*Root, error) {
	r := &Root{name: s.shown(name)}
	err := s.onNode("open", name, true, func(n *memfs.Node) error {
		if r.dir = n; !n.Mode.IsDir() {
			return errors.New("not a directory")
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return r, nil
}

func setMode(mode FileMode) func(*memfs.Node) error {
	const settable = ModePerm | ModeSetuid | ModeSetgid | ModeSticky
	return func(n *memfs.Node) error {
		n.Mode = n.Mode&^settable | mode&settable
		return nil
	}
}

// setOwner refuses any real change: only root may give a file away.
func setOwner(uid, gid int) func(*memfs.Node) error {
	return func(*memfs.Node) error {
		if uid != -1 && uid != userID || gid != -1 && gid != userID {
			return syscall.EPERM
		}
		return nil
	}
}

func setModified(when time.Time) func(*memfs.Node) error {
	return func(n *memfs.Node) error {
		if !when.IsZero() {
			n.Modified = when.Local()
		}
		return nil
	}
}

func resize(n *memfs.Node, size int64) error {
	switch {
	case n.Mode.IsDir():
		return syscall.EISDIR
	case size < 0 || n.Device != memfs.None:
		return syscall.EINVAL
	}
	n.Resize(int(size))
	return nil
}
