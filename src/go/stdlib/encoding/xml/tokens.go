package xml

import (
	"io"
	"maps"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

const spaces = " \t\r\n"

// Decoder reads XML from a stream. It reads the stream to its end when first used.
type Decoder struct {
	r          io.Reader
	text       string
	at         int
	open       []scope
	selfClosed bool
	err        error
}

// scope is an element that is still open.
type scope struct {
	written  string
	name     Name
	prefixes map[string]string
}

// NewDecoder returns a decoder that reads from r.
func NewDecoder(r io.Reader) *Decoder { return &Decoder{r: r} }

// Token returns the next tag, text, comment or instruction, or io.EOF after the last.
func (d *Decoder) Token() (Token, error) {
	if d.r != nil {
		content, err := io.ReadAll(d.r)
		d.r, d.text, d.err = nil, string(content), err
	}
	if d.err == nil {
		if token := d.next(); d.err == nil {
			return token, nil
		}
	}
	return nil, d.err
}

func (d *Decoder) fail(message string) {
	if d.err == nil {
		d.err = &SyntaxError{message, 1 + strings.Count(d.text[:d.at], "\n")}
	}
}

func (d *Decoder) take(mark string) bool {
	found := strings.HasPrefix(d.text[d.at:], mark)
	if found {
		d.at += len(mark)
	}
	return found
}

// expect takes mark, or fails with the complaint.
func (d *Decoder) expect(mark, complaint string) {
	switch {
	case d.take(mark):
	case d.at == len(d.text):
		d.fail("unexpected EOF")
	default:
		d.fail(complaint)
	}
}

func (d *Decoder) while(wanted func(rune) bool) string {
	rest := d.text[d.at:]
	length := len(rest) - len(strings.TrimLeftFunc(rest, wanted))
	d.at += length
	return rest[:length]
}

func (d *Decoder) skipSpace() { d.while(func(r rune) bool { return strings.ContainsRune(spaces, r) }) }

func (d *Decoder) malformed(what string) {
	if d.err == nil {
		unsupported(what)
	}
}

func (d *Decoder) through(mark string) string {
	inside, _, found := strings.Cut(d.text[d.at:], mark)
	if !found {
		d.malformed("input that lacks a closing " + mark)
		return ""
	}
	d.at += len(inside) + len(mark)
	return inside
}

func (d *Decoder) name(complaint string) string {
	name := d.while(func(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune("0123456789_:.-", r) })
	switch {
	case d.at == len(d.text):
		d.fail("unexpected EOF")
	case d.text[d.at] >= utf8.RuneSelf || strings.Count(name, ":") > 1 || strings.Trim(name, ":") != name:
		d.malformed("an unusual name")
	case name == "":
		d.fail(complaint)
	case strings.IndexByte("0123456789.-", name[0]) >= 0:
		d.fail("invalid XML name: " + name)
	}
	return name
}

func (d *Decoder) next() Token {
	switch {
	case d.selfClosed:
		d.selfClosed = false
		return d.pop()
	case d.at == len(d.text) && len(d.open) == 0:
		d.err = io.EOF
	case d.at == len(d.text):
		d.fail("unexpected EOF")
	case d.take("<![CDATA["):
		return CharData(d.characters(d.through("]]>")))
	case d.take("<!--"):
		text := d.through("--")
		d.expect(">", `invalid sequence "--" not allowed in comments`)
		return Comment(text)
	case d.take("<!"):
		unsupported("a directive such as DOCTYPE")
	case d.take("<?"):
		return d.instruction()
	case d.take("</"):
		return d.endTag()
	case d.take("<"):
		return d.startTag()
	default:
		return CharData(d.unescape(d.while(func(r rune) bool { return r != '<' })))
	}
	return nil
}

func (d *Decoder) instruction() Token {
	target := d.name("expected target name after <?")
	d.skipSpace()
	inst := d.through("?>")
	said := strings.ToLower(strings.ReplaceAll(inst, "'", `"`))
	for key, usual := range map[string]string{`version="`: `1.0"`, `encoding="`: `utf-8"`} {
		if _, value, found := strings.Cut(said, key); found && target == "xml" && !strings.HasPrefix(value, usual) {
			unsupported("a document that is not XML 1.0 in UTF-8")
		}
	}
	return ProcInst{target, []byte(inst)}
}

func (d *Decoder) pop() Token {
	last := d.open[len(d.open)-1]
	d.open = d.open[:len(d.open)-1]
	return EndElement{last.name}
}

func (d *Decoder) endTag() Token {
	name := d.name("expected element name after </")
	d.skipSpace()
	d.expect(">", "invalid characters between </"+name+" and >")
	opened := ""
	if len(d.open) > 0 {
		opened = d.open[len(d.open)-1].written
	}
	switch {
	case d.err != nil:
	case opened == name:
		return d.pop()
	case strings.Contains(opened+name, ":"):
		unsupported("tags with a prefix that do not match")
	case opened == "":
		d.fail("unexpected end element </" + name + ">")
	default:
		d.fail("element <" + opened + "> closed by </" + name + ">")
	}
	return nil
}

func (d *Decoder) startTag() Token {
	s := scope{written: d.name("expected element name after <"), prefixes: map[string]string{"xml": "http://www.w3.org/XML/1998/namespace"}}
	if len(d.open) > 0 {
		maps.Copy(s.prefixes, d.open[len(d.open)-1].prefixes)
	}
	attrs := []Attr{}
	for d.skipSpace(); d.err == nil && !d.take(">"); d.skipSpace() {
		if d.selfClosed = d.take("/"); d.selfClosed {
			d.expect(">", "expected /> in element")
			break
		}
		attr := d.attribute()
		if prefix, declares := strings.CutPrefix(attr.Name.Local+":", "xmlns:"); declares {
			s.prefixes[strings.TrimSuffix(prefix, ":")] = attr.Value
		}
		attrs = append(attrs, attr)
	}
	for i, attr := range attrs {
		attrs[i].Name = s.resolve(attr.Name.Local, "")
	}
	s.name = s.resolve(s.written, s.prefixes[""])
	d.open = append(d.open, s)
	return StartElement{s.name, attrs}
}

func (d *Decoder) attribute() Attr {
	name := d.name("expected attribute name in element")
	d.skipSpace()
	d.expect("=", "attribute name without = in element")
	d.skipSpace()
	quote := "'"
	if !d.take(quote) {
		quote = `"`
		d.expect(quote, "unquoted or missing attribute value in element")
	}
	return Attr{Name{Local: name}, d.unescape(d.through(quote))}
}

func (s scope) resolve(written, unprefixed string) Name {
	prefix, local, found := strings.Cut(written, ":")
	if !found {
		return Name{unprefixed, written}
	}
	if url, declared := s.prefixes[prefix]; declared {
		return Name{url, local}
	}
	return Name{prefix, local}
}

func (d *Decoder) characters(text string) string {
	if !utf8.ValidString(text) || strings.ContainsFunc(text, forbidden) {
		d.malformed("a character that XML forbids")
	}
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

func (d *Decoder) unescape(written string) string {
	if strings.Contains(written, "<") || strings.Contains(written, "]]>") {
		d.malformed("an unescaped < or ]]>")
	}
	parts := strings.Split(d.characters(written), "&")
	text := parts[0]
	for _, part := range parts[1:] {
		entity, rest, closed := strings.Cut(part, ";")
		r := map[string]rune{"lt": '<', "gt": '>', "amp": '&', "apos": '\'', "quot": '"'}[entity]
		if digits, numeric := strings.CutPrefix(entity, "#"); numeric {
			base := 10
			if strings.HasPrefix(digits, "x") {
				digits, base = digits[1:], 16
			}
			if n, err := strconv.ParseUint(digits, base, 21); err == nil {
				r = rune(n)
			}
		}
		if !closed || forbidden(r) || !utf8.ValidRune(r) {
			d.malformed("an & that starts no known entity")
		}
		text += string(r) + rest
	}
	return text
}
