package strings

import (
	"unicode"
	"unicode/utf8"
)

// CutPrefix returns s without prefix, and whether s started with it.
func CutPrefix(s, prefix string) (after string, found bool) {
	after = TrimPrefix(s, prefix)
	return after, len(after) == len(s)-len(prefix)
}

// CutSuffix returns s without suffix, and whether s ended with it.
func CutSuffix(s, suffix string) (before string, found bool) {
	before = TrimSuffix(s, suffix)
	return before, len(before) == len(s)-len(suffix)
}

// TrimPrefix removes prefix from the start of s, once, if it is there.
func TrimPrefix(s, prefix string) string {
	if !HasPrefix(s, prefix) {
		return s
	}
	return s[len(prefix):]
}

// TrimSuffix removes suffix from the end of s, once, if it is there.
func TrimSuffix(s, suffix string) string {
	if !HasSuffix(s, suffix) {
		return s
	}
	return s[:len(s)-len(suffix)]
}

// TrimLeftFunc removes from the start of s all the runes that f accepts.
func TrimLeftFunc(s string, f func(rune) bool) string {
	for at, r := range s {
		if !f(r) {
			return s[at:]
		}
	}
	return ""
}

// TrimRightFunc removes from the end of s all the runes that f accepts.
func TrimRightFunc(s string, f func(rune) bool) string {
	for s != "" {
		r, size := utf8.DecodeLastRuneInString(s)
		if !f(r) {
			break
		}
		s = s[:len(s)-size]
	}
	return s
}

// TrimFunc removes from both ends of s all the runes that f accepts.
func TrimFunc(s string, f func(rune) bool) string { return TrimRightFunc(TrimLeftFunc(s, f), f) }

// Trim removes from both ends of s all the runes that are in cutset.
func Trim(s, cutset string) string { return TrimFunc(s, among(cutset)) }

// TrimLeft removes from the start of s all the runes that are in cutset, which is
// a set and not a prefix: for that, use TrimPrefix.
func TrimLeft(s, cutset string) string { return TrimLeftFunc(s, among(cutset)) }

// TrimRight removes from the end of s all the runes that are in cutset, which is
// a set and not a suffix: for that, use TrimSuffix.
func TrimRight(s, cutset string) string { return TrimRightFunc(s, among(cutset)) }

// TrimSpace removes white space, newlines included, from both ends of s.
func TrimSpace(s string) string {
	start, end := 0, len(s)
	for start < end && isASCIISpace(s[start]) {
		start++
	}
	for start < end && isASCIISpace(s[end-1]) {
		end--
	}
	if start < end && s[start]|s[end-1] >= utf8.RuneSelf {
		return TrimFunc(s[start:end], unicode.IsSpace)
	}
	return s[start:end]
}

func isASCIISpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }
