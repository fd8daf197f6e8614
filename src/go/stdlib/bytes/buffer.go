package bytes

import (
	"errors"
	"io"
	"unicode/utf8"
)

// MinRead is the least room that Buffer.ReadFrom offers to each Read.
const MinRead = 512

// ErrTooLarge is what a Buffer panics with when it cannot grow any further.
var ErrTooLarge = errors.New("bytes.Buffer: too large")

// readOp says what can be unread: nothing, a byte, or a rune of that positive width.
type readOp int8

const (
	nothingRead readOp = 0
	bytesRead   readOp = -1
)

const (
	firstCapacity = 64
	maxCapacity   = 1 << 48
)

// Buffer is a queue of bytes: writes add to its end, and reads take from its front.
// Its zero value is ready to use, and a *Buffer is an io.Reader and an io.Writer.
type Buffer struct {
	// Programs see these names when they print a Buffer instead of its address.
	buf      []byte
	off      int
	lastRead readOp
}

// NewBuffer returns a Buffer that starts with the contents of buf, and takes over its array.
func NewBuffer(buf []byte) *Buffer { return &Buffer{buf, 0, nothingRead} }

// NewBufferString returns a Buffer that starts with the bytes of s.
func NewBufferString(s string) *Buffer { return NewBuffer([]byte(s)) }

// Bytes returns the unread bytes. They share the buffer's array, so the next write or Reset may change them.
func (b *Buffer) Bytes() []byte { return b.buf[b.off:] }

// String returns the unread bytes as a string, without consuming them. A nil *Buffer gives "<nil>".
func (b *Buffer) String() string {
	if b != nil {
		return string(b.Bytes())
	}
	return "<nil>"
}

// Len returns the number of unread bytes.
func (b *Buffer) Len() int { return len(b.buf) - b.off }

// Cap returns the size of the buffer's array.
func (b *Buffer) Cap() int { return cap(b.buf) }

// Available returns how many bytes fit after the end of the contents.
func (b *Buffer) Available() int { return b.Cap() - len(b.buf) }

// AvailableBuffer returns an empty slice over the free room, to append to and then pass to Write.
func (b *Buffer) AvailableBuffer() []byte { return b.buf[len(b.buf):] }

// Reset empties the buffer, but keeps its array for later writes.
func (b *Buffer) Reset() { b.buf, b.off, b.lastRead = b.buf[:0], 0, nothingRead }

// Truncate keeps only the first n unread bytes. It panics if there are fewer.
func (b *Buffer) Truncate(n int) {
	b.lastRead = nothingRead
	switch {
	case n < 0 || n > b.Len():
		panic("bytes.Buffer: truncation out of range")
	case n == 0:
		b.Reset()
	default:
		b.buf = b.buf[:b.off+n]
	}
}

// Grow makes room for n more bytes. It panics if n is negative.
func (b *Buffer) Grow(n int) {
	if n < 0 {
		panic("bytes.Buffer.Grow: negative count")
	}
	if b.off > 0 && b.Len() == 0 {
		b.Reset()
	}
	if n <= b.Available() {
		return
	}
	if n > maxCapacity {
		panic(ErrTooLarge)
	}
	var room []byte
	switch needed := b.Len() + n; {
	case b.buf == nil && n <= firstCapacity:
		room = make([]byte, 0, firstCapacity)
	case needed <= b.Cap()/2:
		room = b.buf
	default:
		// Appending rounds the capacity up to the allocator's size class.
		room = append(room, make([]byte, max(needed+b.off, 2*(b.Cap()-b.off)))...)
	}
	b.buf, b.off = append(room[:0], b.Bytes()...), 0
}

func (b *Buffer) beforeWriting(n int) {
	b.lastRead = nothingRead
	if n > b.Available() {
		b.Grow(n)
	}
}

// Write appends p and returns its length. The error is always nil.
func (b *Buffer) Write(p []byte) (n int, err error) {
	b.beforeWriting(len(p))
	b.buf = append(b.buf, p...)
	return len(p), nil
}

// WriteString appends s and returns its length. The error is always nil.
func (b *Buffer) WriteString(s string) (n int, err error) {
	b.beforeWriting(len(s))
	b.buf = append(b.buf, s...)
	return len(s), nil
}

// WriteByte appends c. The error is always nil.
func (b *Buffer) WriteByte(c byte) error {
	b.beforeWriting(1)
	b.buf = append(b.buf, c)
	return nil
}

