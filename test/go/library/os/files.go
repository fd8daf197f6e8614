package main

import (
	"fmt"
	"io"
	"io/ioutil"
	"os"
	"path/filepath"
	"strings"
	"time"
)

func dump(name string) {
	data, err := os.ReadFile(name)
	fmt.Printf("%s %q %v\n", name, data, err)
}

func main() {
	dir, _ := os.MkdirTemp("", "files-*-x")
	defer os.RemoveAll(dir)
	os.Chdir(dir)
	here, _ := os.Getwd()
	fmt.Println(here == dir, strings.HasSuffix(dir, "-x"))

	f, _ := os.Create("notes.txt")
	fmt.Fprintln(f, "hello, world")
	f.WriteAt([]byte("J"), 0)
	fmt.Println(f.Seek(-6, io.SeekEnd))
	f.WriteString("there, all")
	f.Seek(2, io.SeekCurrent)
	f.Write([]byte("!"))
	io.NewOffsetWriter(f, 1).Write([]byte("E"))
	dump(f.Name())
	f.Truncate(5)
	f.Seek(0, io.SeekStart)
	fmt.Println(io.Copy(os.Stdout, f))
	fmt.Println(f.Read(make([]byte, 1)))

	log, _ := os.OpenFile("notes.txt", os.O_APPEND|os.O_WRONLY, 0)
	log.WriteString("+1")
	fmt.Println(log.WriteAt(nil, 0))
	log, _ = os.OpenFile("notes.txt", os.O_WRONLY, 0)
	log.WriteString("no")
	dump("notes.txt")

	os.MkdirAll("a/b/c", 0o755)
	os.Link("notes.txt", "a/hard")
	os.Symlink("../../notes.txt", "a/b/soft")
	os.Symlink("a/b", "short")
	os.Chmod("a/hard", 0o600)
	os.Chtimes("a/hard", time.Time{}, time.Unix(1e9, 0))
	one, _ := os.Stat("notes.txt")
	other, _ := os.Stat("short/soft")
	fmt.Println(os.SameFile(one, other), other.Name(), other.Size(), other.Mode(), other.ModTime().UTC())
	fmt.Println(filepath.EvalSymlinks("short/soft"))
	fmt.Println(filepath.EvalSymlinks("short/../b/c"))
	fmt.Println(filepath.EvalSymlinks("short/soft/"))
	fmt.Println(filepath.Glob("./*/b/*"))
	filepath.Walk(".", func(path string, info os.FileInfo, err error) error {
		fmt.Println(path, info.Mode().Type(), err)
		return nil
	})
	filepath.WalkDir("none", func(path string, d os.DirEntry, err error) error {
		fmt.Println(path, d, err)
		return nil
	})
	os.Rename("a", "z")
	os.Remove("notes.txt")
	dump("z/hard")
	dump("z/b/soft")
	infos, _ := ioutil.ReadDir("z")
	entries, _ := os.ReadDir(".")
	info, err := entries[1].Info()
	fmt.Println(len(infos), infos[1].Name(), entries, info.IsDir(), err)
	fmt.Println(os.RemoveAll("z"), os.WriteFile(os.DevNull, []byte("gone"), 0))
	fmt.Println(os.ReadDir("."))
}
