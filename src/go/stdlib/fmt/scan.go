package fmt

import (
	"io"
	"unicode/utf8"
)

// Scanner is a type that reads its own value for the Scan functions.
type Scanner interface {
	Scan(state ScanState, verb rune) error
}

// ScanState is the input as a Scanner sees it: rune by rune, or a token at a time.
type ScanState interface {
	ReadRune() (r rune, size int, err error)
	UnreadRune() error
	SkipSpace()
	Token(skipSpace bool, f func(rune) bool) (token []byte, err error)
	Width() (wid int, ok bool)
	Read(buf []byte) (n int, err error)
}

// Scan reads values separated by spaces or newlines from standard input into the
// variables that its arguments point to. It returns how many it filled.
func Scan(a ...any) (n int, err error) { return Fscan(standardInput{}, a...) }

// Scanln is like Scan, but stops at the end of the line, which must follow the last value.
func Scanln(a ...any) (n int, err error) { return Fscanln(standardInput{}, a...) }

// Scanf reads standard input as format describes. Newlines in the two must match.
func Scanf(format string, a ...any) (n int, err error) { return Fscanf(standardInput{}, format, a...) }

// Sscan is Scan on a string.
func Sscan(str string, a ...any) (n int, err error) { return Fscan(&stringInput{text: str}, a...) }

// Sscanln is Scanln on a string.
func Sscanln(str string, a ...any) (n int, err error) { return Fscanln(&stringInput{text: str}, a...) }

// Sscanf is Scanf on a string.
func Sscanf(str string, format string, a ...any) (n int, err error) {
	return Fscanf(&stringInput{text: str}, format, a...)
}

// Fscan is Scan on the reader r.
func Fscan(r io.Reader, a ...any) (n int, err error) {
	s := newScanner(r, newlineIsSpace)
	err = attempt(func() { s.each(a) })
	return s.filled, err
}

// Fscanln is Scanln on the reader r.
func Fscanln(r io.Reader, a ...any) (n int, err error) {
	s := newScanner(r, newlineEndsInput)
	err = attempt(func() {
		s.each(a)
		if next := s.afterBlanks(); next != '\n' && next != endOfInput {
			fail("expected newline")
		}
	})
	return s.filled, err
}

// Fscanf is Scanf on the reader r.
func Fscanf(r io.Reader, format string, a ...any) (n int, err error) {
	s := newScanner(r, newlineMustMatch)
	err = attempt(func() { s.follow(&cursor{format: format, operands: a}) })
	return s.filled, err
}

func (s *scanner) each(targets []any) {
	for _, target := range targets {
		s.fill(target, 'v')
	}
}

// follow matches the input against a format.
func (s *scanner) follow(c *cursor) {
	stretch := 0 // where the text since the last verb began
	for c.at < len(c.format) {
		r, size := utf8.DecodeRuneInString(c.format[c.at:])
		if isSpace(r) {
			s.matchSpace(c)
			continue
		}
		c.at += size
		if r == '%' && c.at == len(c.format) {
			fail("missing verb: % at end of format string")
		}
		if r == '%' && !c.skip('%') {
			s.directive(c)
			stretch = c.at
			continue
		}
		if s.required() != r {
			s.UnreadRune()
			if c.format[stretch] != '%' {
				fail("input does not match format")
			}
			// Go tries a stretch that begins with %% again, this time allowing spaces before the sign.
			s.percentSign()
			stretch += len("%%")
			c.at = stretch
		}
	}
	if s.filled < len(c.operands) {
		fail("too many operands")
	}
}

func (s *scanner) directive(c *cursor) {
	// The format's last byte is a verb even if it is a digit.
	digits := cursor{format: c.format[:len(c.format)-1], at: c.at}
	s.width, s.hasWidth = digits.number()
	c.at = digits.at
	rest := c.format[c.at:]
	verb, size := utf8.DecodeRuneInString(rest)
	c.at += size
	if verb == '%' {
		s.percentSign()
		return
	}
	if verb != 'c' {
		s.SkipSpace()
	}
	if s.filled == len(c.operands) {
		fail("too few operands for format '%" + rest + "'")
	}
	if s.hasWidth {
		s.allowance = s.width
	}
	s.fill(c.operands[s.filled], verb)
	s.allowance = unlimited
}

func (s *scanner) percentSign() {
	s.reachValue()
	if !s.accept("%") {
		fail("missing literal %")
	}
}

// matchSpace matches the run of white space at the cursor, line by line.
func (s *scanner) matchSpace(c *cursor) {
	sawNewline, endsInBlank := false, false
	for {
		r, size := utf8.DecodeRuneInString(c.format[c.at:])
		if !isSpace(r) {
			break
		}
		c.at += size
		if endsInBlank = r != '\n'; endsInBlank {
			continue
		}
		sawNewline = true
		if next := s.afterBlanks(); next != '\n' && next != endOfInput {
			fail("newline in format does not match input")
		}
	}
	if !endsInBlank {
		return
	}
	if !sawNewline {
		switch next := s.next(); {
		case next == '\n':
			fail("newline in input does not match format")
		case next != endOfInput && !isSpace(next):
			fail("expected space in input to match format")
		}
	}
	if s.afterBlanks() != endOfInput {
		s.UnreadRune()
	}
}
