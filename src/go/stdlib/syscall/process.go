package syscall

import "internal/sched"

// The descriptors of the standard streams.
var (
	Stdin  = 0
	Stdout = 1
	Stderr = 2
)

// The flags for opening a file.
const (
	O_RDONLY = 0x0
	O_WRONLY = 0x1
	O_RDWR   = 0x2
	O_CREAT  = 0x40
	O_EXCL   = 0x80
	O_TRUNC  = 0x200
	O_APPEND = 0x400
	O_SYNC   = 0x101000
)

// Getpid returns the program's process id.
func Getpid() (pid int) { return 4242 }

// Getppid returns the id of the process that started the program.
func Getppid() (ppid int) { return 1 }

// Exit ends the program at once with the given status.
func Exit(code int) { sched.Exit(code & 0xff) }
