package template

import "strings"

// Besides quotes, the slash of a regular expression and the brace of ${, these can be open in code.
const (
	blockComment = '*'
	lineComment  = '\n'
	styleURL     = '('
)

// inside returns the innermost open construct of a script or style, or 0.
func (c *context) inside() byte {
	if c.open == "" {
		return 0
	}
	return c.open[len(c.open)-1]
}

func (c *context) enter(construct byte) { c.open += string(construct) }
func (c *context) leave()               { c.open = c.open[:len(c.open)-1] }

// passCode moves over JavaScript or CSS, and returns it without its comments.
func (c *context) passCode(text string) (out string) {
	for text != "" {
		var written string
		switch c.inside() {
		case blockComment, lineComment:
			written, text = c.stepComment(text)
		case 0, '{':
			written, text = c.stepCode(text)
		default:
			written, text = c.stepLiteral(text)
		}
		out += written
	}
	return out
}

func (c *context) stepComment(text string) (written, rest string) {
	if c.inside() == lineComment {
		end := strings.IndexAny(text, "\r\n")
		if end < 0 {
			return "", ""
		}
		c.leave()
		return "", text[end:]
	}
	comment, rest, closed := strings.Cut(text, "*/")
	if closed {
		c.leave()
	}
	// A line break can end a JavaScript statement, so it has to stay.
	if c.language == script && strings.ContainsAny(comment, "\r\n") {
		return "\n", rest
	}
	return " ", rest
}

func (c *context) stepLiteral(text string) (written, rest string) {
	length := 1
	switch open := c.inside(); {
	case text[0] == '\\':
		length = min(2, len(text))
	case open == '`' && strings.HasPrefix(text, "${"):
		c.enter('{')
		c.afterOperand, length = false, 2
	case open == '/' && text[0] == '[':
		c.enter('[')
	case open == '[' && text[0] == ']', open == styleURL && text[0] == ')', open != '[' && open != styleURL && text[0] == open:
		c.leave()
		c.afterOperand = true
	case c.language == script && text[0] == '<' && startsScriptMarkup(text[1:]):
		return `\x3C`, text[1:]
	}
	return text[:length], text[length:]
}

func startsScriptMarkup(text string) bool {
	return strings.HasPrefix(text, "!--") || strings.EqualFold(text[:min(len(text), len("script"))], "script")
}

func isIdentifierRune(r rune) bool { return isAlphanumeric(r) || r == '$' || r == '_' }

func (c *context) stepCode(text string) (written, rest string) {
	if rest = strings.TrimLeftFunc(text, isIdentifierRune); rest != text {
		word := text[:len(text)-len(rest)]
		c.afterOperand = !isOneOf(word, "return typeof instanceof in case do else void delete throw break continue try finally")
		if c.language == style && strings.EqualFold(word, "url") && strings.HasPrefix(rest, "(") {
			c.enter(styleURL)
		}
		return word, rest
	}
	switch first := text[0]; {
	case strings.HasPrefix(text, "/*"):
		c.enter(blockComment)
		return "", text[2:]
	case strings.HasPrefix(text, "//"):
		c.enter(lineComment)
		return "", text[2:]
	case first == '"' || first == '\'':
		c.enter(first)
	case c.language == style || strings.IndexByte(blanks, first) >= 0:
	case strings.HasPrefix(text, "<!--") || strings.HasPrefix(text, "-->"):
		unsupported("an HTML comment inside a script")
	case first == '`', first == '/' && !c.afterOperand, first == '{' && c.open != "":
		c.enter(first)
	case first == '}' && c.open != "":
		c.leave()
	case strings.HasPrefix(text, "++") || strings.HasPrefix(text, "--"):
		c.afterOperand = true
		return text[:2], text[2:]
	default:
		c.afterOperand = first == ')' || first == ']'
	}
	return text[:1], text[1:]
}
