package fmt

import (
	"errors"
	"internal/sched"
	"internal/stdio"
	"io"
	"unicode/utf8"
)

type newlineRule int

const (
	newlineIsSpace newlineRule = iota
	newlineEndsInput
	newlineMustMatch
)

const (
	endOfInput rune = -1
	unlimited       = 1 << 30
)

// A scanner is the input of one call. It is also the ScanState that a Scanner sees.
type scanner struct {
	source    io.RuneScanner
	newlines  newlineRule
	ended     bool
	width     int
	hasWidth  bool
	allowance int    // how many more runes the current verb may read
	taken     string // what accept has gathered
	filled    int
}

func newScanner(r io.Reader, newlines newlineRule) *scanner {
	source, ok := r.(io.RuneScanner)
	if !ok {
		source = &runeInput{reader: r}
	}
	return &scanner{source: source, newlines: newlines, allowance: unlimited}
}

// A scanFailure unwinds to attempt. It has to be a panic, as ScanState.SkipSpace cannot return an error.
type scanFailure struct{ err error }

func fail(message string) { panic(scanFailure{errors.New(message)}) }

func failOn(err error) {
	if err != nil {
		panic(scanFailure{err})
	}
}

func attempt(scan func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case scanFailure:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	scan()
	return nil
}

func (s *scanner) ReadRune() (r rune, size int, err error) {
	if s.ended || s.allowance <= 0 {
		return 0, 0, io.EOF
	}
	if r, size, err = s.source.ReadRune(); err == nil {
		s.allowance--
	}
	s.ended = err == io.EOF || r == '\n' && s.newlines == newlineEndsInput
	return r, size, err
}

func (s *scanner) UnreadRune() error {
	s.source.UnreadRune()
	s.ended = false
	s.allowance++
	return nil
}

func (s *scanner) Width() (wid int, ok bool) { return s.width, s.hasWidth }

func (s *scanner) Read(buf []byte) (n int, err error) {
	return 0, errors.New("ScanState's Read should not be called. Use ReadRune")
}

func (s *scanner) SkipSpace() {
	for r := s.next(); r != endOfInput; r = s.next() {
		if r == '\n' && s.newlines != newlineIsSpace {
			fail("unexpected newline")
		}
		if !isSpace(r) {
			s.UnreadRune()
			return
		}
	}
}

func (s *scanner) Token(skipSpace bool, f func(rune) bool) (token []byte, err error) {
	if f == nil {
		f = isNotSpace
	}
	err = attempt(func() {
		if skipSpace {
			s.SkipSpace()
		}
		token = []byte(s.takeWhile(f))
	})
	return token, err
}

func isSpace(r rune) bool {
	switch r {
	case ' ', 0x85, 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000:
		return true
	}
	return '\t' <= r && r <= '\r' || 0x2000 <= r && r <= 0x200A
}

func isNotSpace(r rune) bool { return !isSpace(r) }

func isOneOf(r rune, ascii string) bool {
	for i := range len(ascii) {
		if r == rune(ascii[i]) {
			return true
		}
	}
	return false
}

func (s *scanner) next() rune {
	r, _, err := s.ReadRune()
	if err == io.EOF {
		return endOfInput
	}
	failOn(err)
	return r
}

// required reads a rune in a place where the input must not end.
func (s *scanner) required() rune {
	r := s.next()
	if r == endOfInput {
		failOn(io.ErrUnexpectedEOF)
	}
	return r
}

// afterBlanks reads up to and including the first rune that is a newline or not white space.
func (s *scanner) afterBlanks() rune {
	r := s.next()
	for r != '\n' && isSpace(r) {
		r = s.next()
	}
	return r
}

func (s *scanner) requireMore() {
	if s.next() == endOfInput {
		failOn(io.EOF)
	}
	s.UnreadRune()
}

func (s *scanner) reachValue() {
	s.SkipSpace()
	s.requireMore()
	s.taken = ""
}

// accept takes the next rune if it is in the set.
func (s *scanner) accept(set string) bool {
	r := s.next()
	if isOneOf(r, set) {
		s.taken += string(r)
		return true
	}
	if r != endOfInput {
		s.UnreadRune()
	}
	return false
}

func (s *scanner) acceptAll(set string) {
	for s.accept(set) {
	}
}

// acceptWord takes as much of a lower-case word as is there, in either case, and reports whether that was all.
func (s *scanner) acceptWord(word string) bool {
	for i := range len(word) {
		if letter := word[i : i+1]; !s.accept(letter + upper(letter)) {
			return false
		}
	}
	return true
}

func (s *scanner) takeWhile(wanted func(rune) bool) string {
	token := ""
	for r := s.next(); r != endOfInput; r = s.next() {
		if !wanted(r) {
			s.UnreadRune()
			break
		}
		token += string(r)
	}
	return token
}

// runeInput reads no further than it must from a plain reader. As in Go, a rune
// that is still pushed back when the call ends is lost.
type runeInput struct {
	reader  io.Reader
	one     []byte
	pending string // bytes that are read but not yet decoded
	last    string
}

func (in *runeInput) ReadRune() (r rune, size int, err error) {
	if in.one == nil {
		in.one = make([]byte, 1)
	}
	for !utf8.FullRuneInString(in.pending) {
		if _, err := io.ReadFull(in.reader, in.one); err == nil {
			in.pending += string(in.one)
		} else if err == io.EOF && in.pending != "" {
			break
		} else {
			return 0, 0, err
		}
	}
	r, size = utf8.DecodeRuneInString(in.pending)
	in.last, in.pending = in.pending[:size], in.pending[size:]
	return r, size, nil
}

func (in *runeInput) UnreadRune() error {
	in.last, in.pending = "", in.last+in.pending
	return nil
}

type stringInput struct {
	text         string
	at, previous int
}

func (in *stringInput) Read(p []byte) (int, error) {
	if in.at == len(in.text) {
		return 0, io.EOF
	}
	n := copy(p, in.text[in.at:])
	in.at += n
	return n, nil
}

func (in *stringInput) ReadRune() (r rune, size int, err error) {
	if in.at == len(in.text) {
		return 0, 0, io.EOF
	}
	r, size = utf8.DecodeRuneInString(in.text[in.at:])
	in.previous, in.at = in.at, in.at+size
	return r, size, nil
}

func (in *stringInput) UnreadRune() error {
	in.at = in.previous
	return nil
}

type standardInput struct{}

// ownStdin is standard input in a program that does not import os.
var ownStdin *stringInput

func (standardInput) Read(p []byte) (int, error) {
	if stdio.Read != nil {
		return stdio.Read(p)
	}
	if ownStdin == nil {
		text, given := sched.Stdin()
		if !given {
			sched.Report("stdin-missing")
		}
		ownStdin = &stringInput{text: text}
	}
	return ownStdin.Read(p)
}
