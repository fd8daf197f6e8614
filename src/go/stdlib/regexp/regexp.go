// Package regexp searches text with regular expressions in RE2's syntax. A search takes
// time in proportion to the text, and so there is no lookahead and no backreference.
package regexp

import (
	"io"
	"regexp/syntax"
	"strconv"
	"strings"
	"unicode/utf8"
)

// program is a compiled expression, as the engine holds it.
type program struct{ _ int }

func compile(expr string, posix, longest bool) (p *program, code, part string)
func groupNames(p *program) []string
func literalPrefix(p *program) (prefix string, complete bool)
func matches(p *program, s string) bool

// search returns the bounds of up to limit matches, or of all if it is negative.
func search(p *program, s string, limit int, withGroups bool) [][]int

// Regexp is a compiled regular expression. Several goroutines may use one at once.
type Regexp struct {
	expr string
	// source is expr with its Unicode classes named as the engine knows them.
	source  string
	posix   bool
	program *program
	names   []string
}

func build(expr string, posix bool) (*Regexp, error) {
	for at, r := range expr {
		if r == utf8.RuneError && !strings.HasPrefix(expr[at:], string(r)) {
			return nil, &syntax.Error{Code: syntax.ErrInvalidUTF8, Expr: expr[at:]}
		}
	}
	source := expr
	compiled, code, part := compile(source, posix, posix)
	for code == string(syntax.ErrInvalidCharRange) && standardClass(part) != part {
		source = strings.ReplaceAll(source, part, standardClass(part))
		compiled, code, part = compile(source, posix, posix)
	}
	if compiled == nil {
		return nil, &syntax.Error{Code: syntax.ErrorCode(code), Expr: part}
	}
	return &Regexp{expr, source, posix, compiled, groupNames(compiled)}, nil
}

func mustBuild(function, expr string, posix bool) *Regexp {
	re, err := build(expr, posix)
	if err == nil {
		return re
	}
	shown := "`" + expr + "`"
	if !strconv.CanBackquote(expr) {
		shown = strconv.Quote(expr)
	}
	panic("regexp: " + function + "(" + shown + "): " + err.Error())
}

// Compile parses an expression. Of the matches that start earliest, it prefers the one that Perl would.
func Compile(expr string) (*Regexp, error) { return build(expr, false) }

// CompilePOSIX parses an expression in egrep's syntax. Of the matches that start earliest, it prefers the longest.
func CompilePOSIX(expr string) (*Regexp, error) { return build(expr, true) }

// MustCompile is Compile, but panics on a bad expression. It suits package-level variables.
func MustCompile(str string) *Regexp { return mustBuild("Compile", str, false) }

// MustCompilePOSIX is CompilePOSIX, but panics on a bad expression.
func MustCompilePOSIX(str string) *Regexp { return mustBuild("CompilePOSIX", str, true) }

// MatchString compiles pattern and tells whether it matches anywhere in s.
func MatchString(pattern string, s string) (matched bool, err error) {
	re, err := Compile(pattern)
	return err == nil && re.MatchString(s), err
}

// Match is MatchString for a byte slice.
func Match(pattern string, b []byte) (matched bool, err error) {
	return MatchString(pattern, string(b))
}

// MatchReader is MatchString for the text that r gives.
func MatchReader(pattern string, r io.RuneReader) (matched bool, err error) {
	re, err := Compile(pattern)
	return err == nil && re.MatchReader(r), err
}

// QuoteMeta returns an expression that matches just the text s.
func QuoteMeta(s string) string {
	for _, special := range `\.+*?()|[]{}^$` {
		s = strings.ReplaceAll(s, string(special), `\`+string(special))
	}
	return s
}

// String returns the expression as it was written.
func (re *Regexp) String() string { return re.expr }

// Copy returns a Regexp on which Longest can be called without changing re.
//
// Deprecated: goroutines can share one Regexp.
func (re *Regexp) Copy() *Regexp { return &Regexp{re.expr, re.source, re.posix, re.program, re.names} }

// Longest makes later searches prefer the longest of the matches that start earliest.
func (re *Regexp) Longest() { re.program, _, _ = compile(re.source, re.posix, true) }

// NumSubexp returns the number of capturing groups.
func (re *Regexp) NumSubexp() int { return len(re.names) - 1 }

// SubexpNames returns the name of each group, or "" where it has none. Index 0 is the whole match.
func (re *Regexp) SubexpNames() []string { return re.names }

// SubexpIndex returns the number of the group with that name, or -1.
func (re *Regexp) SubexpIndex(name string) int {
	for group := 1; group < len(re.names) && name != ""; group++ {
		if re.names[group] == name {
			return group
		}
	}
	return -1
}

// LiteralPrefix returns the text with which every match begins, and whether that is the whole expression.
func (re *Regexp) LiteralPrefix() (prefix string, complete bool) { return literalPrefix(re.program) }

// AppendText adds the expression to b.
func (re *Regexp) AppendText(b []byte) ([]byte, error) { return append(b, re.expr...), nil }

// MarshalText returns the expression.
func (re *Regexp) MarshalText() ([]byte, error) { return re.AppendText(nil) }

// UnmarshalText compiles text into re.
func (re *Regexp) UnmarshalText(text []byte) error {
	compiled, err := Compile(string(text))
	if err == nil {
		*re = *compiled
	}
	return err
}

// MatchString tells whether re matches anywhere in s. To test all of s, anchor it with ^ and $.
func (re *Regexp) MatchString(s string) bool { return matches(re.program, s) }

// Match is MatchString for a byte slice.
func (re *Regexp) Match(b []byte) bool { return re.MatchString(string(b)) }

// MatchReader is MatchString for the text that r gives.
func (re *Regexp) MatchReader(r io.RuneReader) bool { return re.MatchString(readRunes(r)) }

func readRunes(source io.RuneReader) string {
	var text strings.Builder
	for {
		r, size, err := source.ReadRune()
		switch {
		case err != nil:
			return text.String()
		case r == utf8.RuneError && size == 1:
			// Another invalid byte keeps the positions right.
			text.WriteByte(0xFF)
		default:
			text.WriteRune(r)
		}
	}
}
