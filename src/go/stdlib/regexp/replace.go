package regexp

import (
	"strconv"
	"strings"
	"unicode"
)

func (re *Regexp) replace(src string, withGroups bool, replacement func(bounds []int) string) string {
	var replaced strings.Builder
	copied := 0
	for _, bounds := range search(re.program, src, -1, withGroups) {
		replaced.WriteString(src[copied:bounds[0]] + replacement(bounds))
		copied = bounds[1]
	}
	return replaced.String() + src[copied:]
}

// ReplaceAllString replaces each match in src with repl, in which $1 or ${name} stands for a group.
// Write ${1}x, since $1x means the group named "1x".
func (re *Regexp) ReplaceAllString(src, repl string) string {
	return re.replace(src, strings.Contains(repl, "$"), func(at []int) string { return re.fill(repl, src, at) })
}

// ReplaceAllLiteralString replaces each match in src with repl, in which $ is not special.
func (re *Regexp) ReplaceAllLiteralString(src, repl string) string {
	return re.replace(src, false, func([]int) string { return repl })
}

// ReplaceAllStringFunc replaces each match in src with what repl returns for it.
func (re *Regexp) ReplaceAllStringFunc(src string, repl func(string) string) string {
	return re.replace(src, false, func(at []int) string { return repl(src[at[0]:at[1]]) })
}

func bytesOrNil(s string) []byte { return append([]byte(nil), s...) }

// ReplaceAll is ReplaceAllString for byte slices. It returns a copy.
func (re *Regexp) ReplaceAll(src, repl []byte) []byte {
	return bytesOrNil(re.ReplaceAllString(string(src), string(repl)))
}

// ReplaceAllLiteral is ReplaceAllLiteralString for byte slices. It returns a copy.
func (re *Regexp) ReplaceAllLiteral(src, repl []byte) []byte {
	return bytesOrNil(re.ReplaceAllLiteralString(string(src), string(repl)))
}

// ReplaceAllFunc is ReplaceAllStringFunc for byte slices. It returns a copy.
func (re *Regexp) ReplaceAllFunc(src []byte, repl func([]byte) []byte) []byte {
	return bytesOrNil(re.replace(string(src), false, func(at []int) string { return string(repl(src[at[0]:at[1]])) }))
}

// ExpandString appends template to dst, with each $1 or ${name} replaced by that group of src.
// The match comes from FindStringSubmatchIndex, and $$ stands for a dollar sign.
func (re *Regexp) ExpandString(dst []byte, template string, src string, match []int) []byte {
	return append(dst, re.fill(template, src, match)...)
}

// Expand is ExpandString for byte slices.
func (re *Regexp) Expand(dst []byte, template []byte, src []byte, match []int) []byte {
	return re.ExpandString(dst, string(template), string(src), match)
}

func (re *Regexp) fill(template, src string, bounds []int) string {
	filled := ""
	for {
		text, after, found := strings.Cut(template, "$")
		if filled += text; !found {
			return filled
		}
		name, rest := reference(after)
		if name == "" {
			filled, template = filled+"$", strings.TrimPrefix(after, "$")
			continue
		}
		group, err := strconv.Atoi(name)
		if err != nil || name[0] == '0' && name != "0" {
			group = re.SubexpIndex(name)
		}
		if 0 <= group && group < len(bounds)/2 && bounds[2*group] >= 0 {
			filled += src[bounds[2*group]:bounds[2*group+1]]
		}
		template = rest
	}
}

// reference reads what follows a dollar sign. The name is empty if that is malformed.
func reference(text string) (name, rest string) {
	text, braced := strings.CutPrefix(text, "{")
	rest = strings.TrimLeftFunc(text, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) })
	name = text[:len(text)-len(rest)]
	if !braced {
		return name, rest
	}
	if rest, closed := strings.CutPrefix(rest, "}"); closed {
		return name, rest
	}
	return "", ""
}
