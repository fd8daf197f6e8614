package io

// LimitedReader reads from R until N bytes have been read, and then returns EOF.
type LimitedReader struct {
	R Reader // the source
	N int64  // how many bytes may still be read
}

// LimitReader returns a Reader that gives at most the first n bytes of r.
func LimitReader(r Reader, n int64) Reader { return &LimitedReader{R: r, N: n} }

// Read reads from R and lowers N by the number of bytes.
func (l *LimitedReader) Read(p []byte) (n int, err error) {
	if l.N < 1 {
		return 0, EOF
	}
	n, err = l.R.Read(p[:min(int64(len(p)), l.N)])
	l.N -= int64(n)
	return n, err
}

type teeReader struct {
	source Reader
	copyTo Writer
}

// TeeReader returns a Reader that also writes to w whatever is read from r.
func TeeReader(r Reader, w Writer) Reader { return &teeReader{r, w} }

func (t *teeReader) Read(p []byte) (int, error) {
	n, err := t.source.Read(p)
	if n <= 0 {
		return n, err
	}
	if put, failure := t.copyTo.Write(p[:n]); failure != nil {
		return put, failure
	}
	return n, err
}

type multiReader struct{ rest []Reader }

// MultiReader returns a Reader that gives the bytes of each reader in turn.
func MultiReader(readers ...Reader) Reader {
	return &multiReader{append([]Reader(nil), readers...)}
}

func (m *multiReader) Read(p []byte) (int, error) {
	for len(m.rest) > 0 {
		n, err := m.rest[0].Read(p)
		if err != EOF {
			return n, err
		}
		m.rest = m.rest[1:]
		if n > 0 && len(m.rest) > 0 {
			return n, nil
		}
		if n > 0 {
			return n, EOF
		}
	}
	return 0, EOF
}

func (m *multiReader) WriteTo(w Writer) (total int64, err error) {
	buf := make([]byte, copyChunk)
	for ; len(m.rest) > 0; m.rest = m.rest[1:] {
		n, err := CopyBuffer(w, m.rest[0], buf)
		total += n
		if err != nil {
			return total, err
		}
	}
	return total, nil
}

type multiWriter struct{ all []Writer }

// MultiWriter returns a Writer that writes to each writer in turn, and stops at the first error.
func MultiWriter(writers ...Writer) Writer {
	return &multiWriter{append([]Writer(nil), writers...)}
}

func (m *multiWriter) each(size int, write func(Writer) (int, error)) (int, error) {
	for _, w := range m.all {
		n, err := write(w)
		if err == nil && n != size {
			err = ErrShortWrite
		}
		if err != nil {
			return n, err
		}
	}
	return size, nil
}

func (m *multiWriter) Write(p []byte) (int, error) {
	return m.each(len(p), func(w Writer) (int, error) { return w.Write(p) })
}

func (m *multiWriter) WriteString(s string) (int, error) {
	return m.each(len(s), func(w Writer) (int, error) { return WriteString(w, s) })
}

// Discard is a Writer that accepts everything and keeps nothing.
var Discard Writer = discard{}

type discard struct{}

func (discard) Write(p []byte) (int, error)       { return len(p), nil }
func (discard) WriteString(s string) (int, error) { return len(s), nil }

func (discard) ReadFrom(r Reader) (total int64, err error) {
	scratch := make([]byte, 8<<10)
	for err == nil {
		var n int
		n, err = r.Read(scratch)
		total += int64(n)
	}
	if err == EOF {
		err = nil
	}
	return total, err
}

// NopCloser gives r a Close method that does nothing.
func NopCloser(r Reader) ReadCloser {
	if _, pours := r.(WriterTo); pours {
		return nopCloserWriterTo{r}
	}
	return nopCloser{r}
}

type nopCloser struct{ Reader }

func (nopCloser) Close() error { return nil }

type nopCloserWriterTo struct{ Reader }

func (nopCloserWriterTo) Close() error { return nil }

func (c nopCloserWriterTo) WriteTo(w Writer) (int64, error) { return Copy(w, c.Reader) }
