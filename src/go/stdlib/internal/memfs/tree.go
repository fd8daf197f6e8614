// Package memfs is the file system that a program sees: a tree in memory that fails as Linux does.
// The program's user owns every file, so only the owner's permission bits count.
package memfs

import (
	"errors"
	"io/fs"
	"syscall"
	"time"
)

// Home is the user's directory, in which a program starts.
const Home = "/home/gopher"

// The owner's permissions.
const (
	Readable   fs.FileMode = 0o400
	Writable   fs.FileMode = 0o200
	Searchable fs.FileMode = 0o100
)

// Device says what a node is connected to, if it does not hold its own bytes.
type Device int

// The devices.
const (
	None Device = iota
	Stdin
	Stdout
	Stderr
	Null
	Pipe
)

// Node is a file, directory, symbolic link or device.
type Node struct {
	Mode     fs.FileMode
	Modified time.Time
	Device   Device
	Data     []byte           // a file's contents or a link's target
	Entries  map[string]*Node // a directory's
	parent   *Node            // a directory's; nil once it has been removed
}

// NewNode returns a node that is in no directory.
func NewNode(mode fs.FileMode, device Device) *Node {
	n := &Node{Mode: mode, Device: device}
	if mode.IsDir() {
		n.Entries = map[string]*Node{}
	}
	n.Touch()
	return n
}

// Touch records that n has just changed.
func (n *Node) Touch() { n.Modified = time.Now().Round(0) }

// Resize cuts a file's contents, or extends them with zeros.
func (n *Node) Resize(size int) {
	if size <= len(n.Data) {
		n.Data = n.Data[:size]
	} else {
		n.Data = append(n.Data, make([]byte, size-len(n.Data))...)
	}
	n.Touch()
}

func (n *Node) attach(name string, child *Node) *Node {
	n.Entries[name] = child
	child.parent = n
	n.Touch()
	return child
}

// Path returns a directory's absolute path, unless it has been removed.
func (n *Node) Path() (path string, err error) {
	if n == root {
		return "/", nil
	}
	for ; n != root; n = n.parent {
		if n.parent == nil {
			return "", syscall.ENOENT
		}
		for name, sibling := range n.parent.Entries {
			if sibling == n {
				path = "/" + name + path
			}
		}
	}
	return path, nil
}

var root, workingDir *Node

// Current returns the view from the working directory. The tree is built on first use.
func Current() View {
	if root == nil {
		dir := func() *Node { return NewNode(fs.ModeDir|0o755, None) }
		root = dir()
		root.parent = root
		root.attach("tmp", NewNode(fs.ModeDir|fs.ModeSticky|0o777, None))
		workingDir = root.attach("home", dir()).attach("gopher", dir())
		dev := root.attach("dev", dir())
		for i, name := range []string{"stdin", "stdout", "stderr", "null"} {
			dev.attach(name, NewNode(fs.ModeDevice|fs.ModeCharDevice|0o666, Stdin+Device(i)))
		}
	}
	return View{Dir: workingDir}
}

// Enter makes dir the working directory.
func Enter(dir *Node) error {
	if err := dir.searchable(); err != nil {
		return err
	}
	workingDir = dir
	return nil
}

func (n *Node) searchable() error {
	switch {
	case !n.Mode.IsDir():
		return syscall.ENOTDIR
	case n.Mode&Searchable == 0:
		return syscall.EACCES
	}
	return nil
}

// View is where relative paths begin. A confined view refuses paths that lead out of Dir.
type View struct {
	Dir      *Node
	Confined bool
}

// A place is where a path leads: a name in a directory, and the node that has it, if any.
type place struct {
	dir      *Node
	name     string
	node     *Node
	wantsDir bool // the path ended in a slash
}

const (
	maxLinks = 40
	maxName  = 255
)

// locate walks path. A symbolic link at its end is followed only if follow is set.
func (v View) locate(path string, follow bool) (place, error) {
	if path == "" {
		return place{}, syscall.ENOENT
	}
	escapes := func() (place, error) { return place{}, errors.New("path escapes from parent") }
	at := place{node: v.Dir, name: "."}
	for links := 0; path != ""; {
		if path[0] == '/' {
			if v.Confined {
				return escapes()
			}
			at.dir, at.node = root, root
			_, path, _ = firstName(path)
			continue
		}
		if at.node == nil {
			return place{}, syscall.ENOENT
		}
		if err := at.node.searchable(); err != nil {
			return place{}, err
		}
		at.dir = at.node
		at.name, path, at.wantsDir = firstName(path)
		switch {
		case len(at.name) > maxName:
			return place{}, syscall.ENAMETOOLONG
		case at.name == ".." && v.Confined && at.dir == v.Dir:
			return escapes()
		case at.name == "..":
			at.node = at.dir.parent
		case at.name != ".":
			at.node = at.dir.Entries[at.name]
		}
		if at.node != nil && at.node.Mode&fs.ModeSymlink != 0 && (follow || at.wantsDir) {
			if links++; links > maxLinks {
				return place{}, syscall.ELOOP
			}
			if at.wantsDir {
				path = "/" + path
			}
			path, at.node = string(at.node.Data)+path, at.dir
		}
	}
	if at.wantsDir && at.node != nil && !at.node.Mode.IsDir() {
		return place{}, syscall.ENOTDIR
	}
	return at, nil
}

// firstName cuts path at its first run of slashes.
func firstName(path string) (name, rest string, slash bool) {
	end := 0
	for end < len(path) && path[end] != '/' {
		end++
	}
	next := end
	for next < len(path) && path[next] == '/' {
		next++
	}
	return path[:end], path[next:], next > end
}
