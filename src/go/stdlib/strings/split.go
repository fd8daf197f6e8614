package strings

import (
	"iter"
	"unicode"
	"unicode/utf8"
)

// Cut returns the text before and after the first sep in s, and whether there is one.
// If there is none, it returns s, "" and false.
func Cut(s, sep string) (before, after string, found bool) {
	at := Index(s, sep)
	if at == -1 {
		return s, "", false
	}
	return s[:at], s[at+len(sep):], true
}

// nextPart takes one part off s, with `keep` bytes of its separator. An empty separator takes a rune.
func nextPart(s, sep string, keep int) (part, rest string, more bool) {
	if sep == "" {
		_, size := utf8.DecodeRuneInString(s)
		return s[:size], s[size:], size < len(s)
	}
	at := Index(s, sep)
	if at == -1 {
		return s, "", false
	}
	return s[:at+keep], s[at+len(sep):], true
}

func split(s, sep string, keep, limit int) []string {
	if limit == 0 {
		return nil
	}
	count := Count(s, sep) + 1
	if sep == "" {
		count -= 2
	}
	if limit > 0 {
		count = min(count, limit)
	}
	parts := make([]string, count)
	for i := range parts {
		if i == count-1 {
			parts[i] = s
		} else {
			parts[i], s, _ = nextPart(s, sep, keep)
		}
	}
	return parts
}

// Split returns the parts of s between occurrences of sep, or its runes if sep is empty.
// Splitting "" at a separator gives one empty part, not none.
func Split(s, sep string) []string {
	if sep == "" {
		return split(s, sep, 0, -1)
	}
	return splitAll(s, sep)
}

func splitAll(s, sep string) []string

// SplitN is Split with at most n parts, the last of which is the rest of s. A negative n is no limit.
func SplitN(s, sep string, n int) []string { return split(s, sep, 0, n) }

// SplitAfter is Split, but each part keeps the separator that ends it.
func SplitAfter(s, sep string) []string { return split(s, sep, len(sep), -1) }

// SplitAfterN is SplitN, but each part keeps the separator that ends it.
func SplitAfterN(s, sep string, n int) []string { return split(s, sep, len(sep), n) }

func splitLazily(s, sep string, keep int) iter.Seq[string] {
	return func(yield func(string) bool) {
		for more := s != "" || sep != ""; more; {
			part, rest, found := nextPart(s, sep, keep)
			if !yield(part) {
				break
			}
			if more = found; more || sep == "" {
				s = rest
			}
		}
	}
}

// SplitSeq returns a single-use iterator over the parts that Split would return.
func SplitSeq(s, sep string) iter.Seq[string] { return splitLazily(s, sep, 0) }

// SplitAfterSeq returns a single-use iterator over the parts that SplitAfter would return.
func SplitAfterSeq(s, sep string) iter.Seq[string] { return splitLazily(s, sep, len(sep)) }

// Lines returns a single-use iterator over the lines of s, each with its newline if it has one.
func Lines(s string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for wanted := true; wanted && s != ""; {
			var line string
			line, s, _ = nextPart(s, "\n", 1)
			wanted = yield(line)
		}
	}
}

// asciiFields is Fields for text that is all ASCII.
func asciiFields(s string) []string

// Fields returns the words of s: the parts between runs of white space. No part is empty.
func Fields(s string) []string {
	if isASCII(s) {
		return asciiFields(s)
	}
	return FieldsFunc(s, unicode.IsSpace)
}

// FieldsFunc returns the parts of s between runs of runes that f accepts. No part is empty.
func FieldsFunc(s string, f func(rune) bool) []string {
	fields := []string{}
	for field := range FieldsFuncSeq(s, f) {
		fields = append(fields, field)
	}
	return fields[:len(fields):len(fields)]
}

// FieldsSeq returns an iterator over the words that Fields would return.
func FieldsSeq(s string) iter.Seq[string] { return FieldsFuncSeq(s, unicode.IsSpace) }

// FieldsFuncSeq returns an iterator over the parts that FieldsFunc would return.
func FieldsFuncSeq(s string, f func(rune) bool) iter.Seq[string] {
	return func(yield func(string) bool) {
		start, inField := 0, false
		for at, r := range s {
			separates := f(r)
			if separates && inField && !yield(s[start:at]) {
				return
			}
			if !inField {
				start = at
			}
			inField = !separates
		}
		if inField {
			yield(s[start:])
		}
	}
}

// Join returns the elements as one string, with sep between each two.
func Join(elems []string, sep string) string
