// Classes, cases and encodings of runes from all planes.
// include: ../seeded.shared.go
package main

import (
	"fmt"
	"maps"
	"slices"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

func anyRune() rune {
	return random.Int31n(pick[int32](0x100, 0x600, 0x2200, 0x10000, 0x20000, 0x120000)) - 1
}

func main() {
	check("classes", 3000, func() string {
		r, answers := anyRune(), ""
		for _, is := range []func(rune) bool{unicode.IsControl, unicode.IsDigit, unicode.IsGraphic, unicode.IsLetter, unicode.IsLower,
			unicode.IsMark, unicode.IsNumber, unicode.IsPrint, unicode.IsPunct, unicode.IsSpace, unicode.IsSymbol, unicode.IsTitle, unicode.IsUpper} {
			if answers += "-"; is(r) {
				answers += "y"
			}
		}
		return show(r, answers, unicode.ToUpper(r), unicode.ToLower(r), unicode.ToTitle(r), unicode.SimpleFold(r))
	})
	for _, tables := range []map[string]*unicode.RangeTable{unicode.Categories, unicode.Scripts, unicode.Properties, unicode.FoldCategory} {
		names := slices.Sorted(maps.Keys(tables))
		check("tables", 20, func() string { return show(len(names), *tables[pick(names...)]) })
	}
	fmt.Println(unicode.Version, len(unicode.CaseRanges), unicode.CaseRanges[7], unicode.TurkishCase, unicode.Letter == unicode.L)

	check("utf8", 2000, func() string {
		s := mix(4, "a", "\x80", "\x90", "\xa0", "\xbf", "\xc1", "\xc2", "\xe0", "\xed", "\xef", "\xf0", "\xf4", "\xf5", "\uFFFD", "😀")
		return show(utf8.DecodeRuneInString(s)) + show(utf8.DecodeLastRune([]byte(s))) +
			show(utf8.FullRuneInString(s), utf8.ValidString(s), utf8.RuneCount([]byte(s)))
	})
	check("encode", 500, func() string {
		r := anyRune()
		units := utf16.Encode([]rune{r, 'a'})
		return show(utf8.RuneLen(r), utf8.AppendRune(nil, r), units, utf16.Decode(units), utf16.Decode(units[1:]), utf16.RuneLen(r)) +
			show(utf16.EncodeRune(r)) + show(utf8.EncodeRune(make([]byte, 3), r))
	})
}
