// Package httptest helps to test HTTP code: call a handler with a recorder, or start a server for a client to call.
package httptest

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
)

// DefaultRemoteAddr is an address that tests may give as a client's.
const DefaultRemoteAddr = "1.2.3.4"

// NewRequest returns a request as a handler receives it. The target is a path or a URL. It panics on an error.
func NewRequest(method, target string, body io.Reader) *http.Request {
	return NewRequestWithContext(context.Background(), method, target, body)
}

// NewRequestWithContext is like NewRequest, with ctx as the request's context.
func NewRequestWithContext(ctx context.Context, method, target string, body io.Reader) *http.Request {
	text := cmp.Or(method, http.MethodGet) + " " + target + " HTTP/1.0\r\n\r\n"
	r, err := http.ReadRequest(bufio.NewReader(strings.NewReader(text)))
	if err != nil {
		panic("invalid NewRequest arguments; " + err.Error())
	}
	r.Proto, r.ProtoMinor, r.Close = "HTTP/1.1", 1, false
	r.Host, r.RemoteAddr = cmp.Or(r.Host, "example.com"), "192.0.2.1:1234"
	if body != nil {
		// A client's request finds out the same things about a body.
		sent, _ := http.NewRequest(r.Method, "/", body)
		if r.Body, r.ContentLength = sent.Body, sent.ContentLength; sent.GetBody == nil && body != http.NoBody {
			r.ContentLength = -1
		}
	}
	return r.WithContext(ctx)
}

// ResponseRecorder is an http.ResponseWriter that keeps what a handler writes, for a test to look at.
type ResponseRecorder struct {
	Code      int           // the status
	HeaderMap http.Header   // all that the handler set, even too late; Result has what would have been sent
	Body      *bytes.Buffer // if it is nil, the body is not kept
	Flushed   bool

	sent   http.Header // nil until the status is set
	result *http.Response
}

// NewRecorder returns a recorder whose Code starts as 200.
func NewRecorder() *ResponseRecorder {
	return &ResponseRecorder{Code: http.StatusOK, HeaderMap: http.Header{}, Body: new(bytes.Buffer)}
}

// Header returns the header for the handler to change.
func (rw *ResponseRecorder) Header() http.Header {
	if rw.HeaderMap == nil {
		rw.HeaderMap = http.Header{}
	}
	return rw.HeaderMap
}

// WriteHeader records the status, unless one has been recorded.
func (rw *ResponseRecorder) WriteHeader(code int) {
	if rw.sent != nil {
		return
	}
	if code < 100 || code > 999 {
		panic(fmt.Sprint("invalid WriteHeader code ", code))
	}
	rw.Code, rw.sent = code, rw.Header().Clone()
}

// Write adds buf to Body. If it comes first, it sets the status to 200 and guesses the Content-Type.
func (rw *ResponseRecorder) Write(buf []byte) (int, error) {
	if h := rw.Header(); rw.sent == nil {
		if _, chosen := h["Content-Type"]; !chosen && h.Get("Transfer-Encoding") == "" {
			h.Set("Content-Type", http.DetectContentType(buf))
		}
		rw.WriteHeader(http.StatusOK)
	}
	if rw.Body != nil {
		rw.Body.Write(buf)
	}
	if rw.Code < 200 || rw.Code == http.StatusNoContent || rw.Code == http.StatusNotModified {
		return 0, http.ErrBodyNotAllowed
	}
	return len(buf), nil
}

// WriteString is Write for a string.
func (rw *ResponseRecorder) WriteString(str string) (int, error) { return rw.Write([]byte(str)) }

// Flush records that the handler flushed.
func (rw *ResponseRecorder) Flush() {
	rw.WriteHeader(http.StatusOK)
	rw.Flushed = true
}

// Result returns the response as a client would have received it. Call it once the handler has returned.
func (rw *ResponseRecorder) Result() *http.Response {
	if rw.result != nil {
		return rw.result
	}
	code := cmp.Or(rw.Code, http.StatusOK)
	r := &http.Response{
		Status: fmt.Sprintf("%03d %s", code, http.StatusText(code)), StatusCode: code,
		Proto: "HTTP/1.1", ProtoMajor: 1, ProtoMinor: 1,
		Header: rw.sent, Body: http.NoBody, ContentLength: -1,
	}
	if r.Header == nil {
		r.Header = rw.HeaderMap.Clone()
	}
	if rw.Body != nil {
		r.Body = io.NopCloser(bytes.NewReader(rw.Body.Bytes()))
	}
	if n, err := strconv.ParseUint(r.Header.Get("Content-Length"), 10, 63); err == nil {
		r.ContentLength = int64(n)
	}
	for _, key := range strings.Split(strings.Join(r.Header["Trailer"], ","), ",") {
		for _, value := range rw.HeaderMap.Values(strings.TrimSpace(key)) {
			if r.Trailer == nil {
				r.Trailer = http.Header{}
			}
			r.Trailer.Add(strings.TrimSpace(key), value)
		}
	}
	rw.result = r
	return r
}
