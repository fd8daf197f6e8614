package json

import "bytes"

// escapeHTML replaces <, >, &, U+2028 and U+2029 with \u escapes.
func escapeHTML(text string) string

// A layout writes parsed JSON again with other white space.
type layout struct {
	text   string
	indent string
	colon  string
}

// render starts each item of n on a new line that begins with margin, or on the same line if margin is empty.
func (l *layout) render(n *node, margin string) string {
	opening := l.text[n.start : n.start+1]
	if opening != "{" && opening != "[" {
		return l.text[n.start:n.end]
	}
	out, inner := opening, margin+l.indent
	for i, item := range n.items {
		switch {
		case opening == "{" && i%2 == 1:
			out += l.colon
		case i > 0:
			out += "," + inner
		default:
			out += inner
		}
		out += l.render(item, inner)
	}
	if len(n.items) > 0 {
		out += margin
	}
	return out + l.text[n.end-1:n.end]
}

func compact(text string) (string, error) {
	root, err := parse(text)
	if err != nil {
		// Go does not count bytes while it compacts.
		err.Offset = 0
		return "", err
	}
	l := layout{text: text, colon: ":"}
	return l.render(root, ""), nil
}

func indented(text, prefix, indent string) (string, error) {
	root, err := parse(text)
	if err != nil {
		return "", err
	}
	l := layout{text, indent, ": "}
	return l.render(root, "\n"+prefix) + text[root.end:], nil
}

// Compact appends the JSON in src to dst without its white space.
func Compact(dst *bytes.Buffer, src []byte) error {
	text, err := compact(string(src))
	dst.WriteString(text)
	return err
}

// Indent appends the JSON in src to dst with one item per line. Each line but the
// first begins with prefix, and then indent once for each level of nesting.
func Indent(dst *bytes.Buffer, src []byte, prefix, indent string) error {
	text, err := indented(string(src), prefix, indent)
	dst.WriteString(text)
	return err
}

// HTMLEscape appends the JSON in src to dst with the characters escaped that are unsafe in a script tag.
func HTMLEscape(dst *bytes.Buffer, src []byte) { dst.WriteString(escapeHTML(string(src))) }