// WriteRune appends r as UTF-8 and returns how many bytes that took. The error is always nil.
func (b *Buffer) WriteRune(r rune) (n int, err error) {
	if uint32(r) >= utf8.RuneSelf {
		b.beforeWriting(utf8.UTFMax)
	}
	return b.WriteString(string(r))
}

// ReadFrom appends all that r has, up to io.EOF, which it does not count as an error.
func (b *Buffer) ReadFrom(r io.Reader) (n int64, err error) {
	b.lastRead = nothingRead
	for err == nil {
		b.Grow(MinRead)
		var count int
		if count, err = r.Read(b.buf[len(b.buf):b.Cap()]); count < 0 {
			panic(errors.New("bytes.Buffer: reader returned negative count from Read"))
		}
		b.buf, n = b.buf[:len(b.buf)+count], n+int64(count)
	}
	if err == io.EOF {
		err = nil
	}
	return n, err
}

// WriteTo drains the buffer into w.
func (b *Buffer) WriteTo(w io.Writer) (n int64, err error) {
	b.lastRead = nothingRead
	written, length := 0, b.Len()
	if length > 0 {
		written, err = w.Write(b.Bytes())
	}
	if written > length {
		panic("bytes.Buffer.WriteTo: invalid Write count")
	}
	b.off += written
	if err == nil && written < length {
		err = io.ErrShortWrite
	}
	if err == nil {
		b.Reset()
	}
	return int64(written), err
}

// Peek returns the next n bytes without consuming them, or all that there are and io.EOF.
func (b *Buffer) Peek(n int) ([]byte, error) {
	if n > b.Len() {
		return b.Bytes(), io.EOF
	}
	return b.buf[b.off : b.off+n], nil
}

// Next consumes and returns the next n bytes, or all that there are. They share the buffer's array.
func (b *Buffer) Next(n int) []byte {
	taken, _ := b.Peek(n)
	b.off, b.lastRead = b.off+len(taken), bytesRead
	if len(taken) == 0 {
		b.lastRead = nothingRead
	}
	return taken
}

// drained tells whether all is read, and if so takes back the room.
func (b *Buffer) drained() bool {
	if b.Len() > 0 {
		return false
	}
	b.Reset()
	return true
}

// Read moves the next bytes into p and returns how many. Once none are left it returns 0 and io.EOF.
func (b *Buffer) Read(p []byte) (n int, err error) {
	if b.drained() && len(p) > 0 {
		return 0, io.EOF
	}
	return copy(p, b.Next(len(p))), nil
}

// ReadByte consumes the next byte, or returns io.EOF.
func (b *Buffer) ReadByte() (byte, error) {
	if b.drained() {
		return 0, io.EOF
	}
	b.off, b.lastRead = b.off+1, bytesRead
	return b.buf[b.off-1], nil
}

// ReadRune consumes the next rune and returns it with its width in bytes, or returns io.EOF.
func (b *Buffer) ReadRune() (r rune, size int, err error) {
	if b.drained() {
		return 0, 0, io.EOF
	}
	r, size = utf8.DecodeRune(b.Bytes())
	b.off, b.lastRead = b.off+size, readOp(size)
	return r, size, nil
}

func (b *Buffer) unread(n int, complaint string) error {
	if n <= 0 {
		return errors.New(complaint)
	}
	b.off, b.lastRead = max(b.off-n, 0), nothingRead
	return nil
}

// UnreadByte puts back the last byte of the read just before it.
func (b *Buffer) UnreadByte() error {
	n := 1
	if b.lastRead == nothingRead {
		n = 0
	}
	return b.unread(n, "bytes.Buffer: UnreadByte: previous operation was not a successful read")
}

// UnreadRune takes back the ReadRune just before it.
func (b *Buffer) UnreadRune() error {
	return b.unread(int(b.lastRead), "bytes.Buffer: UnreadRune: previous operation was not a successful ReadRune")
}

func (b *Buffer) through(delim byte) (taken []byte, err error) {
	length := IndexByte(b.Bytes(), delim) + 1
	if length == 0 {
		length, err = b.Len(), io.EOF
	}
	taken = b.Next(length)
	b.lastRead = bytesRead
	return taken, err
}

// ReadBytes consumes and returns a copy of the bytes up to and including delim.
// Without a delim it returns all that is left, and io.EOF.
func (b *Buffer) ReadBytes(delim byte) (line []byte, err error) {
	taken, err := b.through(delim)
	return append(line, taken...), err
}

// ReadString is ReadBytes with a string result.
func (b *Buffer) ReadString(delim byte) (line string, err error) {
	taken, err := b.through(delim)
	return string(taken), err
}
