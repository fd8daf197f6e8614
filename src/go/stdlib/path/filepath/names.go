// Package filepath works on the paths of files, and walks trees of them. Here the separator is a slash.
package filepath

import (
	"errors"
	"io/fs"
	"os"
	slashed "path"
	"strings"
	"syscall"
)

// The characters between the parts of a path, and between the paths of a list such as $PATH.
const (
	Separator     = os.PathSeparator
	ListSeparator = os.PathListSeparator
)

// Clean returns the shortest path that means the same, with . and .. resolved. The empty path becomes ".".
func Clean(path string) string { return slashed.Clean(path) }

// Join puts separators between the elements that are not empty, and cleans the result.
func Join(elem ...string) string { return slashed.Join(elem...) }

// Split cuts path after its last separator.
func Split(path string) (dir, file string) { return slashed.Split(path) }

// Dir returns path without its last element, cleaned.
func Dir(path string) string { return slashed.Dir(path) }

// Base returns the last element of path, ignoring trailing separators.
func Base(path string) string { return slashed.Base(path) }

// Ext returns the end of the last element, from its last dot on. It is empty if there is no dot.
func Ext(path string) string { return slashed.Ext(path) }

// IsAbs reports whether path begins at the root.
func IsAbs(path string) bool { return slashed.IsAbs(path) }

// ToSlash replaces the system's separators with slashes, which on Linux changes nothing.
func ToSlash(path string) string { return path }

// FromSlash replaces slashes with the system's separator, which on Linux changes nothing.
func FromSlash(path string) string { return path }

// VolumeName returns a leading drive such as "C:" on Windows. On Linux it is always empty.
func VolumeName(path string) string { return "" }

// HasPrefix reports whether p begins with prefix, as text. It is deprecated, since it ignores where elements end.
func HasPrefix(p, prefix string) bool { return strings.HasPrefix(p, prefix) }

// SplitList splits a list of paths such as $PATH. An empty list has no elements.
func SplitList(path string) []string {
	if path == "" {
		return []string{}
	}
	return strings.Split(path, string(ListSeparator))
}

// IsLocal reports whether path is relative and stays within the directory in which it starts.
func IsLocal(path string) bool {
	return path != "" && !IsAbs(path) && !strings.HasPrefix(Clean(path)+"/", "../")
}

// Localize turns a path that satisfies fs.ValidPath into one for the operating system.
func Localize(path string) (string, error) {
	if !fs.ValidPath(path) || strings.Contains(path, "\x00") {
		return "", errors.New("invalid path")
	}
	return path, nil
}

// Abs returns path as a clean absolute path, joined to the working directory if need be.
func Abs(path string) (string, error) {
	if IsAbs(path) {
		return Clean(path), nil
	}
	dir, err := os.Getwd()
	if err != nil {
		return "", err
	}
	return Join(dir, path), nil
}

func elements(path string) []string {
	if path = strings.TrimPrefix(Clean(path), "/"); path == "" || path == "." {
		return nil
	}
	return strings.Split(path, "/")
}

// Rel returns the path that leads from basePath to targPath. Both must be absolute, or both relative.
func Rel(basePath, targPath string) (string, error) {
	from, to := elements(basePath), elements(targPath)
	for len(from) > 0 && len(to) > 0 && from[0] == to[0] {
		from, to = from[1:], to[1:]
	}
	if IsAbs(basePath) != IsAbs(targPath) || len(from) > 0 && from[0] == ".." {
		return "", errors.New("Rel: can't make " + targPath + " relative to " + basePath)
	}
	return Clean(strings.Repeat("../", len(from)) + strings.Join(to, "/")), nil
}

// EvalSymlinks returns path with every symbolic link replaced by what it points to.
func EvalSymlinks(path string) (string, error) {
	resolved, rest, links := "", "", 0
	follow := func(route string) {
		if rest = route; IsAbs(route) {
			resolved = "/"
		}
	}
	for follow(path); rest != ""; rest = strings.TrimPrefix(rest, "/") {
		name, _, _ := strings.Cut(rest, "/")
		if rest = rest[len(name):]; name == "" {
			continue
		}
		next := Join(resolved, name)
		info, err := os.Lstat(next)
		if err != nil {
			return "", err
		}
		if info.Mode()&fs.ModeSymlink == 0 {
			if !info.IsDir() && rest != "" {
				return "", syscall.ENOTDIR
			}
			resolved = next
			continue
		}
		if links++; links > 255 {
			return "", errors.New("EvalSymlinks: too many links")
		}
		target, _ := os.Readlink(next)
		follow(target + rest)
	}
	return Clean(resolved), nil
}
