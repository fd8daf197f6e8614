// Package hex writes bytes as pairs of hexadecimal digits, and reads them back.
package hex

import (
	"errors"
	"io"
	"strconv"
	"strings"
)

// ErrLength means that the digits do not pair up.
var ErrLength = errors.New("encoding/hex: odd length hex string")

// InvalidByteError is a byte that is not a hexadecimal digit.
type InvalidByteError byte

// Error names the byte.
func (e InvalidByteError) Error() string {
	text := "encoding/hex: invalid byte: U+00" + strings.ToUpper(pair(byte(e)))
	if strconv.IsPrint(rune(e)) {
		text += " '" + string(rune(e)) + "'"
	}
	return text
}

const digits = "0123456789abcdef"

func pair(b byte) string { return digits[b/16:][:1] + digits[b%16:][:1] }

func digitValue(c byte) (byte, error) {
	switch letter := c | 0x20; {
	case c-'0' < 10:
		return c - '0', nil
	case letter-'a' < 6:
		return letter - 'a' + 10, nil
	}
	return 0, InvalidByteError(c)
}

// EncodedLen returns how many digits n bytes take.
func EncodedLen(n int) int { return 2 * n }

// DecodedLen returns how many bytes x digits stand for.
func DecodedLen(x int) int { return x / 2 }

// Encode writes the digits of src into dst, and returns how many there are.
func Encode(dst, src []byte) int {
	for i, b := range src {
		dst[2*i] = digits[b/16]
		dst[2*i+1] = digits[b%16]
	}
	return EncodedLen(len(src))
}

// AppendEncode adds the digits of src to dst.
func AppendEncode(dst, src []byte) []byte {
	longer := append(dst, make([]byte, EncodedLen(len(src)))...)
	Encode(longer[len(dst):], src)
	return longer
}

// EncodeToString returns the digits of src, in lower case.
func EncodeToString(src []byte) string { return string(AppendEncode(nil, src)) }

// Decode writes the bytes that the digits in src stand for into dst. It returns how
// many it wrote, also after an error.
func Decode(dst, src []byte) (int, error) {
	var high byte
	for i, c := range src {
		value, err := digitValue(c)
		if err != nil {
			return i / 2, err
		}
		if i%2 == 1 {
			dst[i/2] = high*16 + value
		}
		high = value
	}
	if len(src)%2 == 1 {
		return len(src) / 2, ErrLength
	}
	return len(src) / 2, nil
}

// AppendDecode adds to dst the bytes that the digits in src stand for, as far as they are valid.
func AppendDecode(dst, src []byte) ([]byte, error) {
	longer := append(dst, make([]byte, DecodedLen(len(src)))...)
	n, err := Decode(longer[len(dst):], src)
	return longer[:len(dst)+n], err
}

// DecodeString returns the bytes that the digits in s stand for, as far as they are valid.
func DecodeString(s string) ([]byte, error) {
	return AppendDecode(make([]byte, 0, DecodedLen(len(s))), []byte(s))
}

type encoder struct{ w io.Writer }

// NewEncoder returns a writer that passes the digits of what it is given on to w.
func NewEncoder(w io.Writer) io.Writer { return &encoder{w} }

func (e *encoder) Write(p []byte) (int, error) {
	if len(p) == 0 {
		return 0, nil
	}
	written, err := e.w.Write(AppendEncode(nil, p))
	return DecodedLen(written), err
}

type decoder struct {
	r       io.Reader
	pending []byte
	err     error
}

// NewDecoder returns a reader of the bytes that the digits from r stand for.
func NewDecoder(r io.Reader) io.Reader { return &decoder{r: r} }

func (d *decoder) Read(p []byte) (int, error) {
	if len(d.pending) < 2 && d.err == nil {
		chunk := make([]byte, 1024)
		kept := copy(chunk, d.pending)
		n, err := d.r.Read(chunk[kept:])
		d.pending, d.err = chunk[:kept+n], err
		if err == io.EOF && len(d.pending)%2 == 1 {
			if _, d.err = digitValue(chunk[kept+n-1]); d.err == nil {
				d.err = io.ErrUnexpectedEOF
			}
		}
	}
	n, err := Decode(p, d.pending[:2*min(len(p), len(d.pending)/2)])
	d.pending = d.pending[2*n:]
	if err != nil {
		d.pending, d.err = nil, err
	}
	if len(d.pending) >= 2 {
		return n, nil
	}
	return n, d.err
}

// Dump returns data laid out as `hexdump -C` does: offsets, digits and printable characters.
func Dump(data []byte) string {
	var dump strings.Builder
	w := Dumper(&dump)
	w.Write(data)
	w.Close()
	return dump.String()
}

const rowBytes = 16

type dumper struct {
	w      io.Writer
	offset int
	// legend is the right-hand column of the current row.
	legend string
	closed bool
}

// Dumper returns a writer that passes a Dump of what it is given on to w. Close completes the last row.
func Dumper(w io.Writer) io.WriteCloser { return &dumper{w: w} }

// cell returns the text for the next column, with the row's ending if it is the last.
func (d *dumper) cell(digits string) string {
	d.offset++
	switch d.offset % rowBytes {
	case rowBytes / 2:
		return digits + "  "
	case 0:
		legend := d.legend
		d.legend = ""
		return digits + "  |" + legend + "|\n"
	}
	return digits + " "
}

func (d *dumper) Write(data []byte) (int, error) {
	if d.closed {
		return 0, errors.New("encoding/hex: dumper closed")
	}
	for i, b := range data {
		margin := ""
		if d.offset%rowBytes == 0 {
			margin = strconv.FormatInt(1<<32+int64(d.offset), 16)[1:] + "  "
		}
		shown := '.'
		if ' ' <= b && b <= '~' {
			shown = rune(b)
		}
		d.legend += string(shown)
		if _, err := io.WriteString(d.w, margin+d.cell(pair(b))); err != nil {
			return i, err
		}
	}
	return len(data), nil
}

func (d *dumper) Close() (err error) {
	d.closed = true
	for d.offset%rowBytes != 0 && err == nil {
		_, err = io.WriteString(d.w, d.cell("  "))
	}
	return err
}
