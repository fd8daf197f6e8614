package path

import (
	"errors"
	"unicode/utf8"
)

// ErrBadPattern says that a pattern is malformed.
var ErrBadPattern = errors.New("syntax error in pattern")

// A term is one part of a pattern: *, ?, a [class] of ranges, or a literal byte.
type term struct {
	kind    byte
	literal byte
	negated bool
	ranges  [][2]rune
}

// Match reports whether all of name fits a shell pattern: * is any run of characters but
// a slash, ? is one such character, [a-z] and [^a-z] are classes, and \ escapes.
func Match(pattern, name string) (matched bool, err error) {
	terms, ok := parsePattern(pattern)
	if !ok {
		return false, ErrBadPattern
	}
	// Following every position that the terms so far can reach needs no backtracking.
	reached := make([]bool, len(name)+1)
	reached[0] = true
	for _, t := range terms {
		next := make([]bool, len(reached))
		for at, here := range reached {
			if t.kind == '*' {
				next[at] = here || at > 0 && next[at-1] && name[at-1] != '/'
			} else if size := t.width(name[at:]); here && size > 0 {
				next[at+size] = true
			}
		}
		reached = next
	}
	return reached[len(name)], nil
}

// width returns how many bytes at the start of s the term matches, or 0.
func (t term) width(s string) int {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case s == "":
	case t.kind == '?':
		if r != '/' {
			return size
		}
	case t.kind == '[':
		inside := false
		for _, span := range t.ranges {
			inside = inside || span[0] <= r && r <= span[1]
		}
		if inside != t.negated {
			return size
		}
	case s[0] == t.literal:
		return 1
	}
	return 0
}

func parsePattern(pattern string) (terms []term, ok bool) {
	for pattern != "" {
		var t term
		c := pattern[0]
		pattern = pattern[1:]
		switch c {
		case '*', '?':
			t.kind = c
		case '[':
			if t, pattern, ok = parseClass(pattern); !ok {
				return nil, false
			}
		case '\\':
			if pattern == "" {
				return nil, false
			}
			t.literal, pattern = pattern[0], pattern[1:]
		default:
			t.literal = c
		}
		terms = append(terms, t)
	}
	return terms, true
}

func parseClass(s string) (t term, rest string, ok bool) {
	t.kind = '['
	if t.negated = s != "" && s[0] == '^'; t.negated {
		s = s[1:]
	}
	for {
		var low, high rune
		if low, s, ok = classMember(s); ok && s[0] == '-' {
			high, s, ok = classMember(s[1:])
		} else {
			high = low
		}
		if !ok {
			return t, "", false
		}
		t.ranges = append(t.ranges, [2]rune{low, high})
		if s[0] == ']' {
			return t, s[1:], true
		}
	}
}

// classMember reads one character of a class. Something must follow it, if only the closing bracket.
func classMember(s string) (r rune, rest string, ok bool) {
	if s == "" || s[0] == '-' || s[0] == ']' {
		return 0, "", false
	}
	if s[0] == '\\' {
		s = s[1:]
	}
	r, size := utf8.DecodeRuneInString(s)
	return r, s[size:], size < len(s) && (r != utf8.RuneError || size > 1)
}
