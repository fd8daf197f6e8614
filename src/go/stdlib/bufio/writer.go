package bufio

import "io"

// Writer collects writes and passes them on in large pieces. Call Flush at the end,
// or the last piece is lost. After one error, every call returns that error.
type Writer struct {
	dst     io.Writer
	space   []byte
	used    int
	failure error
}

// NewWriter returns a Writer with a buffer of 4096 bytes.
func NewWriter(w io.Writer) *Writer { return NewWriterSize(w, standardSize) }

// NewWriterSize returns a Writer whose buffer holds at least size bytes.
func NewWriterSize(w io.Writer, size int) *Writer {
	if already, ok := w.(*Writer); ok && already.Size() >= size {
		return already
	}
	if size <= 0 {
		size = standardSize
	}
	return &Writer{dst: w, space: make([]byte, size)}
}

// Size returns the size of the buffer.
func (b *Writer) Size() int { return len(b.space) }

// Buffered returns how many bytes are waiting to be passed on.
func (b *Writer) Buffered() int { return b.used }

// Available returns how many more bytes fit in the buffer.
func (b *Writer) Available() int { return len(b.space) - b.used }

// AvailableBuffer returns an empty slice over the free space, to append to and then pass to Write.
func (b *Writer) AvailableBuffer() []byte { return b.space[b.used:b.used] }

// Reset drops whatever is buffered and any error, and writes to w from now on.
func (b *Writer) Reset(w io.Writer) {
	if w == io.Writer(b) {
		return
	}
	if b.space == nil {
		b.space = make([]byte, standardSize)
	}
	*b = Writer{dst: w, space: b.space}
}

// Flush passes on everything that is buffered.
func (b *Writer) Flush() error {
	if b.failure != nil || b.used == 0 {
		return b.failure
	}
	n, err := b.dst.Write(b.space[:b.used])
	if err == nil && n < b.used {
		err = io.ErrShortWrite
	}
	b.used = copy(b.space, b.space[min(max(n, 0), b.used):b.used])
	b.failure = err
	return err
}

// put buffers data. What cannot fit even in an empty buffer goes to direct, unless that is nil.
func put[T []byte | string](b *Writer, data T, direct func(T) (int, error)) (total int, err error) {
	for b.failure == nil {
		rest := data[total:]
		fits := len(rest) <= b.Available()
		if !fits && b.used == 0 && direct != nil {
			var n int
			n, b.failure = direct(rest)
			total += n
			continue
		}
		n := copy(b.space[b.used:], rest)
		b.used += n
		total += n
		if fits {
			break
		}
		b.Flush()
	}
	return total, b.failure
}

// Write adds p to the buffer, and flushes whenever that is full.
func (b *Writer) Write(p []byte) (nn int, err error) {
	if len(p) <= b.Available() {
		return put(b, p, nil)
	}
	return put(b, p, b.dst.Write)
}

// WriteString is Write for a string.
func (b *Writer) WriteString(s string) (int, error) {
	if len(s) > b.Available() {
		if direct, ok := b.dst.(io.StringWriter); ok {
			return put(b, s, direct.WriteString)
		}
	}
	return put(b, s, nil)
}

// WriteByte writes one byte.
func (b *Writer) WriteByte(c byte) error {
	if b.Available() == 0 {
		b.Flush()
	}
	if b.failure == nil {
		b.space[b.used] = c
		b.used++
	}
	return b.failure
}

// WriteRune writes one character as UTF-8, and returns its length in bytes.
func (b *Writer) WriteRune(r rune) (size int, err error) {
	text := string(r)
	// A character is not split between two flushes.
	if len(text) > 1 && b.Available() < 4 {
		b.Flush()
	}
	return b.WriteString(text)
}

// ReadFrom writes all of r to b.
func (b *Writer) ReadFrom(r io.Reader) (n int64, err error) {
	direct, _ := b.dst.(io.ReaderFrom)
	for err == nil && b.failure == nil {
		if b.used == 0 && direct != nil {
			var rest int64
			rest, b.failure = direct.ReadFrom(r)
			return n + rest, b.failure
		}
		if b.Available() > 0 {
			var got int
			got, err = checked(readSome(r, b.space[b.used:]))
			b.used += got
			n += int64(got)
		}
		if b.Available() == 0 && (err == nil || err == io.EOF) {
			b.Flush()
		}
	}
	if err == nil || err == io.EOF {
		err = b.failure
	}
	return n, err
}

// ReadWriter joins a Reader and a Writer into one io.ReadWriter.
type ReadWriter struct {
	*Reader
	*Writer
}

// NewReadWriter returns a ReadWriter that reads from r and writes to w.
func NewReadWriter(r *Reader, w *Writer) *ReadWriter { return &ReadWriter{Reader: r, Writer: w} }
