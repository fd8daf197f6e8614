// Package path works on paths whose parts are separated by slashes, as in URLs.
// It looks only at the text. For files, use path/filepath.
package path

// IsAbs reports whether path begins with a slash.
func IsAbs(path string) bool { return path != "" && path[0] == '/' }

// Split cuts path after its last slash.
func Split(path string) (dir, file string) {
	cut := len(path)
	for cut > 0 && path[cut-1] != '/' {
		cut--
	}
	return path[:cut], path[cut:]
}

// Clean returns the shortest path that means the same, without doubled or trailing
// slashes and with . and .. resolved. The empty path becomes ".".
func Clean(path string) string {
	// Going from the right, each .. cancels the next name that is met.
	kept, ups := "", 0
	for rest := path; rest != ""; {
		dir, name := Split(rest)
		rest = dir[:max(len(dir)-1, 0)]
		switch {
		case name == "" || name == ".":
		case name == "..":
			ups++
		case ups > 0:
			ups--
		default:
			kept = "/" + name + kept
		}
	}
	if IsAbs(path) {
		return max(kept, "/")
	}
	for range ups {
		kept = "/.." + kept
	}
	if kept == "" {
		return "."
	}
	return kept[1:]
}

// Join puts slashes between the elements that are not empty, and cleans the result.
func Join(elem ...string) string {
	joined := ""
	for _, e := range elem {
		if e != "" {
			joined += e + "/"
		}
	}
	if joined == "" {
		return ""
	}
	return Clean(joined)
}

// Dir returns path without its last element, cleaned.
func Dir(path string) string {
	dir, _ := Split(path)
	return Clean(dir)
}

// Base returns the last element of path, ignoring trailing slashes.
func Base(path string) string {
	switch dir, file := Split(path); {
	case file != "":
		return file
	case dir == "":
		return "."
	case dir == "/":
		return dir
	default:
		return Base(dir[:len(dir)-1])
	}
}

// Ext returns the end of the last element, from its last dot on. It is empty if there is no dot.
func Ext(path string) string {
	_, file := Split(path)
	ext := ""
	for i := range len(file) {
		if file[i] == '.' {
			ext = file[i:]
		}
	}
	return ext
}
