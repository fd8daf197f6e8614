// Package bytes does for byte slices what package strings does for strings, and has Buffer.
package bytes

import (
	"strings"
	"unicode/utf8"
)

// Equal tells whether a and b hold the same bytes. A nil slice equals an empty one.
func Equal(a, b []byte) bool

// Compare orders a and b byte by byte, and returns -1, 0 or +1.
func Compare(a, b []byte) int

// Index returns the position of the first sep in s, or -1.
func Index(s, sep []byte) int

// LastIndex returns the position of the last sep in s, or -1.
func LastIndex(s, sep []byte) int

// IndexByte returns the position of the first c in b, or -1.
func IndexByte(b []byte, c byte) int

// LastIndexByte returns the position of the last c in s, or -1.
func LastIndexByte(s []byte, c byte) int

// EqualFold tells whether s and t are the same UTF-8 text, apart from upper and lower case.
func EqualFold(s, t []byte) bool { return strings.EqualFold(string(s), string(t)) }

// HasPrefix tells whether s starts with prefix.
func HasPrefix(s, prefix []byte) bool { return Equal(s[:min(len(s), len(prefix))], prefix) }

// HasSuffix tells whether s ends with suffix.
func HasSuffix(s, suffix []byte) bool { return Equal(s[max(len(s)-len(suffix), 0):], suffix) }

// Count returns how often sep occurs in s without overlapping. An empty sep occurs once more than s has runes.
func Count(s, sep []byte) int { return strings.Count(string(s), string(sep)) }

// IndexFunc returns the position of the first rune that f accepts, or -1.
func IndexFunc(s []byte, f func(r rune) bool) int {
	for at := 0; at < len(s); {
		r, size := rune(s[at]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRune(s[at:])
		}
		if f(r) {
			return at
		}
		at += size
	}
	return -1
}

// LastIndexFunc returns the position of the last rune that f accepts, or -1.
func LastIndexFunc(s []byte, f func(r rune) bool) int {
	kept := TrimRightFunc(s, func(r rune) bool { return !f(r) })
	if len(kept) == 0 {
		return -1
	}
	_, size := utf8.DecodeLastRune(kept)
	return len(kept) - size
}

func among(chars string) func(rune) bool {
	return func(r rune) bool { return strings.ContainsRune(chars, r) }
}

// IndexRune returns the position of the first r in s, or -1. Looking for utf8.RuneError also finds invalid UTF-8.
func IndexRune(s []byte, r rune) int { return IndexFunc(s, func(c rune) bool { return c == r }) }

// IndexAny returns the position of the first rune of s that is in chars, or -1.
func IndexAny(s []byte, chars string) int { return IndexFunc(s, among(chars)) }

// LastIndexAny returns the position of the last rune of s that is in chars, or -1.
func LastIndexAny(s []byte, chars string) int { return LastIndexFunc(s, among(chars)) }

// Contains tells whether subslice occurs in b.
func Contains(b, subslice []byte) bool { return Index(b, subslice) != -1 }

// ContainsAny tells whether any rune of chars occurs in b.
func ContainsAny(b []byte, chars string) bool { return IndexAny(b, chars) != -1 }

// ContainsRune tells whether r occurs in b.
func ContainsRune(b []byte, r rune) bool { return IndexRune(b, r) != -1 }

// ContainsFunc tells whether f accepts any rune of b.
func ContainsFunc(b []byte, f func(rune) bool) bool { return IndexFunc(b, f) != -1 }
