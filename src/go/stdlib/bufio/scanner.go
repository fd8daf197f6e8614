package bufio

import (
	"errors"
	"io"
	"unicode/utf8"
)

// MaxScanTokenSize is the longest token that a Scanner accepts, unless Buffer says otherwise.
const MaxScanTokenSize = 64 * 1024

// The errors of a Scanner.
var (
	ErrTooLong         = errors.New("bufio.Scanner: token too long")
	ErrNegativeAdvance = errors.New("bufio.Scanner: SplitFunc returns negative advance count")
	ErrAdvanceTooFar   = errors.New("bufio.Scanner: SplitFunc returns advance count beyond input")
	ErrBadReadCount    = errors.New("bufio.Scanner: Read returned impossible count")
)

// ErrFinalToken, returned by a SplitFunc, ends the scan without an error after the token that comes with it.
var ErrFinalToken = errors.New("final token")

// SplitFunc finds the first token in data, and says how many bytes to move past.
// Returning 0, nil, nil asks for more data.
type SplitFunc func(data []byte, atEOF bool) (advance int, token []byte, err error)

// Scanner reads its input one token at a time; by default a token is a line.
// Loop with for s.Scan(), and check s.Err() afterwards.
type Scanner struct {
	src        io.Reader
	split      SplitFunc
	space      []byte
	start, end int // space[start:end] has been read but not split
	limit      int
	token      []byte
	err        error
	begun      bool
	finished   bool
	stalls     int // tokens in a row that consumed nothing, after the input ended
}

// NewScanner returns a Scanner that reads lines from r.
func NewScanner(r io.Reader) *Scanner {
	return &Scanner{src: r, split: ScanLines, limit: MaxScanTokenSize}
}

// Split sets what counts as a token, such as ScanWords. It panics once scanning has begun.
func (s *Scanner) Split(split SplitFunc) {
	if s.begun {
		panic("Split called after Scan")
	}
	s.split = split
}

// Buffer sets the first buffer, and the size to which it may grow. It panics once scanning has begun.
func (s *Scanner) Buffer(buf []byte, max int) {
	if s.begun {
		panic("Buffer called after Scan")
	}
	s.space, s.limit = buf[:cap(buf)], max
}

// Text returns the latest token.
func (s *Scanner) Text() string { return string(s.token) }

// Bytes returns the latest token without copying it. The next Scan may overwrite it.
func (s *Scanner) Bytes() []byte { return s.token }

// Err returns the error that ended the scan. It is nil if the input simply ended.
func (s *Scanner) Err() error {
	if s.err == io.EOF {
		return nil
	}
	return s.err
}

// stop keeps the first real error.
func (s *Scanner) stop(err error) {
	if s.Err() == nil {
		s.err = err
	}
}

// Scan moves to the next token. It returns false at the end of the input, or after an error.
func (s *Scanner) Scan() bool {
	s.begun = true
	for !s.finished {
		ended := s.err != nil
		if ended || s.start < s.end {
			if found, decided := s.cut(ended); decided {
				return found
			}
		}
		if ended {
			s.start, s.end = 0, 0
			return false
		}
		if !s.makeRoom() {
			s.stop(ErrTooLong)
			return false
		}
		n, err := readSome(s.src, s.space[s.end:])
		if n < 0 || n > len(s.space)-s.end {
			n, err = 0, ErrBadReadCount
		}
		s.end += n
		s.stop(err)
	}
	return false
}

// cut offers the buffered bytes to the split function. Nothing is decided if that wants more.
func (s *Scanner) cut(ended bool) (found, decided bool) {
	advance, token, err := s.split(s.space[s.start:s.end], ended)
	switch {
	case err == ErrFinalToken:
		s.token, s.finished = token, true
		return token != nil, true
	case err == nil && advance < 0:
		err = ErrNegativeAdvance
	case err == nil && advance > s.end-s.start:
		err = ErrAdvanceTooFar
	}
	if err != nil {
		s.stop(err)
		return false, true
	}
	s.start += advance
	if s.token = token; token == nil {
		return false, false
	}
	if s.stalls++; !ended || advance > 0 {
		s.stalls = 0
	}
	if s.stalls > patience {
		panic("bufio.Scan: too many empty tokens without progressing")
	}
	return true, true
}

// makeRoom leaves free space after the unsplit bytes, unless they already fill the largest buffer allowed.
func (s *Scanner) makeRoom() bool {
	size, pending := len(s.space), s.space[s.start:s.end]
	switch {
	case len(pending) == size && size >= s.limit:
		return false
	case size == 0:
		s.space = make([]byte, min(standardSize, s.limit))
	case len(pending) == size:
		s.space = make([]byte, min(2*size, s.limit))
	case s.end < size && s.start <= size/2:
		return true
	}
	s.start, s.end = 0, copy(s.space, pending)
	return true
}

func withoutCR(line []byte) []byte {
	if last := len(line) - 1; last >= 0 && line[last] == '\r' {
		return line[:last]
	}
	return line
}

// ScanLines is a SplitFunc for lines, without their \n or \r\n.
func ScanLines(data []byte, atEOF bool) (advance int, token []byte, err error) {
	switch at := indexByte(data, '\n'); {
	case at >= 0:
		return at + 1, withoutCR(data[:at]), nil
	case atEOF && len(data) > 0:
		return len(data), withoutCR(data), nil
	}
	return 0, nil, nil
}

// ScanBytes is a SplitFunc for single bytes.
func ScanBytes(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if len(data) > 0 {
		advance, token = 1, data[:1]
	}
	return advance, token, nil
}

// ScanRunes is a SplitFunc for single UTF-8 characters. An invalid byte becomes U+FFFD.
func ScanRunes(data []byte, atEOF bool) (advance int, token []byte, err error) {
	switch r, size := utf8.DecodeRune(data); {
	case size == 0 || !atEOF && !utf8.FullRune(data):
		return 0, nil, nil
	case r == utf8.RuneError:
		return size, []byte("\uFFFD"), nil
	default:
		return size, data[:size], nil
	}
}

// ScanWords is a SplitFunc for words that white space separates.
func ScanWords(data []byte, atEOF bool) (advance int, token []byte, err error) {
	word := 0
	for at := 0; at < len(data); {
		r, size := rune(data[at]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRune(data[at:])
		}
		if isSpace(r) {
			if word < at {
				return at + size, data[word:at], nil
			}
			word += size
		}
		at += size
	}
	if atEOF && word < len(data) {
		return len(data), data[word:], nil
	}
	return word, nil, nil
}

func isSpace(r rune) bool {
	switch r {
	case ' ', 0x85, 0xa0, 0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000:
		return true
	}
	return '\t' <= r && r <= '\r' || 0x2000 <= r && r <= 0x200a
}
