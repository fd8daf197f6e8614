package template

import (
	"fmt"
	"internal/templates"
	"io"
	"reflect"
	"strings"
	"unicode"
	"unicode/utf8"
)

// HTMLEscapeString returns s with quotes, ampersands and angle brackets written as entities.
func HTMLEscapeString(s string) string {
	return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&#34;", "'", "&#39;", "\x00", "\uFFFD").Replace(s)
}

// HTMLEscape writes the text of HTMLEscapeString to w.
func HTMLEscape(w io.Writer, b []byte) { w.Write([]byte(HTMLEscapeString(string(b)))) }

// HTMLEscaper is HTMLEscapeString for the printed form of its arguments.
func HTMLEscaper(args ...any) string { return HTMLEscapeString(printed(args)) }

// JSEscapeString returns s escaped for the inside of a JavaScript string.
func JSEscapeString(s string) string {
	escaped := ""
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case strings.ContainsRune(`\'"`, r):
			escaped += `\` + s[:size]
		case strings.ContainsRune("<>&=", r), r != unicode.MaxASCII && !unicode.IsPrint(r):
			escaped += fmt.Sprintf(`\u%04X`, r)
		default:
			escaped += s[:size]
		}
		s = s[size:]
	}
	return escaped
}

// JSEscape writes the text of JSEscapeString to w.
func JSEscape(w io.Writer, b []byte) { w.Write([]byte(JSEscapeString(string(b)))) }

// JSEscaper is JSEscapeString for the printed form of its arguments.
func JSEscaper(args ...any) string { return JSEscapeString(printed(args)) }

// URLQueryEscaper returns the printed form of its arguments, escaped for a URL's query.
func URLQueryEscaper(args ...any) string {
	escaped := ""
	for _, b := range []byte(printed(args)) {
		switch r := rune(b); {
		case r == ' ':
			escaped += "+"
		case r < utf8.RuneSelf && templates.IsNameRune(r), strings.ContainsRune("-.~", r):
			escaped += string(r)
		default:
			escaped += fmt.Sprintf("%%%02X", b)
		}
	}
	return escaped
}

func printed(args []any) string {
	shown := make([]any, len(args))
	for i, arg := range args {
		shown[i], _ = printable(reflect.ValueOf(arg))
	}
	return fmt.Sprint(shown...)
}
