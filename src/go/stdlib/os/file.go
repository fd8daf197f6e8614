package os

import (
	"errors"
	"internal/memfs"
	"io"
	"slices"
	"syscall"
)

// File is an open file, directory, pipe or standard stream.
type File struct{ *file }

type file struct {
	name    string
	fd      int
	node    *memfs.Node
	from    scope
	access  FileMode
	appends bool
	closed  bool
	offset  int      // bytes in a file, names in a directory
	names   []string // a directory's, from when it was first read
	pipe    *pipe
}

// descriptors holds the open files by number. A new file takes the lowest number that is free.
var descriptors []*file

func newFile(name string, n *memfs.Node, access FileMode) *File {
	f := &file{name: name, node: n, access: access}
	for f.fd < len(descriptors) && descriptors[f.fd] != nil {
		f.fd++
	}
	if f.fd == len(descriptors) {
		descriptors = append(descriptors, nil)
	}
	descriptors[f.fd] = f
	return &File{f}
}

// NewFile returns a File for a descriptor that is already open, such as 1 for standard output.
func NewFile(fd uintptr, name string) *File {
	if int(fd) < 0 {
		return nil
	}
	alias := file{fd: int(fd), node: new(memfs.Node)}
	if alias.fd < len(descriptors) && descriptors[fd] != nil {
		alias = *descriptors[fd]
	}
	alias.name = name
	return &File{&alias}
}

// usable says why f cannot do op, if it is nil or closed or lacks some access.
func (f *File) usable(op string, needs FileMode) error {
	switch {
	case f == nil || f.file == nil:
		return ErrInvalid
	case f.closed:
		return f.fail(op, ErrClosed)
	case f.access&needs != needs:
		return f.fail(op, syscall.EBADF)
	}
	return nil
}

func (f *File) fail(op string, err error) error { return pathError(op, f.name, err) }

func (f *File) isStream() bool { return f.node.Device != memfs.None && f.node.Device != memfs.Null }

// Name returns the name with which f was opened.
func (f *File) Name() string { return f.name }

// Fd returns f's descriptor number.
func (f *File) Fd() uintptr {
	if f.usable("", 0) != nil {
		return ^uintptr(0)
	}
	return uintptr(f.fd)
}

// Close releases f. Using it afterwards, or closing it again, is an error.
func (f *File) Close() error {
	if err := f.usable("close", 0); err != nil {
		return err
	}
	f.closed = true
	if f.fd < len(descriptors) {
		descriptors[f.fd] = nil
	}
	if f.pipe != nil {
		f.pipe.closeEnd(f.access)
	}
	return nil
}

// Read reads up to len(b) bytes. At the end of the file it returns 0 and io.EOF.
func (f *File) Read(b []byte) (n int, err error) {
	if err := f.usable("read", memfs.Readable); err != nil || len(b) == 0 {
		return 0, err
	}
	if f.isStream() {
		return f.readStream(b)
	}
	n, err = f.ReadAt(b, int64(f.offset))
	f.offset += n
	if n > 0 {
		return n, nil
	}
	return 0, err
}

// ReadAt reads len(b) bytes at off, without moving the position. If there are fewer, it also returns io.EOF.
func (f *File) ReadAt(b []byte, off int64) (n int, err error) {
	if err := f.checkAt("read", memfs.Readable, off); err != nil {
		return 0, err
	}
	if f.node.Mode.IsDir() {
		return 0, f.fail("read", syscall.EISDIR)
	}
	data := f.node.Data
	if n = copy(b, data[min(int(off), len(data)):]); n < len(b) {
		err = io.EOF
	}
	return n, err
}

func (f *File) checkAt(op string, needs FileMode, off int64) error {
	if f != nil && off < 0 {
		return f.fail(op+"at", errors.New("negative offset"))
	}
	err := f.usable(op, needs)
	if err == nil && f.isStream() {
		return f.fail(op, syscall.ESPIPE)
	}
	return err
}

// Write writes b at the present position, or at the end if f was opened with O_APPEND.
func (f *File) Write(b []byte) (n int, err error) { return f.WriteString(string(b)) }

// WriteString is Write for a string.
func (f *File) WriteString(s string) (n int, err error) {
	if err := f.usable("write", memfs.Writable); err != nil {
		return 0, err
	}
	if f.isStream() {
		return f.writeStream(s)
	}
	if f.appends {
		f.offset = len(f.node.Data)
	}
	f.store(s, f.offset)
	f.offset += len(s)
	return len(s), nil
}

// WriteAt writes b at off, without moving the position.
func (f *File) WriteAt(b []byte, off int64) (n int, err error) {
	if f != nil && f.appends {
		return 0, errors.New("os: invalid use of WriteAt on file opened with O_APPEND")
	}
	if err := f.checkAt("write", memfs.Writable, off); err != nil {
		return 0, err
	}
	f.store(string(b), int(off))
	return len(b), nil
}

