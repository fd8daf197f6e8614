package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"testing/fstest"
)

func survey(fsys fs.FS) {
	fmt.Println(fs.WalkDir(fsys, ".", func(name string, d fs.DirEntry, err error) error {
		fmt.Println(name, d.IsDir(), d.Type(), err)
		if name == "skip" || name == "docs/b.md" {
			return fs.SkipDir
		}
		return nil
	}))
	for _, pattern := range []string{"*", "*/*.md", "docs/[ab]*", "a.txt", "none", "["} {
		fmt.Println(fs.Glob(fsys, pattern))
	}
	docs, _ := fs.Sub(fsys, "docs")
	fmt.Println(fs.ReadDir(docs, "."))
	fmt.Println(fs.ReadFile(fsys, "link"))
	fmt.Println(fs.ReadLink(fsys, "link"))
	for _, name := range []string{"a.md", "missing", "../a.txt"} {
		data, err := fs.ReadFile(docs, name)
		fmt.Printf("%q %v %v\n", data, err, errors.Is(err, fs.ErrNotExist))
	}
}

func main() {
	files := fstest.MapFS{
		"a.txt":       {Data: []byte("A"), Mode: 0o640},
		"link":        {Data: []byte("docs/a.md"), Mode: fs.ModeSymlink},
		"docs/a.md":   {Data: []byte("doc")},
		"docs/b.md":   {},
		"docs/c.md":   {},
		"skip/hidden": {},
	}
	survey(files)
	fmt.Println(fs.Stat(files, "a.txt"))
	fmt.Println(fs.Stat(files, "docs"))
	fmt.Println(fs.ReadDir(files, "a.txt"))

	dir, _ := os.MkdirTemp("", "copy")
	defer os.RemoveAll(dir)
	os.Chdir(dir)
	fmt.Println(os.CopyFS("copy", files), os.CopyFS("copy", files))
	survey(os.DirFS("copy"))
	for _, name := range []string{"", ".", "a/b", "a//b", "/a", "a/", "./a", "a/..", "\xff"} {
		fmt.Print(fs.ValidPath(name), " ")
	}
	fmt.Println(fs.ModeDir|0o755, fs.ModeSymlink|fs.ModeSticky|0o421, fs.FileMode(0))
}
