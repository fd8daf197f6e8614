// Random expressions, valid or not, on text with wide characters and invalid UTF-8.
// include: ../seeded.shared.go
package main

import (
	"fmt"
	"regexp"
	"strings"
)

func expression() string {
	return mix(5, "a", "b", "é", "😀", ".", "a*", "b+?", "(a|ab)", "(b)?", "(?:a|)", "[^a]", `\w`, `\b`, `\s*`, "^", "$", "|", "(?i)", "(?m)", `\pL`, "a{1,2}")
}

func text() string { return mix(8, "a", "a", "b", "ab", "A", "é", "😀", " ", "\n", "\xff") }

func main() {
	check("find", 250, func() string {
		re, s, n := regexp.MustCompile(expression()), text(), random.Intn(5)-1
		if random.Intn(5) == 0 {
			re.Longest()
		}
		return fmt.Sprintf("%q %q %v %v %#v %#v %#v %v", re, s, re.MatchString(s), re.FindAllStringSubmatchIndex(s, n), re.FindStringSubmatch(s),
			re.FindAll([]byte(s), n), re.Split(s, n), re.FindReaderIndex(strings.NewReader(s)))
	})
	check("replace", 150, func() string {
		re, s := regexp.MustCompile("(?P<x>"+expression()+")"), text()
		template := mix(4, "$", "1", "0", "2", "x", "{", "}", "${x}", "$1", "-")
		return fmt.Sprintf("%q %q %q %q %q", re, s, template, re.ReplaceAllString(s, template), re.ReplaceAllStringFunc(s, strings.ToUpper))
	})
	check("errors", 500, func() string {
		expr := mix(4, "a", "(", ")", "[", "]", "*", "+", "?", "{2,1}", "{1001}", `\`, `\1`, `\q`, "z-a", "(?=", "(?<!", "(?P<n", ">", `\p{Nope}`, "[:x:]", `\x{`)
		_, err := regexp.Compile(expr)
		_, posix := regexp.CompilePOSIX(expr)
		return show(expr, err, posix)
	})
	for _, class := range []string{`\p{Letter}+`, `[\p{uppercase letter}\P{^greek}]+`, `\pl`, `\p{Han}`, `\p{Klingon}`} {
		fmt.Println(attempt(func() string { return regexp.MustCompile(class).FindString("1 aBΩω 世") }))
	}
	re := regexp.MustCompile(`(?P<year>\d{4})-(\d\d)-(?<day>\d\d)`)
	fmt.Printf("%q %d %d %d\n", re.SubexpNames(), re.NumSubexp(), re.SubexpIndex("day"), re.SubexpIndex("constructor"))
	fmt.Println(regexp.MustCompile("héllo.*").LiteralPrefix())
	fmt.Println(regexp.MustCompilePOSIX("a|ab").FindString("ab"), regexp.QuoteMeta(`a.b*\[c]`))
	fmt.Println(attempt(func() string { return regexp.MustCompile("a(?!b)").String() }))
	fmt.Println(attempt(func() string { return regexp.MustCompile("a\xff").String() }))
}
