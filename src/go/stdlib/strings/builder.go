package strings

// Builder collects text piece by piece, without copying it all each time as + would.
// Its zero value is ready to use. Once written to, it must not be copied.
type Builder struct {
	addr *Builder
	buf  []byte
}

// These keep the bytes of buf as a JavaScript string, for which appending is cheap.
func appendText(buf []byte, s string) []byte
func reserveText(buf []byte, capacity int) []byte
func textOf(buf []byte) string

// claim ties the builder to its address on first use, which is how a copy is noticed.
func (b *Builder) claim() {
	if b.addr == b {
		return
	}
	if b.addr != nil {
		panic("strings: illegal use of non-zero Builder copied by value")
	}
	b.addr = b
}

// String returns the text so far.
func (b *Builder) String() string { return textOf(b.buf) }

// Len returns the number of bytes so far.
func (b *Builder) Len() int { return len(b.buf) }

// Cap returns how many bytes the builder can hold before it has to grow.
func (b *Builder) Cap() int { return cap(b.buf) }

// Reset empties the builder.
func (b *Builder) Reset() { b.addr, b.buf = nil, nil }

// Grow makes room for n more bytes. It panics if n is negative.
func (b *Builder) Grow(n int) {
	b.claim()
	if n < 0 {
		panic("strings.Builder.Grow: negative count")
	}
	if b.Len()+n > b.Cap() {
		b.buf = reserveText(b.buf, 2*b.Cap()+n)
	}
}

// WriteString appends s and returns its length. The error is always nil.
func (b *Builder) WriteString(s string) (int, error) {
	b.claim()
	b.buf = appendText(b.buf, s)
	return len(s), nil
}

// Write appends p and returns its length. The error is always nil.
func (b *Builder) Write(p []byte) (int, error) { return b.WriteString(string(p)) }

// WriteRune appends r as UTF-8 and returns how many bytes that took. The error is always nil.
func (b *Builder) WriteRune(r rune) (int, error) { return b.WriteString(string(r)) }

func oneByte(c byte) string

// WriteByte appends c. The error is always nil.
func (b *Builder) WriteByte(c byte) error {
	b.claim()
	b.buf = appendText(b.buf, oneByte(c))
	return nil
}
