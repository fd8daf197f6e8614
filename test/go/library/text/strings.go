// The functions of strings and bytes, on text with overlaps, odd cases and invalid UTF-8.
// include: ../seeded.shared.go
package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

func text(most int) string {
	return mix(most, "a", "a", "b", "ab", "A", ",", " ", "\n", "é", "ß", "K", "k", "世", "😀", "\u00a0", "\xff", "\xe4\xb8", "\uFFFD", "_", "ǆ", "İ")
}

func pair[R any](name string, ofStrings func(a, b string) R, ofBytes func(a, b []byte) R) {
	check(name, 150, func() string {
		a, b := text(8), text(2)
		return show(ofStrings(a, b), ofBytes([]byte(a), []byte(b)))
	})
}

func quote(values ...any) string { return fmt.Sprintf("%#v", values) }

func main() {
	pair("Index", strings.Index, bytes.Index)
	pair("LastIndex", strings.LastIndex, bytes.LastIndex)
	pair("Count", strings.Count, bytes.Count)
	pair("Compare", strings.Compare, bytes.Compare)
	pair("HasPrefix", strings.HasPrefix, bytes.HasPrefix)
	pair("HasSuffix", strings.HasSuffix, bytes.HasSuffix)
	both := func(name string, f func(s, t string, b, c []byte, n int) string) {
		check(name, 150, func() string {
			s, t := text(8), text(2)
			return quote(s, t) + f(s, t, []byte(s), []byte(t), random.Intn(5)-1)
		})
	}
	both("EqualFold", func(s, t string, b, c []byte, n int) string {
		return show(strings.EqualFold(s, strings.ToUpper(s)), bytes.EqualFold(c, []byte(text(1))))
	})
	both("IndexAny", func(s, t string, b, c []byte, n int) string {
		return show(strings.IndexAny(s, t), strings.LastIndexAny(s, t), bytes.IndexAny(b, t), bytes.LastIndexAny(b, t))
	})
	both("IndexRune", func(s, t string, b, c []byte, n int) string {
		r := pick[rune]('a', '世', 0xFFFD, -1, 0xD800)
		return show(strings.IndexRune(s, r), bytes.IndexRune(b, r), strings.LastIndexByte(s, 0xff), bytes.LastIndexByte(b, 'a'))
	})
	both("Split", func(s, t string, b, c []byte, n int) string {
		return quote(strings.SplitN(s, t, n), strings.SplitAfterN(s, t, n), bytes.SplitN(b, c, n), bytes.SplitAfterN(b, c, n))
	})
	both("Seq", func(s, t string, b, c []byte, n int) string {
		return quote(slices.Collect(strings.SplitSeq(s, t)), slices.Collect(strings.SplitAfterSeq(s, t)), slices.Collect(strings.Lines(s)),
			slices.Collect(bytes.SplitSeq(b, c)), slices.Collect(bytes.SplitAfterSeq(b, c)), slices.Collect(bytes.Lines(b)))
	})
	both("Fields", func(s, t string, b, c []byte, n int) string {
		return quote(strings.Fields(s), strings.FieldsFunc(s, unicode.IsLetter), bytes.Fields(b), cap(strings.Fields(s)), cap(strings.Split(s, t)))
	})
	both("Cut", func(s, t string, b, c []byte, n int) string {
		return quote(strings.Cut(s, t)) + quote(bytes.Cut(b, c)) + quote(strings.CutPrefix(s, t)) + quote(bytes.CutSuffix(b, c))
	})
	both("Trim", func(s, t string, b, c []byte, n int) string {
		return quote(strings.Trim(s, t), strings.TrimLeft(s, t), strings.TrimRight(s, t), strings.TrimSpace(s))
	})
	both("TrimBytes", func(s, t string, b, c []byte, n int) string {
		return quote(bytes.Trim(b, t), bytes.TrimLeft(b, t), bytes.TrimRight(b, t), bytes.TrimSpace(b), bytes.TrimFunc(b, unicode.IsLetter))
	})
	both("Case", func(s, t string, b, c []byte, n int) string {
		return quote(strings.ToUpper(s), strings.ToLower(s), strings.ToTitle(s), strings.Title(s), bytes.ToUpper(b), bytes.Title(b),
			strings.ToLowerSpecial(unicode.TurkishCase, s), strings.ToValidUTF8(s, t), bytes.Runes(b))
	})
	both("Replace", func(s, t string, b, c []byte, n int) string {
		return quote(strings.Replace(s, t, "$&", n), bytes.Replace(b, c, []byte("<>"), n), strings.Repeat(t, n))
	})
	both("Replacer", func(s, t string, b, c []byte, n int) string {
		return strings.NewReplacer(t, "1", text(1), text(1), text(2), "3").Replace(s)
	})
}
