package main

import (
	"fmt"
	"strings"
	"unicode"
)

type lexer struct {
	rest   string
	tokens []string
}
type state func(*lexer) state

func start(l *lexer) state {
	l.rest = strings.TrimLeft(l.rest, " ")
	switch {
	case l.rest == "":
		return nil
	case unicode.IsDigit(rune(l.rest[0])):
		return run(unicode.IsDigit)
	case unicode.IsLetter(rune(l.rest[0])):
		return run(unicode.IsLetter)
	}
	l.tokens, l.rest = append(l.tokens, l.rest[:1]), l.rest[1:]
	return start
}
func run(in func(rune) bool) state {
	return func(l *lexer) state {
		rest := strings.TrimLeftFunc(l.rest, in)
		l.tokens, l.rest = append(l.tokens, l.rest[:len(l.rest)-len(rest)]), rest
		return start
	}
}

func main() {
	l := &lexer{rest: "total = 12+rate*3"}
	for s := state(start); s != nil; s = s(l) {
	}
	fmt.Printf("%q\n", l.tokens)
}
