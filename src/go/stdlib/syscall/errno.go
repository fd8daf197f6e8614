// Package syscall has the operating system's error numbers and signals. No system calls can be made here.
package syscall

import (
	"errors"
	"internal/sched"
	"io/fs"
)

// Errno is an error number from the operating system.
type Errno uintptr

// The error numbers of Linux that programs commonly meet.
const (
	EPERM         = Errno(1)
	ENOENT        = Errno(2)
	ESRCH         = Errno(3)
	EINTR         = Errno(4)
	EIO           = Errno(5)
	ENXIO         = Errno(6)
	E2BIG         = Errno(7)
	ENOEXEC       = Errno(8)
	EBADF         = Errno(9)
	ECHILD        = Errno(10)
	EAGAIN        = Errno(11)
	ENOMEM        = Errno(12)
	EACCES        = Errno(13)
	EFAULT        = Errno(14)
	ENOTBLK       = Errno(15)
	EBUSY         = Errno(16)
	EEXIST        = Errno(17)
	EXDEV         = Errno(18)
	ENODEV        = Errno(19)
	ENOTDIR       = Errno(20)
	EISDIR        = Errno(21)
	EINVAL        = Errno(22)
	ENFILE        = Errno(23)
	EMFILE        = Errno(24)
	ENOTTY        = Errno(25)
	ETXTBSY       = Errno(26)
	EFBIG         = Errno(27)
	ENOSPC        = Errno(28)
	ESPIPE        = Errno(29)
	EROFS         = Errno(30)
	EMLINK        = Errno(31)
	EPIPE         = Errno(32)
	EDOM          = Errno(33)
	ERANGE        = Errno(34)
	EDEADLK       = Errno(35)
	ENAMETOOLONG  = Errno(36)
	ENOLCK        = Errno(37)
	ENOSYS        = Errno(38)
	ENOTEMPTY     = Errno(39)
	ELOOP         = Errno(40)
	ENOTSUP       = Errno(95)
	EADDRINUSE    = Errno(98)
	EADDRNOTAVAIL = Errno(99)
	ECONNABORTED  = Errno(103)
	ECONNRESET    = Errno(104)
	ETIMEDOUT     = Errno(110)
	ECONNREFUSED  = Errno(111)
	EWOULDBLOCK   = EAGAIN
	EOPNOTSUPP    = ENOTSUP
)

// Error returns the system's description of e.
func (e Errno) Error() string {
	switch e {
	case EPERM:
		return "operation not permitted"
	case ENOENT:
		return "no such file or directory"
	case ESRCH:
		return "no such process"
	case EINTR:
		return "interrupted system call"
	case EIO:
		return "input/output error"
	case ENXIO:
		return "no such device or address"
	case E2BIG:
		return "argument list too long"
	case ENOEXEC:
		return "exec format error"
	case EBADF:
		return "bad file descriptor"
	case ECHILD:
		return "no child processes"
	case EAGAIN:
		return "resource temporarily unavailable"
	case ENOMEM:
		return "cannot allocate memory"
	case EACCES:
		return "permission denied"
	case EFAULT:
		return "bad address"
	case ENOTBLK:
		return "block device required"
	case EBUSY:
		return "device or resource busy"
	case EEXIST:
		return "file exists"
	case EXDEV:
		return "invalid cross-device link"
	case ENODEV:
		return "no such device"
	case ENOTDIR:
		return "not a directory"
	case EISDIR:
		return "is a directory"
	case EINVAL:
		return "invalid argument"
	case ENFILE:
		return "too many open files in system"
	case EMFILE:
		return "too many open files"
	case ENOTTY:
		return "inappropriate ioctl for device"
	case ETXTBSY:
		return "text file busy"
	case EFBIG:
		return "file too large"
	case ENOSPC:
		return "no space left on device"
	case ESPIPE:
		return "illegal seek"
	case EROFS:
		return "read-only file system"
	case EMLINK:
		return "too many links"
	case EPIPE:
		return "broken pipe"
	case EDOM:
		return "numerical argument out of domain"
	case ERANGE:
		return "numerical result out of range"
	case EDEADLK:
		return "resource deadlock avoided"
	case ENAMETOOLONG:
		return "file name too long"
	case ENOLCK:
		return "no locks available"
	case ENOSYS:
		return "function not implemented"
	case ENOTEMPTY:
		return "directory not empty"
	case ELOOP:
		return "too many levels of symbolic links"
	case ENOTSUP:
		return "operation not supported"
	case EADDRINUSE:
		return "address already in use"
	case EADDRNOTAVAIL:
		return "cannot assign requested address"
	case ECONNABORTED:
		return "software caused connection abort"
	case ECONNRESET:
		return "connection reset by peer"
	case ETIMEDOUT:
		return "connection timed out"
	case ECONNREFUSED:
		return "connection refused"
	}
	const lastKnownToLinux = 133
	if e != 0 && e <= lastKnownToLinux {
		sched.Unsupported("the text of syscall.Errno(" + decimal(int(e)) + ")")
	}
	return "errno " + decimal(int(e))
}

// Is lets errors.Is match e with the general errors of io/fs, such as fs.ErrNotExist.
func (e Errno) Is(target error) bool {
	switch e {
	case ENOENT:
		return target == fs.ErrNotExist
	case EEXIST, ENOTEMPTY:
		return target == fs.ErrExist
	case EACCES, EPERM:
		return target == fs.ErrPermission
	case ENOSYS, ENOTSUP:
		return target == errors.ErrUnsupported
	}
	return false
}

// Timeout reports whether e says that something took too long.
func (e Errno) Timeout() bool { return e == EAGAIN || e == ETIMEDOUT }

// Temporary reports whether trying again might succeed.
func (e Errno) Temporary() bool { return e.Timeout() || e == EINTR || e == EMFILE || e == ENFILE }

func decimal(n int) string
