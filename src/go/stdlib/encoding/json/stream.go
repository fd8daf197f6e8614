package json

import (
	"bytes"
	"io"
)

// Encoder writes JSON values to a stream, one to a line.
type Encoder struct {
	w              io.Writer
	err            error
	forHTML        bool
	prefix, indent string
}

// NewEncoder returns an Encoder that writes to w.
func NewEncoder(w io.Writer) *Encoder { return &Encoder{w: w, forHTML: true} }

// SetIndent makes Encode lay values out as Indent does. Two empty strings turn that off.
func (enc *Encoder) SetIndent(prefix, indent string) { enc.prefix, enc.indent = prefix, indent }

// SetEscapeHTML says whether <, > and & in strings are written as \u escapes. At first they are.
func (enc *Encoder) SetEscapeHTML(on bool) { enc.forHTML = on }

// Encode writes v as Marshal would, followed by a newline.
func (enc *Encoder) Encode(v any) error {
	if enc.err != nil {
		return enc.err
	}
	text, err := marshal(v, enc.forHTML)
	if err == nil && enc.prefix+enc.indent != "" {
		text, err = indented(text, enc.prefix, enc.indent)
	}
	if err != nil {
		return err
	}
	_, enc.err = enc.w.Write([]byte(text + "\n"))
	return enc.err
}

// Decoder reads JSON values from a stream, one after another. It may read ahead.
type Decoder struct {
	r             io.Reader
	err           error
	useNumber     bool
	rejectUnknown bool

	unread   string
	space    []byte // what is offered to r
	consumed int    // all the bytes before unread
	parsed   int    // those of them that went into values, which is what Go's syntax errors count

	// Where Token stands: the open brackets, and what may come next.
	open   string
	expect expectation
}

// NewDecoder returns a Decoder that reads from r.
func NewDecoder(r io.Reader) *Decoder { return &Decoder{r: r} }

// UseNumber makes a number that is stored in an interface a Number instead of a float64.
func (dec *Decoder) UseNumber() { dec.useNumber = true }

// DisallowUnknownFields makes a key that matches no field of the struct an error.
func (dec *Decoder) DisallowUnknownFields() { dec.rejectUnknown = true }

// Buffered returns what has been read from the stream but not yet decoded.
func (dec *Decoder) Buffered() io.Reader { return bytes.NewReader([]byte(dec.unread)) }

// InputOffset returns how many bytes of the stream have been decoded.
func (dec *Decoder) InputOffset() int64 { return int64(dec.consumed) }

// Decode reads the next value into what v points to, as Unmarshal does. After the last one it returns io.EOF.
func (dec *Decoder) Decode(v any) error {
	if dec.err != nil {
		return dec.err
	}
	var err error
	switch dec.expect {
	case afterElement:
		err = dec.passSeparator(',', "expected comma after array element")
	case wantColon:
		err = dec.passSeparator(':', "expected colon after object key")
	}
	if err != nil {
		return err
	}
	if dec.expect > wantFirstElement {
		return &SyntaxError{"not at beginning of value", dec.InputOffset()}
	}
	root, err := dec.nextValue()
	if err != nil {
		dec.err = err
		return err
	}
	r := reader{text: dec.unread, useNumber: dec.useNumber, rejectUnknown: dec.rejectUnknown}
	dec.parsed += root.end
	dec.consume(root.end)
	dec.endValue()
	return r.fill(root, v)
}

func (dec *Decoder) passSeparator(separator byte, complaint string) error {
	c, err := dec.peek()
	if err != nil {
		return err
	}
	if c != separator {
		return &SyntaxError{complaint, dec.InputOffset()}
	}
	dec.consume(1)
	dec.expect = wantValue
	return nil
}

func (dec *Decoder) nextValue() (*node, error) {
	var p parser
	var readError error
	for {
		p.text = dec.unread
		if err := p.advance(); err != nil {
			err.Offset += int64(dec.parsed)
			return nil, err
		}
		switch {
		case p.expect == finished:
			return p.root, nil
		case readError == nil:
			readError = dec.refill()
		case readError != io.EOF || skipSpace(dec.unread, 0) == len(dec.unread):
			return nil, readError
		case p.root == nil && isNumber(dec.unread[p.at:]):
			return &node{start: p.at, end: len(dec.unread)}, nil
		default:
			return nil, io.ErrUnexpectedEOF
		}
	}
}

// refill asks for as many bytes as Go would, since Buffered and the reader can both tell.
func (dec *Decoder) refill() error {
	const leastRead = 512
	if len(dec.space)-len(dec.unread) < leastRead {
		dec.space = make([]byte, 2*len(dec.space)+leastRead)
	}
	n, err := dec.r.Read(dec.space[:len(dec.space)-len(dec.unread)])
	dec.unread += string(dec.space[:n])
	return err
}

func (dec *Decoder) consume(n int) {
	dec.unread = dec.unread[n:]
	dec.consumed += n
}

// peek passes over white space and returns the byte that follows.
func (dec *Decoder) peek() (byte, error) {
	var err error
	for {
		if at := skipSpace(dec.unread, 0); at < len(dec.unread) {
			dec.consume(at)
			return dec.unread[0], nil
		}
		if err != nil {
			return 0, err
		}
		err = dec.refill()
	}
}

// More reports whether the current array or object, or the stream, has another item.
func (dec *Decoder) More() bool {
	c, err := dec.peek()
	return err == nil && c != ']' && c != '}'
}

// Token is a Delim, bool, float64, Number, string or nil.
type Token any

// Delim is one of the four brackets.
type Delim rune

// String returns the bracket.
func (d Delim) String() string { return string(d) }

// Token returns the next bracket, key or simple value, and io.EOF at the end. It passes over commas and colons.
func (dec *Decoder) Token() (Token, error) {
	for {
		c, err := dec.peek()
		if err != nil {
			return nil, err
		}
		switch e := dec.expect; {
		case c == ',' && e == afterElement, c == ':' && e == wantColon:
			dec.consume(1)
			dec.expect = wantValue
		case c == ',' && e == afterMember:
			dec.consume(1)
			dec.expect = wantKey
		case c == ']' && (e == afterElement || e == wantFirstElement), c == '}' && (e == afterMember || e == wantFirstKey):
			dec.consume(1)
			dec.open = dec.open[:len(dec.open)-1]
			dec.endValue()
			return Delim(c), nil
		case c == '"' && (e == wantFirstKey || e == wantKey):
			return dec.simpleToken(true)
		case e == wantFirstKey:
			return nil, badCharacter(c, "", dec.consumed)
		case e > wantFirstElement || c == ',' || c == ':' || c == ']' || c == '}':
			return nil, badCharacter(c, e.describe(), dec.consumed)
		case c == '[' || c == '{':
			dec.consume(1)
			dec.open += string(c)
			if dec.expect = wantFirstElement; c == '{' {
				dec.expect = wantFirstKey
			}
			return Delim(c), nil
		default:
			return dec.simpleToken(false)
		}
	}
}

func (dec *Decoder) simpleToken(isKey bool) (Token, error) {
	before := dec.expect
	if isKey {
		dec.expect = wantValue
	}
	var token any
	err := dec.Decode(&token)
	if isKey && err != nil {
		dec.expect = before
	} else if isKey {
		dec.expect = wantColon
	}
	return token, err
}

func (dec *Decoder) endValue() {
	switch {
	case dec.open == "":
		dec.expect = wantValue
	case dec.open[len(dec.open)-1] == '[':
		dec.expect = afterElement
	default:
		dec.expect = afterMember
	}
}
