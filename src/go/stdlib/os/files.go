package os

import (
	"errors"
	"internal/memfs"
	"internal/sched"
	"syscall"
	"time"
)

// The flags of OpenFile. Use one of the first three, joined by | with any of the rest.
const (
	O_RDONLY int = syscall.O_RDONLY // O_RDONLY opens for reading.
	O_WRONLY int = syscall.O_WRONLY // O_WRONLY opens for writing.
	O_RDWR   int = syscall.O_RDWR   // O_RDWR opens for both.
	O_APPEND int = syscall.O_APPEND // O_APPEND makes every write go to the end.
	O_CREATE int = syscall.O_CREAT  // O_CREATE makes the file if it is missing.
	O_EXCL   int = syscall.O_EXCL   // O_EXCL, with O_CREATE, fails if the file exists.
	O_SYNC   int = syscall.O_SYNC   // O_SYNC makes each write wait for the disk.
	O_TRUNC  int = syscall.O_TRUNC  // O_TRUNC empties the file.
)

// Old names for io.SeekStart, io.SeekCurrent and io.SeekEnd.
const (
	SEEK_SET int = 0
	SEEK_CUR int = 1
	SEEK_END int = 2
)

// The characters between the parts of a path, and between the paths of a list such as $PATH.
const (
	PathSeparator     = '/'
	PathListSeparator = ':'
)

// DevNull names the file that discards what is written to it.
const DevNull = "/dev/null"

const createFlags = O_RDWR | O_CREATE | O_TRUNC

// IsPathSeparator reports whether c separates the parts of a path.
func IsPathSeparator(c uint8) bool { return c == PathSeparator }

// Open opens a file for reading. Close it when you are done.
func Open(name string) (*File, error) { return OpenFile(name, O_RDONLY, 0) }

// Create makes a file, or empties the one that exists, and opens it for reading and writing.
func Create(name string) (*File, error) { return OpenFile(name, createFlags, 0o666) }

// OpenFile opens a file as flag says. If that creates it, perm gives its permissions.
func OpenFile(name string, flag int, perm FileMode) (*File, error) {
	return anywhere.openFile(name, flag, perm)
}

// ReadFile returns the whole contents of a file.
func ReadFile(name string) ([]byte, error) { return anywhere.readFile(name) }

// WriteFile makes data the whole contents of a file. If that creates it, perm gives its permissions.
func WriteFile(name string, data []byte, perm FileMode) error {
	return anywhere.writeFile(name, data, perm)
}

// ReadDir returns the entries of a directory, sorted by name.
func ReadDir(name string) ([]DirEntry, error) { return anywhere.readDir(name) }

// Stat describes a file.
func Stat(name string) (FileInfo, error) { return anywhere.stat(name, true) }

// Lstat is like Stat, but describes a symbolic link itself.
func Lstat(name string) (FileInfo, error) { return anywhere.stat(name, false) }

// Mkdir makes a directory. Its parent must exist.
func Mkdir(name string, perm FileMode) error { return anywhere.mkdir(name, perm) }

// MkdirAll makes a directory and any missing parents. One that exists already is no error.
func MkdirAll(path string, perm FileMode) error { return anywhere.mkdirAll(path, perm) }

// Remove deletes a file or an empty directory.
func Remove(name string) error { return anywhere.remove(name) }

// RemoveAll deletes path and everything in it. One that does not exist is no error.
func RemoveAll(path string) error { return anywhere.removeAll(path) }

// Rename moves a file or directory, replacing any file at newpath.
func Rename(oldpath, newpath string) error { return anywhere.rename(oldpath, newpath) }

// Link gives the file oldname a second name.
func Link(oldname, newname string) error { return anywhere.link(oldname, newname) }

// Symlink makes newname a symbolic link that points to oldname.
func Symlink(oldname, newname string) error { return anywhere.symlink(oldname, newname) }

// Readlink returns where a symbolic link points.
func Readlink(name string) (string, error) { return anywhere.readlink(name) }

// Chmod sets a file's permissions.
func Chmod(name string, mode FileMode) error {
	return anywhere.onNode("chmod", name, true, setMode(mode))
}

// Chown sets a file's owner and group; -1 leaves one as it is.
func Chown(name string, uid, gid int) error {
	return anywhere.onNode("chown", name, true, setOwner(uid, gid))
}

// Lchown is like Chown, but changes a symbolic link itself.
func Lchown(name string, uid, gid int) error {
	return anywhere.onNode("lchown", name, false, setOwner(uid, gid))
}

// Chtimes sets when a file was last read and changed. A zero Time leaves one as it is.
func Chtimes(name string, atime time.Time, mtime time.Time) error {
	return anywhere.onNode("chtimes", name, true, setModified(mtime))
}

// Truncate sets a file's size, cutting it or adding zeros.
func Truncate(name string, size int64) error {
	return anywhere.onNode("truncate", name, true, func(n *memfs.Node) error {
		if n.Mode&memfs.Writable == 0 {
			return syscall.EACCES
		}
		return resize(n, size)
	})
}

// Chdir changes the working directory.
func Chdir(dir string) error { return anywhere.onNode("chdir", dir, true, memfs.Enter) }

// Getwd returns the absolute path of the working directory.
func Getwd() (dir string, err error) {
	dir, err = memfs.Current().Dir.Path()
	return dir, NewSyscallError("getwd", err)
}

// CreateTemp makes and opens a new file in dir, or in TempDir if dir is empty.
// Its name is pattern, with random digits for the last * or at the end.
func CreateTemp(dir, pattern string) (f *File, err error) {
	_, err = withFreshName("createtemp", dir, pattern, func(name string) (err error) {
		f, err = OpenFile(name, O_RDWR|O_CREATE|O_EXCL, 0o600)
		return err
	})
	return f, err
}

// MkdirTemp makes a new directory, named as by CreateTemp, and returns its path.
func MkdirTemp(dir, pattern string) (string, error) {
	return withFreshName("mkdirtemp", dir, pattern, func(name string) error {
		if _, err := Stat(name[:max(lastIndex(name, '/'), 1)]); IsNotExist(err) {
			return err
		}
		return Mkdir(name, 0o700)
	})
}

func withFreshName(op, dir, pattern string, create func(name string) error) (string, error) {
	if lastIndex(pattern, '/') >= 0 {
		return "", pathError(op, pattern, errors.New("pattern contains path separator"))
	}
	if dir == "" {
		dir = TempDir()
	}
	prefix, suffix := pattern, ""
	if star := lastIndex(pattern, '*'); star >= 0 {
		prefix, suffix = pattern[:star], pattern[star+1:]
	}
	for {
		digits := ""
		for n := sched.Random(); n > 0; n /= 10 {
			digits = string(rune('0'+n%10)) + digits
		}
		name := joinNames(dir, prefix+digits+suffix)
		if err := create(name); err == nil {
			return name, nil
		} else if !IsExist(err) {
			return "", err
		}
	}
}
