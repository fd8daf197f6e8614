// Package strings searches, splits and changes text. Positions count bytes, not
// characters, and no function alters its argument: each returns a new string.
package strings

import (
	"unicode"
	"unicode/utf8"
)

// Index returns the byte position of the first substr in s, or -1.
func Index(s, substr string) int

// LastIndex returns the byte position of the last substr in s, or -1.
func LastIndex(s, substr string) int

// IndexByte returns the position of the first c in s, or -1.
func IndexByte(s string, c byte) int

// LastIndexByte returns the position of the last c in s, or -1.
func LastIndexByte(s string, c byte) int

// HasPrefix tells whether s starts with prefix.
func HasPrefix(s, prefix string) bool

// HasSuffix tells whether s ends with suffix.
func HasSuffix(s, suffix string) bool

// occurrences counts the places, not overlapping, of a substr that is not empty.
func occurrences(s, substr string) int

// Count returns how often substr occurs in s without overlapping. An empty substr
// occurs once more than s has runes.
func Count(s, substr string) int {
	if substr == "" {
		return utf8.RuneCountInString(s) + 1
	}
	return occurrences(s, substr)
}

// IndexRune returns the byte position of the first r in s, or -1. Looking for
// utf8.RuneError also finds invalid UTF-8.
func IndexRune(s string, r rune) int {
	if r == utf8.RuneError {
		return IndexFunc(s, func(c rune) bool { return c == r })
	}
	if !utf8.ValidRune(r) {
		return -1
	}
	return Index(s, string(r))
}

// IndexAny returns the byte position of the first rune of s that is in chars, or -1.
func IndexAny(s, chars string) int {
	for at, r := range s {
		if ContainsRune(chars, r) {
			return at
		}
	}
	return -1
}

// LastIndexAny returns the byte position of the last rune of s that is in chars, or -1.
func LastIndexAny(s, chars string) int { return LastIndexFunc(s, among(chars)) }

func among(chars string) func(rune) bool {
	return func(r rune) bool { return ContainsRune(chars, r) }
}

// IndexFunc returns the byte position of the first rune that f accepts, or -1.
func IndexFunc(s string, f func(rune) bool) int {
	for at, r := range s {
		if f(r) {
			return at
		}
	}
	return -1
}

// LastIndexFunc returns the byte position of the last rune that f accepts, or -1.
func LastIndexFunc(s string, f func(rune) bool) int {
	for s != "" {
		r, size := utf8.DecodeLastRuneInString(s)
		s = s[:len(s)-size]
		if f(r) {
			return len(s)
		}
	}
	return -1
}

// Contains tells whether substr occurs in s. Every string contains "".
func Contains(s, substr string) bool { return Index(s, substr) != -1 }

// ContainsAny tells whether any rune of chars occurs in s.
func ContainsAny(s, chars string) bool { return IndexAny(s, chars) != -1 }

// ContainsRune tells whether r occurs in s.
func ContainsRune(s string, r rune) bool { return IndexRune(s, r) != -1 }

// ContainsFunc tells whether f accepts any rune of s.
func ContainsFunc(s string, f func(rune) bool) bool { return IndexFunc(s, f) != -1 }

// Compare orders a and b byte by byte, and returns -1, 0 or +1.
func Compare(a, b string) int {
	switch {
	case a < b:
		return -1
	case a == b:
		return 0
	}
	return +1
}

// EqualFold tells whether s and t are the same text, apart from upper and lower case.
func EqualFold(s, t string) bool {
	for _, mine := range s {
		theirs, size := utf8.DecodeRuneInString(t)
		if size == 0 || !foldsTo(mine, theirs) {
			return false
		}
		t = t[size:]
	}
	return t == ""
}

func foldsTo(from, to rune) bool {
	for r := from; r != to; {
		if r = unicode.SimpleFold(r); r == from {
			return false
		}
	}
	return true
}
