// Package bufio adds a buffer to a reader or writer, and reads text by lines or words.
package bufio

import (
	"errors"
	"io"
	"unicode/utf8"
)

const (
	standardSize = 4096
	// A source that returns neither bytes nor an error this many times running is taken to be broken.
	patience = 100
)

// The errors of a Reader.
var (
	ErrInvalidUnreadByte = errors.New("bufio: invalid use of UnreadByte")
	ErrInvalidUnreadRune = errors.New("bufio: invalid use of UnreadRune")
	ErrBufferFull        = errors.New("bufio: buffer full")
	ErrNegativeCount     = errors.New("bufio: negative count")
)

// readSome reads until src gives bytes or an error.
func readSome(src io.Reader, p []byte) (n int, err error) {
	for range patience {
		if n, err = src.Read(p); n != 0 || err != nil {
			return n, err
		}
	}
	return 0, io.ErrNoProgress
}

func indexByte(data []byte, c byte) int {
	for i, each := range data {
		if each == c {
			return i
		}
	}
	return -1
}

// Reader reads ahead from another reader, so that small reads are cheap.
type Reader struct {
	src        io.Reader
	space      []byte
	start, end int   // space[start:end] has been fetched but not consumed
	deferred   error // from src, to be returned once those bytes are gone
	// What may be unread: the last byte, and how long the last rune was.
	last     byte
	hasLast  bool
	runeSize int
}

// NewReader returns a Reader with a buffer of 4096 bytes.
func NewReader(rd io.Reader) *Reader { return NewReaderSize(rd, standardSize) }

// NewReaderSize returns a Reader whose buffer holds at least size bytes.
func NewReaderSize(rd io.Reader, size int) *Reader {
	if already, ok := rd.(*Reader); ok && already.Size() >= size {
		return already
	}
	return &Reader{src: rd, space: make([]byte, max(size, 16))}
}

// Size returns the size of the buffer.
func (b *Reader) Size() int { return len(b.space) }

// Buffered returns how many bytes can be read without going to the source.
func (b *Reader) Buffered() int { return b.end - b.start }

// Reset drops whatever is buffered, and reads from r from now on.
func (b *Reader) Reset(r io.Reader) {
	if r == io.Reader(b) {
		return
	}
	if b.space == nil {
		b.space = make([]byte, standardSize)
	}
	*b = Reader{src: r, space: b.space}
}

func checked(n int, err error) (int, error) {
	if n < 0 {
		panic(errors.New("bufio: reader returned negative count from Read"))
	}
	return n, err
}

// fetch gets more bytes. It returns false, having done nothing, if there is no room or the source has failed.
func (b *Reader) fetch() bool {
	if b.deferred != nil || b.Buffered() == len(b.space) {
		return false
	}
	if b.start > 0 {
		b.start, b.end = 0, copy(b.space, b.space[b.start:b.end])
	}
	var n int
	n, b.deferred = checked(readSome(b.src, b.space[b.end:]))
	b.end += n
	return true
}

// obstacle says why fetch returned false. The source's error is reported only once.
func (b *Reader) obstacle() error {
	err := b.deferred
	if b.deferred = nil; err == nil {
		return ErrBufferFull
	}
	return err
}

func (b *Reader) hasBytes() bool {
	for b.start == b.end && b.fetch() {
	}
	return b.start < b.end
}

func (b *Reader) advance(n int) {
	if n > 0 {
		b.start += n
		b.last, b.hasLast, b.runeSize = b.space[b.start-1], true, 0
	}
}

func (b *Reader) forgetLast() { b.hasLast, b.runeSize = false, 0 }

// Peek returns the next n bytes without consuming them. They are valid until the next read.
func (b *Reader) Peek(n int) ([]byte, error) {
	if n < 0 {
		return nil, ErrNegativeCount
	}
	b.forgetLast()
	for b.Buffered() < n && b.fetch() {
	}
	ahead := b.space[b.start:b.end]
	switch {
	case n <= len(ahead):
		return ahead[:n], nil
	case n > len(b.space):
		return ahead, ErrBufferFull
	}
	return ahead, b.obstacle()
}

// Discard skips the next n bytes. If there are fewer, it also returns an error.
func (b *Reader) Discard(n int) (discarded int, err error) {
	if n < 0 {
		return 0, ErrNegativeCount
	}
	for discarded < n {
		b.forgetLast()
		if !b.hasBytes() {
			return discarded, b.obstacle()
		}
		step := min(n-discarded, b.Buffered())
		b.start += step
		discarded += step
	}
	return n, nil
}

