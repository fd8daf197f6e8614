package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

const trials = 60000

func floatText() string {
	text := strconv.FormatFloat(anyFloat(), pick[byte]('e', 'g', 'g', 'x', 'X'), below(25)-3, 64)
	switch below(8) {
	case 0:
		// Beside the midpoint of two float32 values, where rounding twice goes wrong.
		low := random() >> 1
		middle := (float64(math.Float32frombits(low)) + float64(math.Float32frombits(low+1))) / 2
		return strings.Replace(strconv.FormatFloat(middle, 'e', pick(16, 20, 120), 64), "e", pick("e", "1e"), 1)
	case 1:
		return several(6, "0", "1", "9", ".", "e", "p", "0x", "_", "-", "+", "f", "inf", "inity", "NaN", "400")
	case 2:
		return damage(text, "_", "0", ".", "e", " ")
	}
	return text
}

func integerText(base int) string {
	if oneIn(4) {
		return several(5, "0", "1", "7", "9", "z", "0x", "0b", "0o", "_", "-", "+", "F", "99999999999", " ")
	}
	if base < 2 || base > 36 {
		base = 10
	}
	return pick(strconv.FormatInt(anyInt(), base), strconv.FormatUint(uint64(anyInt()), base))
}

func show(values ...any) string { return fmt.Sprintf("%v", values) }

func trial() string {
	bits := pick(32, 64)
	switch below(12) {
	case 0, 1, 2, 3:
		f, format, precision := anyFloat(), pick([]byte("eEffggGxXbq")...), pick(-1, -1, below(8), below(25), below(130))
		return show(fmt.Sprintf("%x", f), string(format), precision, bits, strconv.FormatFloat(f, format, precision, bits))
	case 4, 5:
		text := floatText()
		f, err := strconv.ParseFloat(text, bits)
		return show(text, bits, fmt.Sprintf("%x", f), err)
	case 6, 7:
		base, size := pick(0, 0, 2, 8, 10, 10, 16, 36, below(39)), pick(0, 8, 16, 32, 64, 64, below(67)-1)
		text := integerText(base)
		return show(text, base, size, show(strconv.ParseInt(text, base, size)), show(strconv.ParseUint(text, base, size)), show(strconv.Atoi(text)))
	case 8:
		text := pick(strconv.FormatComplex(complex(anyFloat(), anyFloat()), 'g', below(5)-1, bits*2), floatText()+pick("", "+", "-")+floatText()+"i", floatText()+"i")
		return show(text, show(strconv.ParseComplex(text, bits*2)))
	case 9:
		s, r := anyString(), anyRune()-1
		return show(strconv.Quote(s), strconv.QuoteToASCII(s), strconv.QuoteToGraphic(s), strconv.CanBackquote(s),
			strconv.QuoteRune(r), strconv.QuoteRuneToASCII(r), strconv.QuoteRuneToGraphic(r), strconv.IsPrint(r), strconv.IsGraphic(r))
	}
	mark := pick(`"`, `"`, "'", "`")
	inside := several(3, anyString(), "a", "\r", `\n`, `\'`, `\"`, `\x4`, `\xfe`, `\101`, `\400`, `\u00e9`, `\ud800`, `\U0001F600`, `\UFFFFFFFF`, `\q`)
	text := mark + inside + pick(mark, mark, mark, "", mark+"x")
	return show(text, show(strconv.Unquote(text)), show(strconv.QuotedPrefix(text)), show(strconv.UnquoteChar(inside, mark[0])))
}
