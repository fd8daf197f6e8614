package template

import (
	"encoding/json"
	"fmt"
	"internal/templates"
	"io"
	"reflect"
	"strings"
	"unicode/utf8"
)

// A value of one of these types is trusted, and is not escaped in the place that it names.
// Never convert a user's input to them.
type (
	HTML     string // a fragment of a document
	HTMLAttr string // a whole attribute, such as dir="ltr"
	CSS      string // a style sheet, rule or value
	JS       string // a JavaScript expression
	JSStr    string // the inside of a JavaScript string
	URL      string // a URL, whatever its scheme
	Srcset   string // the value of a srcset attribute
)

// refused stands in the output for a value that is unsafe in its place.
const refused = "ZgotmplZ"

type escaper struct {
	out     io.Writer
	context context
}

func (e *escaper) Write(text []byte) (int, error) {
	_, err := e.out.Write([]byte(e.context.pass(string(text))))
	return len(text), err
}

func (e *escaper) WriteValue(value any, action *templates.Pipeline) error {
	_, err := e.out.Write([]byte(e.context.escape(value, action)))
	return err
}

// bare follows pointers, but not past one that has a method to describe it.
func bare(value any, forScript bool) any {
	for {
		switch value.(type) {
		case error, fmt.Stringer:
			return value
		case json.Marshaler:
			if forScript {
				return value
			}
		}
		v := reflect.ValueOf(value)
		if v.Kind() != reflect.Pointer || v.IsNil() {
			return value
		}
		value = v.Elem().Interface()
	}
}

func printed(value any) string {
	if value == nil {
		return ""
	}
	return fmt.Sprint(bare(value, false))
}

// ownEscaper returns "html" or "urlquery" if the action ends with that function.
func ownEscaper(action *templates.Pipeline) (name string) {
	for _, command := range action.Commands {
		if name != "" {
			unsupported(name + " in the middle of a pipeline")
		}
		if first := command.Operands[0]; first.Form == templates.Function && isOneOf(first.Text, "html urlquery") {
			name = first.Text
		}
	}
	return name
}

// escape returns the value as it is to be written at c, and moves c past it.
func (c *context) escape(value any, action *templates.Pipeline) string {
	value = bare(value, c.language == script)
	own := ownEscaper(action)
	switch c.state {
	case inComment:
		return ""
	case inTag, afterName:
		c.state, c.language = afterName, prose
		return attributeName(value)
	case beforeValue:
		c.state = inValue
	}
	if own == "html" && (c.language != prose || c.state == inValue && c.quote == 0) {
		unsupported("the function html outside plain text")
	}
	text := c.inLanguage(value, own == "urlquery")
	_, trusted := value.(HTML)
	trusted = trusted && (c.language == prose || c.language == metaContent)
	switch {
	case own == "html", c.state == inText && trusted, c.state == inElement && c.language != prose:
		return text
	case c.state == inValue && trusted && strings.Contains(text, "<"):
		unsupported("markup in an attribute's value")
	case c.state == inValue && c.quote == 0:
		if text == "" {
			return refused
		}
		return substitute(entities(text, "\"'+<>&=` \t\n\v\f\r", trusted), func(r rune) string {
			if 0xFDD0 <= r && r <= 0xFDEF || 0xFFF0 <= r && r <= 0xFFFF {
				return fmt.Sprintf("&#x%x;", r)
			}
			return ""
		})
	}
	return entities(text, `"'+<>&`, trusted)
}

func (c *context) inLanguage(value any, queryEscaped bool) string {
	switch {
	case c.url == urlUnknown:
		unsupported("a value at an uncertain place in a URL")
	case c.language == addressList:
		unsupported("a value in a srcset attribute")
	case c.language == address:
		return inURL(value, c.url, queryEscaped)
	case c.inside() == blockComment || c.inside() == lineComment:
		return ""
	case c.language == script:
		return c.inScript(value)
	case c.language == style:
		if c.open != "" {
			unsupported("a value in a CSS string or url()")
		}
		return styleValue(value)
	}
	return printed(value)
}

