// Package os gives a program its arguments, environment, standard streams and files.
// Here the files live in memory, and last only for one run.
package os

import (
	"errors"
	"internal/memfs"
	"internal/sched"
	"syscall"
)

// Args is the command line. Args[0] is the program's name.
var Args []string = sched.Args()

// Exit ends the program at once with the given status; 0 means success. Deferred calls do not run.
func Exit(code int) { syscall.Exit(code) }

const userID = 1000

// Getuid returns the number of the user who runs the program.
func Getuid() int { return userID }

// Geteuid returns the number of the user whose rights the program has.
func Geteuid() int { return userID }

// Getgid returns the number of the user's group.
func Getgid() int { return userID }

// Getegid returns the number of the group whose rights the program has.
func Getegid() int { return userID }

// Getgroups returns the numbers of all the user's groups.
func Getgroups() ([]int, error) { return []int{userID}, nil }

// Getpid returns the program's process id.
func Getpid() int { return syscall.Getpid() }

// Getppid returns the id of the process that started the program.
func Getppid() int { return syscall.Getppid() }

// Getpagesize returns the size of a page of memory.
func Getpagesize() int { return 4096 }

// Hostname returns the machine's name.
func Hostname() (name string, err error) { return "gocoach", nil }

// Executable returns the path of the running program.
func Executable() (string, error) { return memfs.Home + "/main", nil }

// Signal is something that the operating system can send to a process.
type Signal interface {
	String() string
	Signal()
}

// The signals that every system has. Interrupt is what Ctrl-C sends.
var (
	Interrupt Signal = syscall.SIGINT
	Kill      Signal = syscall.SIGKILL
)

// ErrProcessDone says that a process has already ended.
var ErrProcessDone = errors.New("os: process already finished")

// Process is a running program. Here the only one is this program itself.
type Process struct{ Pid int }

// FindProcess returns the process with the given id.
func FindProcess(pid int) (*Process, error) { return &Process{pid}, nil }

// Signal sends sig to the process.
func (p *Process) Signal(sig Signal) error {
	number, ok := sig.(syscall.Signal)
	if !ok {
		return errors.New("os: unsupported signal type")
	}
	if syscall.Kill(p.Pid, number) != nil {
		return ErrProcessDone
	}
	return nil
}

// Kill ends the process at once.
func (p *Process) Kill() error { return p.Signal(Kill) }

// Release gives up p, which can no longer be used.
func (p *Process) Release() error {
	p.Pid = -1
	return nil
}