func (f *File) store(s string, at int) {
	n := f.node
	if s == "" || n.Device == memfs.Null {
		return
	}
	n.Resize(max(at, len(n.Data)))
	overwritten := copy(n.Data[at:], s)
	n.Data = append(n.Data, s[overwritten:]...)
}

// plain hides ReadFrom and WriteTo, so that io.Copy does not come back to them.
type plain struct{ f *File }

func (p plain) Read(b []byte) (int, error)  { return p.f.Read(b) }
func (p plain) Write(b []byte) (int, error) { return p.f.Write(b) }

// ReadFrom writes all of r to f.
func (f *File) ReadFrom(r io.Reader) (n int64, err error) { return io.Copy(plain{f}, r) }

// WriteTo writes the rest of f to w.
func (f *File) WriteTo(w io.Writer) (n int64, err error) { return io.Copy(w, plain{f}) }

// Seek moves the position to offset, measured as whence says, and returns it.
func (f *File) Seek(offset int64, whence int) (ret int64, err error) {
	if err := f.checkAt("seek", 0, 0); err != nil {
		return 0, err
	}
	switch whence {
	case io.SeekStart:
	case io.SeekCurrent:
		offset += int64(f.offset)
	case io.SeekEnd:
		offset += int64(len(f.node.Data))
	default:
		offset = -1
	}
	if offset < 0 {
		return 0, f.fail("seek", syscall.EINVAL)
	}
	f.offset, f.names = int(offset), nil
	return offset, nil
}

// Stat describes f.
func (f *File) Stat() (FileInfo, error) {
	if err := f.usable("stat", 0); err != nil {
		return nil, err
	}
	if f.node.Device == memfs.Stdin {
		f.node.Mode = stdinMode()
	}
	return describe(f.name, f.node), nil
}

// Sync makes sure that what was written has been stored.
func (f *File) Sync() error {
	err := f.usable("sync", 0)
	if err == nil && f.node.Device != memfs.None {
		return f.fail("sync", syscall.EINVAL)
	}
	return err
}

// change does something to the node of an open file.
func (f *File) change(op string, do func(*memfs.Node) error) error {
	if err := f.usable(op, 0); err != nil {
		return err
	}
	return f.fail(op, do(f.node))
}

// Truncate sets the size of f, without moving the position.
func (f *File) Truncate(size int64) error {
	return f.change("truncate", func(n *memfs.Node) error {
		if f.access&memfs.Writable == 0 {
			return syscall.EINVAL
		}
		return resize(n, size)
	})
}

// Chmod sets f's permissions.
func (f *File) Chmod(mode FileMode) error { return f.change("chmod", setMode(mode)) }

// Chown sets f's owner and group; -1 leaves one as it is.
func (f *File) Chown(uid, gid int) error { return f.change("chown", setOwner(uid, gid)) }

// Chdir makes f, a directory, the working directory.
func (f *File) Chdir() error { return f.change("chdir", memfs.Enter) }

// Readdirnames returns the next n names in a directory, or all the rest unless n is positive.
func (f *File) Readdirnames(n int) (names []string, err error) {
	switch {
	case f == nil:
		return nil, ErrInvalid
	case f.closed:
		return []string{}, f.fail("readdirent", errors.New("use of closed file"))
	case !f.node.Mode.IsDir():
		return []string{}, f.fail("readdirent", syscall.ENOTDIR)
	case f.names == nil:
		f.names = []string{}
		for name := range f.node.Entries {
			f.names = append(f.names, name)
		}
		slices.Sort(f.names)
	}
	names = []string{}
	for ; f.offset < len(f.names) && (n <= 0 || len(names) < n); f.offset++ {
		if name := f.names[f.offset]; f.node.Entries[name] != nil {
			names = append(names, name)
		}
	}
	if n > 0 && len(names) == 0 {
		err = io.EOF
	}
	return names, err
}

// ReadDir returns the next n entries of a directory, or all the rest unless n is positive.
func (f *File) ReadDir(n int) ([]DirEntry, error) {
	names, err := f.Readdirnames(n)
	entries := make([]DirEntry, len(names))
	for i, name := range names {
		entries[i] = &unixDirent{f.name[f.from.prefixLength():], name, f.node.Entries[name].Mode.Type(), f.from}
	}
	return entries, err
}

// Readdir is like ReadDir, but describes each entry in full.
func (f *File) Readdir(n int) ([]FileInfo, error) {
	names, err := f.Readdirnames(n)
	infos := make([]FileInfo, len(names))
	for i, name := range names {
		infos[i] = describe(name, f.node.Entries[name])
	}
	return infos, err
}
