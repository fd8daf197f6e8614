package http

import (
	"errors"
	"fmt"
	"internal/sched"
	"io"
	"net"
	"path"
	"strconv"
	"time"
)

// The errors of a ResponseWriter's Write.
var (
	ErrBodyNotAllowed = errors.New("http: request method or response status code does not allow body")
	ErrContentLength  = errors.New("http: wrote more than the declared Content-Length")
)

// An answer that fits in this many bytes gets a Content-Length; a longer one is sent in chunks.
const heldBytes = 2048

// response is the server's ResponseWriter.
type response struct {
	server  *Server
	conn    net.Conn
	request *Request

	header   Header
	fixed    Header // as it was when the status was set
	status   int
	declared int64 // the handler's own Content-Length
	written  int64
	held     string

	begun, chunked, lastOnConn bool
	err                        error
}

func (w *response) Header() Header { return w.header }

func (w *response) WriteHeader(status int) {
	switch {
	case w.status != 0:
		if frames := sched.Callers(); len(frames) > 0 {
			w.server.logger().Printf("http: superfluous response.WriteHeader call from %s (%s:%d)",
				frames[0].Function, path.Base(frames[0].File), frames[0].Line)
		}
	case status < 100 || status > 999:
		panic(fmt.Sprint("invalid WriteHeader code ", status))
	case w.header.has("Trailer"):
		sched.Unsupported("sending HTTP trailers")
	case status >= 200 || status == StatusSwitchingProtocols:
		w.status, w.fixed = status, w.header.Clone()
		if n, err := strconv.ParseUint(w.fixed.Get("Content-Length"), 10, 63); err == nil {
			w.declared = int64(n)
		} else {
			w.fixed.Del("Content-Length")
		}
	}
}

func (w *response) needStatus() {
	if w.status == 0 {
		w.WriteHeader(StatusOK)
	}
}

func (w *response) Write(p []byte) (int, error) { return w.WriteString(string(p)) }

func (w *response) WriteString(s string) (int, error) {
	if w.needStatus(); s == "" {
		return 0, nil
	}
	if !allowsBody(w.status) {
		return 0, ErrBodyNotAllowed
	}
	if w.written += int64(len(s)); w.declared != unknownLength && w.written > w.declared {
		return 0, ErrContentLength
	}
	if w.held += s; len(w.held) > heldBytes {
		w.send(false)
	}
	if w.err != nil {
		return 0, w.err
	}
	return len(s), nil
}

func (w *response) Flush() { w.FlushError() }

func (w *response) FlushError() error {
	w.send(false)
	return w.err
}

func (w *response) SetReadDeadline(t time.Time) error  { return w.conn.SetReadDeadline(t) }
func (w *response) SetWriteDeadline(t time.Time) error { return w.conn.SetWriteDeadline(t) }

// finish sends the rest, and reports whether the connection can carry another request.
func (w *response) finish() bool {
	w.send(true)
	whole := w.declared == unknownLength || w.declared == w.written || w.request.Method == MethodHead
	return w.err == nil && whole && !w.lastOnConn
}

func (w *response) send(final bool) {
	w.needStatus()
	text := ""
	if !w.begun {
		w.begun, text = true, w.heading(final)
	}
	switch {
	case w.request.Method == MethodHead:
	case w.chunked && final:
		text += chunk(w.held) + lastChunk
	case w.chunked:
		text += chunk(w.held)
	default:
		text += w.held
	}
	if w.held = ""; w.err == nil {
		_, w.err = io.WriteString(w.conn, text)
	}
}

// heading writes the status and the header, adding the fields that the handler left to the server.
func (w *response) heading(final bool) string {
	h, r, added := w.fixed, w.request, ""
	h.Del("Transfer-Encoding")
	w.lastOnConn = r.Close || w.server.closed || wantsClose(h, 1, 1)
	if !h.has("Date") {
		added += field("Date", time.Now().UTC().Format(TimeFormat))
	}
	switch {
	case !allowsBody(w.status):
		if h.Del("Content-Length"); w.status == StatusNotModified {
			h.Del("Content-Type")
		}
	case w.declared != unknownLength || r.Method == MethodHead && (!final || w.held == ""):
	case final:
		added += field("Content-Length", strconv.Itoa(len(w.held)))
	case r.ProtoAtLeast(1, 1):
		w.chunked = true
	default:
		w.lastOnConn = true
	}
	if w.held != "" && !h.has("Content-Type") && h.Get("Content-Encoding") == "" {
		added += field("Content-Type", DetectContentType([]byte(w.held)))
	}
	version := "HTTP/1.0"
	if r.ProtoAtLeast(1, 1) {
		if version = "HTTP/1.1"; w.lastOnConn && !h.has("Connection") {
			added += field("Connection", "close")
		}
	}
	if w.chunked {
		added += field("Transfer-Encoding", "chunked")
	}
	words := StatusText(w.status)
	if words == "" {
		words = fmt.Sprint("status code ", w.status)
	}
	return fmt.Sprintf("%s %d %s\r\n%s%s\r\n", version, w.status, words, h.lines(), added)
}
