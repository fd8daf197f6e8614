package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"syscall"
	"time"
)

func show(results ...any) {
	err, _ := results[len(results)-1].(error)
	fmt.Printf("%T %v | %v %v %v\n", err, err, os.IsNotExist(err), os.IsExist(err), errors.Is(err, fs.ErrClosed))
}

func main() {
	dir, _ := os.MkdirTemp("", "errors")
	defer os.RemoveAll(dir)
	os.Chdir(dir)
	os.Mkdir("d", 0o755)
	os.WriteFile("d/f", []byte("hi"), 0o644)
	os.Symlink("loop", "loop")

	for _, name := range []string{"", "d", "d/f/", "d/f/g", "none", "none/x", "loop"} {
		show(os.ReadFile(name))
		show(os.Stat(name))
		show(os.ReadDir(name))
		show(os.Readlink(name))
		show(os.OpenFile(name, os.O_WRONLY, 0))
		show(os.Truncate(name, 1))
	}
	show(os.Remove("d"))
	show(os.Remove("."))
	show(os.RemoveAll("."))
	show(os.RemoveAll("none"))
	show(os.Mkdir("d", 0o755))
	show(os.Mkdir("x/y", 0o755))
	show(os.MkdirAll("d/f/g", 0o755))
	show(os.MkdirAll("", 0o755))
	show(os.Rename("d/f", "d"))
	show(os.Rename("d", "d/x"))
	show(os.Rename("none", "x"))
	show(os.Create("new/"))
	show(os.OpenFile("d/f", os.O_CREATE|os.O_EXCL, 0o600))
	show(os.Link("d", "e"))
	show(os.Chdir("d/f"))
	show(os.CreateTemp("", "a/b"))
	show(os.MkdirTemp("none", "a"))
	show(os.Setenv("a=b", "c"))

	f, _ := os.Open("d/f")
	for range 2 {
		show(f.WriteString("x"))
		show(f.Seek(-1, 0))
		show(f.ReadAt(nil, -1))
		show(f.Truncate(0))
		show(f.ReadDir(0))
		show(f.SetDeadline(time.Now()))
		show(f.Sync())
		show(f.Close())
	}
	f, err := os.Open("none")
	show(f.Close())
	show(f.Read(nil))
	var pathErr *fs.PathError
	fmt.Println(errors.As(err, &pathErr), errors.Is(err, syscall.ENOENT), os.IsNotExist(fmt.Errorf("%w", err)))
	fmt.Printf("%#v\n", pathErr)

	root, _ := os.OpenRoot("d")
	os.Symlink("..", "d/up")
	for _, name := range []string{"f", "../d/f", "/f", "up/d/f", "none"} {
		show(root.ReadFile(name))
		show(root.Stat(name))
	}
	show(root.MkdirAll("../x", 0o755))
	show(root.Rename("x", "y"))
	root.Close()
	show(root.Open("f"))
}
