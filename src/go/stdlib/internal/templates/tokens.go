package templates

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	tokenEnd tokenKind = iota
	tokenError
	tokenText
	tokenOpen
	tokenClose
	tokenSpace
	tokenMark // punctuation
	tokenKeyword
	tokenName
	tokenField
	tokenVariable
	tokenLiteral
)

type token struct {
	kind tokenKind
	text string // for an error, its message
	at   int
}

func (t token) is(text string) bool {
	return (t.kind == tokenMark || t.kind == tokenKeyword) && t.text == text
}

func (t token) String() string {
	switch {
	case t.kind == tokenEnd:
		return "EOF"
	case t.kind == tokenKeyword:
		return "<" + t.text + ">"
	case len(t.text) > 10:
		return fmt.Sprintf("%.10q...", t.text)
	}
	return fmt.Sprintf("%q", t.text)
}

const blanks = " \t\r\n"

func isBlank(s string) bool { return s != "" && strings.IndexByte(blanks, s[0]) >= 0 }

// IsNameRune reports whether r can be part of a function's, field's or variable's name.
func IsNameRune(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

type tokenizer struct {
	source      string
	left, right string
	at          int
	tokens      []token
	failed      bool
}

// tokenize splits source. The last token is the end or an error.
func tokenize(source, left, right string) []token {
	z := tokenizer{source: source, left: left, right: right}
	for !z.failed {
		text, inside, found := strings.Cut(z.rest(), left)
		kept := text
		trims := strings.HasPrefix(inside, "-") && isBlank(inside[1:])
		if trims {
			kept = strings.TrimRight(text, blanks)
		}
		if kept != "" {
			z.emit(tokenText, len(kept))
		}
		if z.at += len(text) - len(kept); !found {
			z.emit(tokenEnd, 0)
			break
		}
		z.delimited(trims)
	}
	return z.tokens
}

func (z *tokenizer) rest() string { return z.source[z.at:] }

func (z *tokenizer) emit(kind tokenKind, length int) {
	z.tokens = append(z.tokens, token{kind, z.rest()[:length], z.at})
	z.at += length
}

func (z *tokenizer) fail(format string, args ...any) {
	z.tokens = append(z.tokens, token{tokenError, fmt.Sprintf(format, args...), z.at})
	z.failed = true
}

// closing returns the length of the right delimiter at the start of s, with its trim marker, or 0.
func (z *tokenizer) closing(s string) int {
	if isBlank(s) && strings.HasPrefix(s[1:], "-"+z.right) {
		return 2 + len(z.right)
	}
	if strings.HasPrefix(s, z.right) {
		return len(z.right)
	}
	return 0
}

func (z *tokenizer) delimited(trims bool) {
	marker := 0
	if trims {
		marker = 2
	}
	if strings.HasPrefix(z.rest()[len(z.left)+marker:], "/*") {
		z.at += len(z.left) + marker
		z.comment()
		return
	}
	z.emit(tokenOpen, len(z.left))
	z.at += marker
	depth := 0
	for !z.failed && z.closing(z.rest()) == 0 {
		z.word()
		if last := z.tokens[len(z.tokens)-1]; last.is("(") {
			depth++
		} else if last.is(")") {
			if depth--; depth < 0 {
				z.tokens = z.tokens[:len(z.tokens)-1]
				z.fail("unexpected right paren")
			}
		}
	}
	switch {
	case z.failed:
	case depth > 0:
		z.fail("unclosed left paren")
	default:
		z.tokens = append(z.tokens, token{tokenClose, z.right, z.at + z.closing(z.rest()) - len(z.right)})
		z.leave()
	}
}

// leave passes the right delimiter, and the white space after it if it trims.
func (z *tokenizer) leave() {
	length := z.closing(z.rest())
	if z.at += length; length > len(z.right) {
		z.at = len(z.source) - len(strings.TrimLeft(z.rest(), blanks))
	}
}

func (z *tokenizer) comment() {
	switch _, after, found := strings.Cut(z.rest()[2:], "*/"); {
	case !found:
		z.fail("unclosed comment")
	case z.closing(after) == 0:
		z.fail("comment ends before closing delimiter")
	default:
		z.at = len(z.source) - len(after)
		z.leave()
	}
}

// word reads one token inside an action.
func (z *tokenizer) word() {
	rest := z.rest()
	switch r, _ := utf8.DecodeRuneInString(rest); {
	case rest == "":
		z.fail("unclosed action")
	case isBlank(rest):
		length := 1
		for isBlank(rest[length:]) && z.closing(rest[length:]) == 0 {
			length++
		}
		z.emit(tokenSpace, length)
	case strings.HasPrefix(rest, ":="):
		z.emit(tokenMark, 2)
	case r == ':':
		z.fail("expected :=")
	case r == '"':
		z.quoted("quoted string")
	case r == '\'':
		z.quoted("character constant")
	case r == '`':
		z.quoted("raw quoted string")
	case r == '+' || r == '-' || rest == "." || startsWithDigit(strings.TrimPrefix(rest, ".")):
		z.number()
	case r == '$':
		z.name(tokenVariable, 1)
	case r == '.':
		z.name(tokenField, 1)
	case IsNameRune(r):
		z.name(tokenName, 0)
	case ' ' < r && r <= '~':
		z.emit(tokenMark, 1)
	default:
		z.fail("unrecognized character in action: %#U", r)
	}
}

func startsWithDigit(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

func (z *tokenizer) quoted(what string) {
	rest := z.rest()
	raw := rest[0] == '`'
	for i := 1; i < len(rest) && (raw || rest[i] != '\n'); i++ {
		if rest[i] == rest[0] {
			z.emit(tokenLiteral, i+1)
			return
		}
		if !raw && rest[i] == '\\' && !strings.HasPrefix(rest[i+1:], "\n") {
			i++
		}
	}
	z.fail("unterminated %s", what)
}

func (z *tokenizer) name(kind tokenKind, sigil int) {
	after := strings.TrimLeftFunc(z.rest()[sigil:], IsNameRune)
	if r, _ := utf8.DecodeRuneInString(after); after != "" && !strings.ContainsRune(blanks+".,|:()", r) && z.closing(after) == 0 {
		z.fail("bad character %#U", r)
		return
	}
	length := len(z.rest()) - len(after)
	switch z.rest()[:length] {
	case ".", "block", "break", "continue", "define", "else", "end", "if", "nil", "range", "template", "with":
		kind = tokenKeyword
	case "true", "false":
		kind = tokenLiteral
	}
	z.emit(kind, length)
}

// numberLength returns how much of s looks like one real or imaginary number.
func numberLength(s string) int

func (z *tokenizer) number() {
	rest := z.rest()
	length := numberLength(rest)
	twoParts := strings.HasPrefix(rest[length:], "+") || strings.HasPrefix(rest[length:], "-")
	if twoParts {
		length += numberLength(rest[length:])
	}
	switch r, size := utf8.DecodeRuneInString(rest[length:]); {
	case IsNameRune(r):
		z.fail("bad number syntax: %q", rest[:length+size])
	case twoParts && rest[length-1] != 'i':
		z.fail("bad number syntax: %q", rest[:length])
	default:
		z.emit(tokenLiteral, length)
	}
}
