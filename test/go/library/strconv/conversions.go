package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
)

func main() {
	for _, text := range []string{"42", "-0", "+7", "", " 1", "1\n", "1_000", "0x1F", "017", "128", "9007199254740993", "-9223372036854775808", "9223372036854775808"} {
		n, err := strconv.Atoi(text)
		small, smallErr := strconv.ParseInt(text, 0, 8)
		fmt.Println(n, err, small, errors.Is(smallErr, strconv.ErrRange), errors.Is(smallErr, strconv.ErrSyntax))
	}
	fmt.Println(strconv.ParseUint("ffffffffffffffff", 16, 64))
	fmt.Println(strconv.ParseUint("1", 1, 64))
	fmt.Println(strconv.FormatInt(math.MinInt64, 2), strconv.FormatUint(math.MaxUint64, 36), string(strconv.AppendInt([]byte("n"), -255, 16)))

	for _, text := range []string{"1.5", "1e400", "-inf", "nan", "0x1.8p1", "1_0.5", "1e", "4.9e-324", "1.00000017881393432617187499"} {
		f, err := strconv.ParseFloat(text, 64)
		narrow, _ := strconv.ParseFloat(text, 32)
		fmt.Println(f, narrow, err)
	}
	for _, f := range []float64{0, 0.125, 2.5, 1e23, 5e-324, 1.0 / 3, 1 << 60, 0x1p-12} {
		for _, format := range []byte("egxb") {
			fmt.Print(strconv.FormatFloat(f, format, -1, 64), " ", strconv.FormatFloat(f, format, 1, 64), " ")
		}
		fmt.Println(strconv.FormatFloat(f, 'f', 2, 64), strconv.FormatFloat(f, 'g', -1, 32))
	}
	fmt.Println(strconv.ParseComplex("(1-2.5i)", 128))
	fmt.Println(strconv.ParseBool("yes"))

	const text = "a\"é\u00a0\x00\xff😀\U0001FAE8\U0001FAE9"
	fmt.Println(strconv.Quote(text), strconv.QuoteToASCII(text), strconv.QuoteToGraphic(text), strconv.QuoteRune('\''), strconv.CanBackquote(text))
	for _, literal := range []string{`"a\tb\u00e9\101"`, "`a\rb`", `'é'`, `'ab'`, `"a"b`, `"\z"`} {
		value, err := strconv.Unquote(literal)
		prefix, _ := strconv.QuotedPrefix(literal)
		fmt.Printf("%q %v %q\n", value, err, prefix)
	}
}
