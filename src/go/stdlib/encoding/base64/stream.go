package base64

import "io"

type encoder struct {
	encoding *Encoding
	w        io.Writer
	// pending holds the bytes of an incomplete group.
	pending []byte
	err     error
}

// NewEncoder returns a writer that passes base64 on to w. Close it, or the last one or two bytes are lost.
func NewEncoder(enc *Encoding, w io.Writer) io.WriteCloser { return &encoder{encoding: enc, w: w} }

func (e *encoder) emit(count int) error {
	if e.err == nil && count > 0 {
		_, e.err = e.w.Write(e.encoding.AppendEncode(nil, e.pending[:count]))
	}
	e.pending = e.pending[count:]
	return e.err
}

func (e *encoder) Write(p []byte) (int, error) {
	e.pending = append(e.pending, p...)
	if err := e.emit(len(e.pending) / 3 * 3); err != nil {
		return 0, err
	}
	return len(p), nil
}

func (e *encoder) Close() error { return e.emit(len(e.pending)) }

type decoder struct {
	encoding *Encoding
	r        io.Reader
	// pending holds the characters of an incomplete group.
	pending []byte
	decoded []byte
	err     error
}

// NewDecoder returns a reader of the bytes that the base64 from r stands for.
func NewDecoder(enc *Encoding, r io.Reader) io.Reader { return &decoder{encoding: enc, r: r} }

func (d *decoder) fill() {
	chunk := make([]byte, 1024)
	n, err := d.r.Read(chunk)
	for _, c := range chunk[:n] {
		if !isNewline(rune(c)) {
			d.pending = append(d.pending, c)
		}
	}
	ready := len(d.pending) / 4 * 4
	if err == io.EOF && d.encoding.padding == NoPadding {
		ready = len(d.pending)
	} else if err == io.EOF && ready < len(d.pending) {
		err = io.ErrUnexpectedEOF
	}
	if d.decoded, d.err = d.encoding.AppendDecode(nil, d.pending[:ready]); d.err == nil {
		d.pending, d.err = d.pending[ready:], err
	}
}

func (d *decoder) Read(p []byte) (int, error) {
	for len(d.decoded) == 0 {
		if d.err != nil {
			return 0, d.err
		}
		d.fill()
	}
	n := copy(p, d.decoded)
	d.decoded = d.decoded[n:]
	return n, nil
}
