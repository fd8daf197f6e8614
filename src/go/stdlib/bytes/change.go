package bytes

import (
	"strings"
	"unicode"
)

// exact returns the bytes of s with no spare capacity.
func exact(s string) []byte { return append(make([]byte, 0, len(s)), s...) }

// Clone returns a copy of b with an array of its own. The clone of nil is nil.
func Clone(b []byte) []byte {
	if b != nil {
		b = append(make([]byte, 0), b...)
	}
	return b
}

// Runes decodes s as UTF-8.
func Runes(s []byte) []rune {
	runes := []rune(string(s))
	return runes[:len(runes):len(runes)]
}

// Join returns the elements of s in one new slice, with sep between each two.
func Join(s [][]byte, sep []byte) []byte {
	if len(s) == 1 {
		return append([]byte(nil), s[0]...)
	}
	texts := make([]string, len(s))
	for i := range s {
		texts[i] = string(s[i])
	}
	return exact(strings.Join(texts, string(sep)))
}

// Repeat returns a new slice with count copies of b. It panics if count is negative.
func Repeat(b []byte, count int) []byte {
	if count < 0 {
		panic("bytes: negative Repeat count")
	}
	if len(b) > 0 && count > (1<<63-1)/len(b) {
		panic("bytes: Repeat output length overflow")
	}
	return exact(strings.Repeat(string(b), count))
}

// Replace returns a copy of s with the first n occurrences of old replaced by new, or all of them if n is negative.
func Replace(s, old, new []byte, n int) []byte {
	if n == 0 || !Contains(s, old) {
		return append([]byte(nil), s...)
	}
	return exact(strings.Replace(string(s), string(old), string(new), n))
}

// ReplaceAll returns a copy of s with every occurrence of old replaced by new.
func ReplaceAll(s, old, new []byte) []byte { return Replace(s, old, new, -1) }

// Map returns a copy of s with each rune replaced by what mapping returns for it. A negative result drops the rune.
func Map(mapping func(r rune) rune, s []byte) []byte { return exact(strings.Map(mapping, string(s))) }

// ToUpper returns a copy of s with its letters in upper case.
func ToUpper(s []byte) []byte { return exact(strings.ToUpper(string(s))) }

// ToLower returns a copy of s with its letters in lower case.
func ToLower(s []byte) []byte { return exact(strings.ToLower(string(s))) }

// ToTitle returns a copy of s with every letter in title case, which for nearly all letters is upper case.
func ToTitle(s []byte) []byte { return Map(unicode.ToTitle, s) }

// ToUpperSpecial is ToUpper under the rules of a language, such as unicode.TurkishCase.
func ToUpperSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToUpper, s) }

// ToLowerSpecial is ToLower under the rules of a language, such as unicode.TurkishCase.
func ToLowerSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToLower, s) }

// ToTitleSpecial is ToTitle under the rules of a language, such as unicode.TurkishCase.
func ToTitleSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToTitle, s) }

// Title returns a copy of s with the first letter of each word in title case.
//
// Deprecated: it mistakes some punctuation for the end of a word; see golang.org/x/text/cases.
func Title(s []byte) []byte { return exact(strings.Title(string(s))) }

// ToValidUTF8 returns a copy of s with each run of bytes that are not valid UTF-8 replaced by replacement.
func ToValidUTF8(s, replacement []byte) []byte {
	return exact(strings.ToValidUTF8(string(s), string(replacement)))
}
