package os

import (
	"errors"
	"io/fs"
	"syscall"
)

// The kinds of failure that file operations have. Test for them with errors.Is.
var (
	ErrInvalid    = fs.ErrInvalid
	ErrPermission = fs.ErrPermission
	ErrExist      = fs.ErrExist
	ErrNotExist   = fs.ErrNotExist
	ErrClosed     = fs.ErrClosed

	ErrNoDeadline             = errors.New("file type does not support deadline")
	ErrDeadlineExceeded error = &deadlineError{}
)

type deadlineError struct{}

func (*deadlineError) Error() string   { return "i/o timeout" }
func (*deadlineError) Timeout() bool   { return true }
func (*deadlineError) Temporary() bool { return true }

// PathError is a failure, with the operation and the path that caused it.
type PathError = fs.PathError

// pathError returns nil if err is nil.
func pathError(op, path string, err error) error {
	if err == nil {
		return nil
	}
	return &PathError{Op: op, Path: path, Err: err}
}

// LinkError is a failure of an operation on two paths, such as Rename.
type LinkError struct {
	Op  string
	Old string
	New string
	Err error
}

// Error gives the operation, both paths and the cause.
func (e *LinkError) Error() string { return e.Op + " " + e.Old + " " + e.New + ": " + e.Err.Error() }

// Unwrap returns the cause.
func (e *LinkError) Unwrap() error { return e.Err }

// SyscallError is a failure, with the name of the system call that had it.
type SyscallError struct {
	Syscall string
	Err     error
}

// NewSyscallError returns a SyscallError, or nil if err is nil.
func NewSyscallError(syscall string, err error) error {
	if err == nil {
		return nil
	}
	return &SyscallError{syscall, err}
}

// Error gives the system call and the cause.
func (e *SyscallError) Error() string { return e.Syscall + ": " + e.Err.Error() }

// Unwrap returns the cause.
func (e *SyscallError) Unwrap() error { return e.Err }

// Timeout reports whether the cause is a timeout.
func (e *SyscallError) Timeout() bool { return saysTimeout(e.Err) }

func saysTimeout(err error) bool {
	asked, ok := err.(interface{ Timeout() bool })
	return ok && asked.Timeout()
}

// cause looks inside this package's error types only, which is why errors.Is finds more.
func cause(err error) error {
	switch err.(type) {
	case *PathError, *LinkError, *SyscallError:
		return errors.Unwrap(err)
	}
	return err
}

func isKind(err, kind error) bool {
	if number, ok := cause(err).(syscall.Errno); ok {
		return number.Is(kind)
	}
	return cause(err) == kind
}

// IsExist reports whether err says that a file already exists. Unlike errors.Is, it does not see through fmt.Errorf.
func IsExist(err error) bool { return isKind(err, ErrExist) }

// IsNotExist reports whether err says that a file does not exist. Unlike errors.Is, it does not see through fmt.Errorf.
func IsNotExist(err error) bool { return isKind(err, ErrNotExist) }

// IsPermission reports whether err says that permission was denied. Unlike errors.Is, it does not see through fmt.Errorf.
func IsPermission(err error) bool { return isKind(err, ErrPermission) }

// IsTimeout reports whether err says that something took too long.
func IsTimeout(err error) bool { return saysTimeout(cause(err)) }
