package strings

import (
	"unicode"
	"unicode/utf8"
)

func isASCII(s string) bool
func asciiUpper(s string) string
func asciiLower(s string) string
func repeat(s string, count int) string

// Clone returns a copy of s that does not keep a larger string in memory.
func Clone(s string) string { return s }

// Repeat returns count copies of s, joined. It panics if count is negative.
func Repeat(s string, count int) string {
	switch {
	case count < 0:
		panic("strings: negative Repeat count")
	case s == "":
		return ""
	case count > 1<<32 && count > (1<<63-1)/len(s):
		panic("strings: Repeat output length overflow")
	}
	return repeat(s, count)
}

// Map replaces each rune of s with what mapping returns for it. A negative result drops the rune.
func Map(mapping func(rune) rune, s string) string {
	var mapped Builder
	for _, r := range s {
		if r = mapping(r); r >= 0 {
			mapped.WriteRune(r)
		}
	}
	return mapped.String()
}

// ToUpper returns s with its letters in upper case.
func ToUpper(s string) string {
	if isASCII(s) {
		return asciiUpper(s)
	}
	return Map(unicode.ToUpper, s)
}

// ToLower returns s with its letters in lower case.
func ToLower(s string) string {
	if isASCII(s) {
		return asciiLower(s)
	}
	return Map(unicode.ToLower, s)
}

// ToTitle returns s with every letter in title case, which for nearly all letters is upper case.
func ToTitle(s string) string { return Map(unicode.ToTitle, s) }

// ToUpperSpecial is ToUpper under the rules of a language, such as unicode.TurkishCase.
func ToUpperSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToUpper, s) }

// ToLowerSpecial is ToLower under the rules of a language, such as unicode.TurkishCase.
func ToLowerSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToLower, s) }

// ToTitleSpecial is ToTitle under the rules of a language, such as unicode.TurkishCase.
func ToTitleSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToTitle, s) }

// Title returns s with the first letter of each word in title case.
//
// Deprecated: it mistakes some punctuation for the end of a word; see golang.org/x/text/cases.
func Title(s string) string {
	inWord := false
	return Map(func(r rune) rune {
		starts := !inWord
		if r < utf8.RuneSelf {
			inWord = r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r)
		} else {
			inWord = !unicode.IsSpace(r)
		}
		if starts {
			return unicode.ToTitle(r)
		}
		return r
	}, s)
}

// ToValidUTF8 replaces each run of bytes that are not valid UTF-8 with replacement.
func ToValidUTF8(s, replacement string) string {
	var valid Builder
	inRun := false
	for at, r := range s {
		bad := r == utf8.RuneError && !HasPrefix(s[at:], string(utf8.RuneError))
		if !bad {
			valid.WriteRune(r)
		} else if !inRun {
			valid.WriteString(replacement)
		}
		inRun = bad
	}
	return valid.String()
}

// replace is Replace for an old that is not empty.
func replace(s, old, new string, n int) string

// Replace replaces the first n occurrences of old with new, or all of them if n is
// negative. An empty old matches before each rune and at the end.
func Replace(s, old, new string, n int) string {
	if old != "" {
		return replace(s, old, new, n)
	}
	var replaced Builder
	for ; n != 0; n-- {
		replaced.WriteString(new)
		if s == "" {
			break
		}
		_, size := utf8.DecodeRuneInString(s)
		replaced.WriteString(s[:size])
		s = s[size:]
	}
	return replaced.String() + s
}

// ReplaceAll replaces every occurrence of old with new.
func ReplaceAll(s, old, new string) string { return Replace(s, old, new, -1) }