// substitute replaces the runes that change gives a text for, and keeps the bytes of the others.
func substitute(text string, change func(rune) string) (out string) {
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if changed := change(r); changed != "" {
			out += changed
		} else {
			out += text[:size]
		}
		text = text[size:]
	}
	return out
}

func entities(text, special string, keepAmpersands bool) string {
	return substitute(text, func(r rune) string {
		switch {
		case r == 0:
			return "\uFFFD"
		case !strings.ContainsRune(special, r), r == '&' && keepAmpersands:
			return ""
		case r == '&':
			return "&amp;"
		case r == '<':
			return "&lt;"
		case r == '>':
			return "&gt;"
		}
		return fmt.Sprintf("&#%d;", r)
	})
}

func attributeName(value any) string {
	if trusted, ok := value.(HTMLAttr); ok {
		return string(trusted)
	}
	const powerful = "type value rel method form content charset async defer sandbox srcdoc pattern language enctype crossorigin " +
		"challenge keytype novalidate formenctype formmethod formnovalidate"
	name := strings.ToLower(printed(value))
	if name == "" || strings.TrimFunc(name, isAlphanumeric) != "" || languageOf("", name) != prose || isOneOf(name, powerful) {
		return refused
	}
	return name
}

func inURL(value any, part urlPart, queryEscaped bool) (out string) {
	text := printed(value)
	_, trusted := value.(URL)
	scheme, _, hasScheme := strings.Cut(text, ":")
	if part == urlStart && !trusted && hasScheme && !strings.Contains(scheme, "/") && !isOneOf(strings.ToLower(scheme), "http https mailto") {
		return "#" + refused
	}
	keepsStructure := trusted || queryEscaped || part != urlQuery
	for i := range len(text) {
		b := text[i]
		isEscape := b == '%' && i+2 < len(text) && strings.Trim(text[i+1:i+3], "0123456789abcdefABCDEF") == ""
		if isAlphanumeric(rune(b)) || strings.IndexByte("-._~", b) >= 0 || keepsStructure && (isEscape || strings.IndexByte("!#$&*+,/:;=?@[]", b) >= 0) {
			out += text[i : i+1]
		} else {
			out += fmt.Sprintf("%%%02x", b)
		}
	}
	return out
}

func (c *context) inScript(value any) string {
	switch c.inside() {
	case '"', '\'':
		_, trusted := value.(JSStr)
		return scriptString(printed(value), "", trusted)
	case '`':
		return scriptString(printed(value), "${}", false)
	case '/', '[':
		unsupported("a value in a JavaScript regular expression")
	}
	c.afterOperand = true
	switch v := value.(type) {
	case JS:
		return string(v)
	case JSStr:
		return `"` + string(v) + `"`
	case json.Marshaler:
	case fmt.Stringer:
		value = v.String()
	}
	data, err := json.Marshal(value)
	if err != nil {
		unsupported("a value in a script that is not JSON")
	}
	// Spaces keep a number or keyword from running into its neighbours.
	if isIdentifierRune(rune(data[0])) || isIdentifierRune(rune(data[len(data)-1])) {
		return " " + string(data) + " "
	}
	return string(data)
}

func scriptString(text, alsoSpecial string, keepBackslashes bool) string {
	return substitute(text, func(r rune) string {
		if i := strings.IndexRune("\t\n\f\r/\\", r); i >= 0 && !(r == '\\' && keepBackslashes) {
			return `\` + `tnfr/\`[i:i+1]
		}
		if r < ' ' || strings.ContainsRune("\"'`&+<>\u2028\u2029"+alsoSpecial, r) {
			return fmt.Sprintf(`\u%04x`, r)
		}
		return ""
	})
}

func styleValue(value any) string {
	text := printed(value)
	if _, trusted := value.(CSS); trusted {
		return text
	}
	if strings.Contains(text, `\`) {
		unsupported("a backslash in a CSS value")
	}
	letters := strings.ToLower(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !isAlphanumeric(r) && r != '_' }), ""))
	if strings.ContainsAny(text, "\x00\"'()/;@[]`{}<>") || strings.Contains(text, "--") ||
		strings.Contains(letters, "expression") || strings.Contains(letters, "mozbinding") {
		return refused
	}
	return text
}
