package template

import (
	"slices"
	"strings"
)

type state int

const (
	inText state = iota
	inComment
	inTag
	afterName   // of an attribute
	beforeValue // after its equals sign
	inValue
	inElement // the body of a script, style, title or textarea
)

// A language is what an attribute's value or an element's body is written in.
type language int

const (
	prose language = iota
	address
	addressList
	script
	style
	scriptType
	metaContent
)

type urlPart int

const (
	urlStart urlPart = iota
	urlPath
	urlQuery
	urlUnknown
)

// A context is where the text written so far has left an HTML parser.
type context struct {
	state    state
	element  string // only one whose body or attributes are special
	language language
	quote    byte // around the attribute's value, or 0
	url      urlPart

	// In a script or style: what opened each construct that is still open, and whether a slash would divide.
	open         string
	afterOperand bool
}

const blanks = " \t\n\f\r"

func (c *context) betweenAttributes() bool { return c.state == inTag || c.state == afterName }

// pass moves c over a template's own text, and returns that text as it is to be written.
func (c *context) pass(text string) (out string) {
	for text != "" {
		written, rest := c.step(text)
		out, text = out+written, rest
	}
	return out
}

func (c *context) step(text string) (written, rest string) {
	switch c.state {
	case inText:
		return c.stepText(text)
	case inComment:
		_, rest, closed := strings.Cut(text, "-->")
		if closed {
			c.state = inText
		}
		return "", rest
	case inValue:
		return c.stepValue(text)
	case inElement:
		return c.stepElement(text)
	}
	rest = c.stepTag(strings.TrimLeft(text, blanks))
	return text[:len(text)-len(rest)], rest
}

func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

func isAlphanumeric(r rune) bool { return r < 0x80 && isLetter(byte(r)) || '0' <= r && r <= '9' }

func (c *context) stepText(text string) (written, rest string) {
	before, after, found := strings.Cut(text, "<")
	switch name := strings.TrimPrefix(after, "/"); {
	case !found:
		return text, ""
	case strings.HasPrefix(after, "!--"):
		c.state = inComment
		return before, after[3:]
	case name != "" && isLetter(name[0]):
		rest = strings.TrimLeftFunc(name, func(r rune) bool { return isAlphanumeric(r) || r == '-' || r == ':' })
		c.state = inTag
		if element := strings.ToLower(after[:len(after)-len(rest)]); slices.Contains([]string{"script", "style", "title", "textarea", "meta"}, element) {
			c.element = element
		}
		return text[:len(text)-len(rest)], rest
	case strings.HasPrefix(strings.ToUpper(after), "!DOCTYPE"):
		return before + "<", after
	}
	return before + "&lt;", after
}

// stepTag takes text that begins with no white space.
func (c *context) stepTag(text string) (rest string) {
	switch {
	case text == "":
		return ""
	case c.state == beforeValue:
		if c.state = inValue; text[0] != '"' && text[0] != '\'' {
			return text
		}
		c.quote = text[0]
	case c.state == afterName && text[0] == '=':
		c.state = beforeValue
	case text[0] == '>':
		c.enterElement()
	default:
		end := strings.IndexAny(text+" ", blanks+"=>")
		if end == 0 || strings.ContainsAny(text[:end], `'"<`) {
			unsupported("a malformed tag")
		}
		c.state, c.language = afterName, languageOf(c.element, strings.ToLower(text[:end]))
		return text[end:]
	}
	return text[1:]
}

func (c *context) enterElement() {
	switch *c = (context{state: inElement, element: c.element}); c.element {
	case "script":
		c.language = script
	case "style":
		c.language = style
	case "", "meta":
		*c = context{}
	}
}

func isOneOf(word, list string) bool { return slices.Contains(strings.Fields(list), word) }

func languageOf(element, attribute string) language {
	name := strings.TrimPrefix(attribute, "data-")
	prefix, local, qualified := strings.Cut(name, ":")
	if qualified && name == attribute {
		name = local
	}
	switch {
	case element == "script" && attribute == "type":
		return scriptType
	case element == "meta" && attribute == "content":
		return metaContent
	case name == "style":
		return style
	case name == "srcset":
		return addressList
	case strings.HasPrefix(name, "on"):
		return script
	case name == "srcdoc" || name == "srclang":
		return prose
	case prefix == "xmlns", strings.Contains(name, "src"), strings.Contains(name, "uri"), strings.Contains(name, "url"),
		isOneOf(name, "href action formaction cite poster background data icon archive classid codebase longdesc manifest profile usemap"):
		return address
	}
	return prose
}

func (c *context) stepValue(text string) (written, rest string) {
	end := strings.IndexAny(text, blanks+">")
	if c.quote != 0 {
		end = strings.IndexByte(text, c.quote)
	}
	if end < 0 {
		c.passValue(text)
		return text, ""
	}
	if c.quote == 0 && strings.ContainsAny(text[:end], "\"'<=`") {
		unsupported("a malformed unquoted attribute")
	}
	if c.language == scriptType && !isScriptType(text[:end]) {
		c.element = ""
	}
	if c.quote != 0 {
		end++
	}
	*c = context{state: inTag, element: c.element}
	return text[:end], text[end:]
}

func isScriptType(value string) bool {
	kind, _, _ := strings.Cut(strings.ToLower(value), ";")
	kind = strings.TrimSpace(kind)
	return kind == "" || strings.Contains(kind, "script") || isOneOf(kind, "module application/json application/ld+json")
}

// passValue moves over the start of an attribute's value, which an action is about to continue.
func (c *context) passValue(text string) {
	switch c.language {
	case address:
		if strings.ContainsAny(text, "?#") {
			c.url = urlQuery
		} else if c.url == urlStart && strings.Trim(text, blanks) != "" {
			c.url = urlPath
		}
	case metaContent:
		if strings.Contains(strings.ToLower(text), "url") {
			c.url = urlUnknown
		}
	case script, style:
		c.passCode(strings.NewReplacer("&quot;", `"`, "&#34;", `"`, "&apos;", "'", "&#39;", "'").Replace(text))
	}
}

func (c *context) stepElement(text string) (written, rest string) {
	end := 0
	for ; end < len(text); end++ {
		if tag := "</" + c.element; end+len(tag) < len(text) && strings.EqualFold(text[end:end+len(tag)], tag) &&
			strings.IndexByte(blanks+">/", text[end+len(tag)]) >= 0 {
			break
		}
	}
	if c.language == prose {
		written = strings.ReplaceAll(text[:end], "<", "&lt;")
	} else {
		written = c.passCode(text[:end])
	}
	if end < len(text) {
		if c.language == script && c.inside() != 0 && c.inside() != '{' {
			unsupported("</script> inside a JavaScript literal or comment")
		}
		*c = context{}
	}
	return written, text[end:]
}
