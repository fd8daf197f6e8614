package http

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// NoBody is a body without bytes.
var NoBody = noBody{}

type noBody struct{}

func (noBody) Read([]byte) (int, error)         { return 0, io.EOF }
func (noBody) Close() error                     { return nil }
func (noBody) WriteTo(io.Writer) (int64, error) { return 0, nil }

// ErrBodyReadAfterClose is the error for reading a body that has been closed.
var ErrBodyReadAfterClose = errors.New("http: invalid Read on closed Body")

const (
	unknownLength = -1
	lastChunk     = "0\r\n\r\n"
)

// ParseHTTPVersion reads a version such as "HTTP/1.1".
func ParseHTTPVersion(vers string) (major, minor int, ok bool) {
	digits, ok := strings.CutPrefix(vers, "HTTP/")
	if !ok || len(digits) != 3 || digits[1] != '.' || digits[0]-'0' > 9 || digits[2]-'0' > 9 {
		return 0, 0, false
	}
	return int(digits[0] - '0'), int(digits[2] - '0'), true
}

func cutShort(err error) error {
	if err == io.EOF {
		return io.ErrUnexpectedEOF
	}
	return err
}

func readLine(r *bufio.Reader) (string, error) {
	line, err := r.ReadString('\n')
	if line != "" {
		err = nil
	}
	return strings.TrimRight(line, "\r\n"), err
}

func readFields(r *bufio.Reader) (Header, error) {
	h := Header{}
	for {
		line, err := readLine(r)
		if line == "" {
			return h, cutShort(err)
		}
		key, value, found := strings.Cut(line, ":")
		if !found {
			return nil, fmt.Errorf("malformed MIME header: missing colon: %q", line)
		}
		h.Add(key, trimSpace(value))
	}
}

// framing says where a message's body ends.
type framing struct {
	length   int64
	encoding []string // "chunked", or nil
}

func readFraming(h Header) (framing, error) {
	f := framing{length: unknownLength}
	switch encoding, length := h.Get("Transfer-Encoding"), h.Get("Content-Length"); {
	case strings.EqualFold(encoding, "chunked"):
		f.encoding = []string{"chunked"}
		h.Del("Transfer-Encoding")
		h.Del("Content-Length")
	case encoding != "":
		return f, fmt.Errorf("unsupported transfer encoding: %q", encoding)
	case length != "":
		n, err := strconv.ParseUint(length, 10, 63)
		if f.length = int64(n); err != nil {
			return f, fmt.Errorf("bad Content-Length %q", length)
		}
	}
	return f, nil
}

func (f framing) open(r *bufio.Reader) io.ReadCloser {
	if f.length == 0 {
		return NoBody
	}
	return &body{src: r, left: f.length, chunked: f.encoding != nil}
}

type body struct {
	src     *bufio.Reader
	left    int64 // of the body or of this chunk; negative before the first chunk, or if the body ends with the stream
	chunked bool
	err     error
}

func (b *body) Close() error {
	b.err = ErrBodyReadAfterClose
	return nil
}

func (b *body) Read(p []byte) (n int, err error) {
	if b.err == nil && b.chunked && b.left <= 0 {
		b.err = b.nextChunk()
	}
	if b.err != nil {
		return 0, b.err
	}
	if b.left < 0 {
		return b.src.Read(p)
	}
	n, err = b.src.Read(p[:min(int64(len(p)), b.left)])
	b.left -= int64(n)
	if b.err = cutShort(err); b.left == 0 && !b.chunked {
		b.err = io.EOF
	}
	return n, b.err
}

func (b *body) nextChunk() error {
	line, err := readLine(b.src)
	if err == nil && b.left == 0 {
		// That was the line ending of the chunk before.
		line, err = readLine(b.src)
	}
	if err != nil {
		return cutShort(err)
	}
	size, _, _ := strings.Cut(line, ";")
	if b.left, err = strconv.ParseInt(trimSpace(size), 16, 64); err != nil || b.left < 0 {
		return errors.New("invalid byte in chunk length")
	}
	if b.left == 0 {
		if _, err = readFields(b.src); err == nil {
			err = io.EOF
		}
	}
	return err
}

func chunk(data string) string {
	if data == "" {
		return ""
	}
	return strconv.FormatInt(int64(len(data)), 16) + "\r\n" + data + "\r\n"
}

// drain reads and closes a body, which may be nil.
func drain(body io.ReadCloser) (string, error) {
	if body == nil {
		return "", nil
	}
	defer body.Close()
	data, err := io.ReadAll(body)
	return string(data), err
}

func wantsClose(h Header, major, minor int) bool {
	connection := strings.ToLower(h.Get("Connection"))
	if major == 1 && minor == 0 {
		return !strings.Contains(connection, "keep-alive")
	}
	return strings.Contains(connection, "close")
}
