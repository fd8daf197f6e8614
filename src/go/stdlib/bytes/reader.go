package bytes

import (
	"internal/cursor"
	"io"
)

// Reader lets a byte slice be read wherever an io.Reader is wanted. It can also seek.
type Reader struct {
	// Programs see these names when they print a Reader.
	s        []byte
	i        int64
	prevRune int
}

// NewReader returns a Reader at the start of b.
func NewReader(b []byte) *Reader { return &Reader{s: b, prevRune: cursor.NoRune} }

// Reset starts the Reader again, on b.
func (r *Reader) Reset(b []byte) { *r = *NewReader(b) }

// Len returns how many bytes are still unread.
func (r *Reader) Len() int { return len(cursor.Rest(r.s, r.i)) }

// Size returns the length of the whole slice, read or not.
func (r *Reader) Size() int64 { return int64(len(r.s)) }

// Read copies the next bytes into b and returns how many. Once none are left it returns 0 and io.EOF.
func (r *Reader) Read(b []byte) (n int, err error) {
	if n, err = cursor.Read(r.s, r.i, b); err == nil {
		r.i, r.prevRune = r.i+int64(n), cursor.NoRune
	}
	return n, err
}

// ReadAt fills b from position off, without moving the Reader. It returns io.EOF if it cannot fill b.
func (r *Reader) ReadAt(b []byte, off int64) (n int, err error) {
	return cursor.ReadAt("bytes", r.s, off, b)
}

// ReadByte returns the next byte, or io.EOF.
func (r *Reader) ReadByte() (byte, error) {
	r.prevRune = cursor.NoRune
	return cursor.ReadByte(r.s, &r.i)
}

// ReadRune returns the next rune and its width in bytes, or io.EOF.
func (r *Reader) ReadRune() (ch rune, size int, err error) {
	return cursor.ReadRune(r.s, &r.i, &r.prevRune)
}

// UnreadByte steps back by one byte.
func (r *Reader) UnreadByte() error { return cursor.UnreadByte("bytes", "slice", &r.i, &r.prevRune) }

// UnreadRune takes back the ReadRune just before it.
func (r *Reader) UnreadRune() error { return cursor.UnreadRune("bytes", "slice", &r.i, &r.prevRune) }

// Seek moves to offset, counted from io.SeekStart, io.SeekCurrent or io.SeekEnd, and returns the new position.
func (r *Reader) Seek(offset int64, whence int) (int64, error) {
	r.prevRune = cursor.NoRune
	return cursor.Seek("bytes", r.Size(), &r.i, offset, whence)
}

// WriteTo writes all the unread bytes to w.
func (r *Reader) WriteTo(w io.Writer) (n int64, err error) {
	r.prevRune = cursor.NoRune
	return cursor.Drain(r.s, &r.i, w.Write, "bytes.Reader.WriteTo: invalid Write count")
}
