package json

import "strconv"

const maxDepth = 10000

// A node is one JSON value, as a span of the text.
type node struct {
	start, end int
	items      []*node // an array's elements, or an object's keys and values in turn
}

// An expectation is a place in the grammar between two tokens.
type expectation int

const (
	wantValue expectation = iota
	wantFirstElement
	wantFirstKey
	wantKey
	wantColon
	afterElement
	afterMember
	finished
)

// describe words the place as error messages do.
func (e expectation) describe() string {
	switch e {
	case wantFirstKey, wantKey:
		return "looking for beginning of object key string"
	case wantColon:
		return "after object key"
	case afterElement:
		return "after array element"
	case afterMember:
		return "after object key:value pair"
	case finished:
		return "after top-level value"
	}
	return "looking for beginning of value"
}

// A parser reads one value. When the text runs out it stops before the unfinished
// token, so that a stream can lengthen the text and call it again.
type parser struct {
	text   string
	at     int
	expect expectation
	open   []*node
	root   *node
}

func badCharacter(c byte, place string, offset int) *SyntaxError {
	message := "invalid character " + strconv.QuoteRune(rune(c))
	if place != "" {
		message += " " + place
	}
	return &SyntaxError{message, int64(offset)}
}

func skipSpace(text string, at int) int {
	for at < len(text) && (text[at] == ' ' || text[at] == '\n' || text[at] == '\t' || text[at] == '\r') {
		at++
	}
	return at
}

// parse reads a text that must be exactly one value.
func parse(text string) (*node, *SyntaxError) {
	// As in Go, the end of the input acts as a space, which ends a number and is wrong inside "true".
	p := parser{text: text + " "}
	if err := p.advance(); err != nil {
		err.Offset = min(err.Offset, int64(len(text)))
		return nil, err
	}
	if p.expect != finished {
		return nil, &SyntaxError{"unexpected end of JSON input", int64(len(text))}
	}
	if rest := skipSpace(text, p.at); rest < len(text) {
		return nil, badCharacter(text[rest], finished.describe(), rest+1)
	}
	return p.root, nil
}

// Valid reports whether data is exactly one JSON value.
func Valid(data []byte) bool {
	_, err := parse(string(data))
	return err == nil
}

// advance reads tokens until the value is finished or the text runs out.
func (p *parser) advance() *SyntaxError {
	for p.expect != finished {
		if p.at = skipSpace(p.text, p.at); p.at == len(p.text) {
			return nil
		}
		switch c, e := p.text[p.at], p.expect; {
		case c == ',' && e == afterElement, c == ':' && e == wantColon:
			p.at, p.expect = p.at+1, wantValue
		case c == ',' && e == afterMember:
			p.at, p.expect = p.at+1, wantKey
		case c == ']' && (e == afterElement || e == wantFirstElement), c == '}' && (e == afterMember || e == wantFirstKey):
			p.at++
			p.open[len(p.open)-1].end = p.at
			p.open = p.open[:len(p.open)-1]
			p.expectAfterItem()
		case e > wantFirstElement && (c != '"' || e > wantKey):
			return badCharacter(c, e.describe(), p.at+1)
		case c == '[' || c == '{':
			if len(p.open) == maxDepth {
				return badCharacter(c, "exceeded max depth", p.at+1)
			}
			p.open = append(p.open, p.add(p.at+1))
			if p.expect = wantFirstElement; c == '{' {
				p.expect = wantFirstKey
			}
		default:
			end, problem := scanLiteral(p.text, p.at)
			if problem != "" && end < len(p.text) {
				return badCharacter(p.text[end], problem, end+1)
			}
			if problem != "" || end == len(p.text) && isDigit(p.text[end-1]) {
				return nil
			}
			p.add(end)
			p.expectAfterItem()
		}
	}
	return nil
}

func (p *parser) add(end int) *node {
	n := &node{start: p.at, end: end}
	p.at = end
	if len(p.open) == 0 {
		p.root = n
	} else {
		parent := p.open[len(p.open)-1]
		parent.items = append(parent.items, n)
	}
	return n
}

func (p *parser) expectAfterItem() {
	if len(p.open) == 0 {
		p.expect = finished
		return
	}
	switch parent := p.open[len(p.open)-1]; {
	case p.text[parent.start] == '[':
		p.expect = afterElement
	case len(parent.items)%2 == 1:
		p.expect = wantColon
	default:
		p.expect = afterMember
	}
}

// scanLiteral returns where the string, number or keyword at start ends, or where
// it goes wrong and in what part of it. That place may be the end of the text.
func scanLiteral(text string, start int) (end int, problem string) {
	switch c := text[start]; {
	case c == '"':
		return scanString(text, start)
	case c == '-' || isDigit(c):
		return scanNumber(text, start)
	case c == 't':
		return scanKeyword(text, start, "true")
	case c == 'f':
		return scanKeyword(text, start, "false")
	case c == 'n':
		return scanKeyword(text, start, "null")
	}
	return start, wantValue.describe()
}

func byteAt(text string, at int) byte {
	if at < len(text) {
		return text[at]
	}
	return 0
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func scanKeyword(text string, start int, word string) (int, string) {
	for i := range len(word) {
		if byteAt(text, start+i) != word[i] {
			return start + i, "in literal " + word + " (expecting '" + word[i:i+1] + "')"
		}
	}
	return start + len(word), ""
}

func scanString(text string, start int) (int, string) {
	for at := start + 1; ; at++ {
		switch c := byteAt(text, at); {
		case c == '"':
			return at + 1, ""
		case c < ' ':
			return at, "in string literal"
		case c != '\\':
			continue
		}
		at++
		switch byteAt(text, at) {
		case '"', '\\', '/', 'b', 'f', 'n', 'r', 't':
		case 'u':
			for range 4 {
				at++
				if c := byteAt(text, at); !isDigit(c) && (c|0x20 < 'a' || c|0x20 > 'f') {
					return at, `in \u hexadecimal character escape`
				}
			}
		default:
			return at, "in string escape code"
		}
	}
}

func scanNumber(text string, at int) (int, string) {
	if byteAt(text, at) == '-' {
		at++
	}
	problem := ""
	if byteAt(text, at) == '0' {
		at++
	} else {
		at, problem = scanDigits(text, at, "in numeric literal")
	}
	if problem == "" && byteAt(text, at) == '.' {
		at, problem = scanDigits(text, at+1, "after decimal point in numeric literal")
	}
	if problem == "" && byteAt(text, at)|0x20 == 'e' {
		if at++; byteAt(text, at) == '+' || byteAt(text, at) == '-' {
			at++
		}
		at, problem = scanDigits(text, at, "in exponent of numeric literal")
	}
	return at, problem
}

func scanDigits(text string, at int, problem string) (int, string) {
	for ; isDigit(byteAt(text, at)); at++ {
		problem = ""
	}
	return at, problem
}

func isNumber(text string) bool {
	end, problem := scanNumber(text, 0)
	return problem == "" && end == len(text)
}
