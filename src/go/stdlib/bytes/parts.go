package bytes

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Cut returns the parts of s before and after the first sep, and whether there is one.
// If there is none, it returns s, nil and false.
func Cut(s, sep []byte) (before, after []byte, found bool) {
	at := Index(s, sep)
	if at == -1 {
		return s, nil, false
	}
	return s[:at], s[at+len(sep):], true
}

// CutPrefix returns s without prefix, and whether s started with it.
func CutPrefix(s, prefix []byte) (after []byte, found bool) {
	if found = HasPrefix(s, prefix); found {
		s = s[len(prefix):]
	}
	return s, found
}

// CutSuffix returns s without suffix, and whether s ended with it.
func CutSuffix(s, suffix []byte) (before []byte, found bool) {
	if found = HasSuffix(s, suffix); found {
		s = s[:len(s)-len(suffix)]
	}
	return s, found
}

// TrimPrefix returns the part of s after prefix, or s if it does not start so.
func TrimPrefix(s, prefix []byte) []byte {
	after, _ := CutPrefix(s, prefix)
	return after
}

// TrimSuffix returns the part of s before suffix, or s if it does not end so.
func TrimSuffix(s, suffix []byte) []byte {
	before, _ := CutSuffix(s, suffix)
	return before
}

// TrimLeftFunc returns the part of s after the leading runes that f accepts.
func TrimLeftFunc(s []byte, f func(r rune) bool) []byte {
	if start := IndexFunc(s, func(r rune) bool { return !f(r) }); start != -1 {
		return s[start:]
	}
	return nil
}

// TrimRightFunc returns the part of s before the trailing runes that f accepts.
func TrimRightFunc(s []byte, f func(r rune) bool) []byte {
	for {
		r, size := utf8.DecodeLastRune(s)
		if size == 0 || !f(r) {
			return s
		}
		s = s[:len(s)-size]
	}
}

// TrimFunc returns the part of s between the leading and trailing runes that f accepts.
func TrimFunc(s []byte, f func(r rune) bool) []byte { return TrimRightFunc(TrimLeftFunc(s, f), f) }

// Trim returns the part of s between the leading and trailing runes that are in cutset.
func Trim(s []byte, cutset string) []byte { return TrimRight(TrimLeft(s, cutset), cutset) }

// TrimLeft returns the part of s after the leading runes that are in cutset.
func TrimLeft(s []byte, cutset string) []byte { return TrimLeftFunc(s, among(cutset)) }

// TrimRight returns the part of s before the trailing runes that are in cutset.
func TrimRight(s []byte, cutset string) []byte { return TrimRightFunc(s, among(cutset)) }

// TrimSpace returns the part of s between its leading and trailing white space.
func TrimSpace(s []byte) []byte { return TrimFunc(s, unicode.IsSpace) }

// clip keeps an append to a part from overwriting what follows it.
func clip(part []byte) []byte { return part[:len(part):len(part)] }

// split cuts s into the same parts as a function of package strings cut its copy; gap bytes lie between them.
func split(s []byte, texts []string, gap int) [][]byte {
	if texts == nil {
		return nil
	}
	parts := make([][]byte, len(texts))
	for i, text := range texts {
		if i == len(texts)-1 {
			parts[i] = s
		} else {
			parts[i], s = clip(s[:len(text)]), s[len(text)+gap:]
		}
	}
	return parts
}

// SplitN is Split with at most n parts, the last of which is the rest of s. A negative n is no limit.
func SplitN(s, sep []byte, n int) [][]byte {
	return split(s, strings.SplitN(string(s), string(sep), n), len(sep))
}

// SplitAfterN is SplitN, but each part keeps the separator that ends it.
func SplitAfterN(s, sep []byte, n int) [][]byte {
	return split(s, strings.SplitAfterN(string(s), string(sep), n), 0)
}

// Split returns the parts of s between occurrences of sep, or its runes if sep is empty.
// The parts share the array of s.
func Split(s, sep []byte) [][]byte { return SplitN(s, sep, -1) }

// SplitAfter is Split, but each part keeps the separator that ends it.
func SplitAfter(s, sep []byte) [][]byte { return SplitAfterN(s, sep, -1) }

func splitLazily(s []byte, texts iter.Seq[string], gap int) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for text := range texts {
			if !yield(clip(s[:len(text)])) {
				break
			}
			if len(text)+gap <= len(s) {
				s = s[len(text)+gap:]
			}
		}
	}
}

// SplitSeq returns a single-use iterator over the parts that Split would return.
func SplitSeq(s, sep []byte) iter.Seq[[]byte] {
	return splitLazily(s, strings.SplitSeq(string(s), string(sep)), len(sep))
}

// SplitAfterSeq returns a single-use iterator over the parts that SplitAfter would return.
func SplitAfterSeq(s, sep []byte) iter.Seq[[]byte] {
	return splitLazily(s, strings.SplitAfterSeq(string(s), string(sep)), 0)
}

// Lines returns a single-use iterator over the lines of s, each with its newline if it has one.
func Lines(s []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for wanted := true; wanted && len(s) > 0; {
			end := IndexByte(s, '\n') + 1
			if end == 0 {
				end = len(s)
			}
			line := clip(s[:end])
			s = s[end:]
			wanted = yield(line)
		}
	}
}

// FieldsFuncSeq returns an iterator over the parts that FieldsFunc would return.
func FieldsFuncSeq(s []byte, f func(rune) bool) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		start := 0
		for at := 0; at <= len(s); {
			r, size := utf8.DecodeRune(s[at:])
			next := at + max(size, 1)
			if size == 0 || f(r) {
				if at > start && !yield(clip(s[start:at])) {
					break
				}
				start = next
			}
			at = next
		}
	}
}

// FieldsSeq returns an iterator over the words that Fields would return.
func FieldsSeq(s []byte) iter.Seq[[]byte] { return FieldsFuncSeq(s, unicode.IsSpace) }

// FieldsFunc returns the parts of s between runs of runes that f accepts. No part is empty.
func FieldsFunc(s []byte, f func(rune) bool) [][]byte {
	fields := [][]byte{}
	for field := range FieldsFuncSeq(s, f) {
		fields = append(fields, field)
	}
	return fields[:len(fields):len(fields)]
}

// Fields returns the words of s: the parts between runs of white space. No part is empty.
func Fields(s []byte) [][]byte { return FieldsFunc(s, unicode.IsSpace) }