// Read fills p from the buffer, or with one Read of the source, so it may return fewer than len(p) bytes.
func (b *Reader) Read(p []byte) (n int, err error) {
	if b.start == b.end {
		switch {
		case b.deferred != nil:
			return 0, b.obstacle()
		case len(p) == 0:
			return 0, nil
		case len(p) >= len(b.space):
			if n, err = checked(b.src.Read(p)); n > 0 {
				b.start, b.end = 0, 0
				b.last, b.hasLast, b.runeSize = p[n-1], true, 0
			}
			return n, err
		}
		if n, err = checked(b.src.Read(b.space)); n == 0 {
			return 0, err
		}
		b.start, b.end, b.deferred = 0, n, err
	}
	n = copy(p, b.space[b.start:b.end])
	b.advance(n)
	return n, nil
}

// ReadByte returns the next byte.
func (b *Reader) ReadByte() (byte, error) {
	b.runeSize = 0
	if b.start == b.end && !b.hasBytes() {
		return 0, b.obstacle()
	}
	b.advance(1)
	return b.last, nil
}

// UnreadByte puts the last byte back. Only one can be put back between reads.
func (b *Reader) UnreadByte() error {
	switch {
	case !b.hasLast || b.start == 0 && b.end > 0:
		return ErrInvalidUnreadByte
	case b.start == 0:
		b.end = 1
	default:
		b.start--
	}
	b.space[b.start] = b.last
	b.forgetLast()
	return nil
}

// ReadRune returns the next UTF-8 character and its length in bytes.
func (b *Reader) ReadRune() (r rune, size int, err error) {
	b.runeSize = 0
	for b.Buffered() < utf8.UTFMax && !utf8.FullRune(b.space[b.start:b.end]) && b.fetch() {
	}
	if b.start == b.end {
		return 0, 0, b.obstacle()
	}
	if r, size = rune(b.space[b.start]), 1; r >= utf8.RuneSelf {
		r, size = utf8.DecodeRune(b.space[b.start:b.end])
	}
	b.advance(size)
	b.runeSize = size
	return r, size, nil
}

// UnreadRune puts back the character that ReadRune has just returned.
func (b *Reader) UnreadRune() error {
	if b.runeSize == 0 || b.runeSize > b.start {
		return ErrInvalidUnreadRune
	}
	b.start -= b.runeSize
	b.forgetLast()
	return nil
}

// ReadSlice reads up to and including delim. The result is part of the buffer, so the
// next read overwrites it, and a line longer than the buffer gives ErrBufferFull.
func (b *Reader) ReadSlice(delim byte) (line []byte, err error) {
	length := 0
	for {
		if at := indexByte(b.space[b.start+length:b.end], delim); at >= 0 {
			length += at + 1
			break
		}
		if length = b.Buffered(); !b.fetch() {
			err = b.obstacle()
			break
		}
	}
	b.advance(length)
	return b.space[b.start-length : b.start], err
}

// ReadLine returns a line without its ending; isPrefix says that more of it follows.
// A Scanner or ReadString is usually easier.
func (b *Reader) ReadLine() (line []byte, isPrefix bool, err error) {
	line, err = b.ReadSlice('\n')
	switch {
	case err == ErrBufferFull:
		// A final \r may be half of the ending, so it waits for the next call.
		kept := withoutCR(line)
		b.start -= len(line) - len(kept)
		return kept, true, nil
	case len(line) == 0:
		return nil, false, err
	case err == nil:
		line = withoutCR(line[:len(line)-1])
	}
	return line, false, nil
}

// ReadString reads up to and including delim. If the input ends first, it returns what there was, with the error.
func (b *Reader) ReadString(delim byte) (string, error) {
	text := ""
	for {
		part, err := b.ReadSlice(delim)
		if text += string(part); err != ErrBufferFull {
			return text, err
		}
	}
}

// ReadBytes is ReadString for a []byte.
func (b *Reader) ReadBytes(delim byte) ([]byte, error) {
	text, err := b.ReadString(delim)
	return []byte(text), err
}

// WriteTo writes the rest of the input to w.
func (b *Reader) WriteTo(w io.Writer) (n int64, err error) {
	b.forgetLast()
	for b.hasBytes() {
		put, err := w.Write(b.space[b.start:b.end])
		if put < 0 {
			panic(errors.New("bufio: writer returned negative count from Write"))
		}
		b.start += put
		if n += int64(put); err != nil {
			return n, err
		}
	}
	if err = b.obstacle(); err == io.EOF {
		err = nil
	}
	return n, err
}
