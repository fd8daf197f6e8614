package http

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strconv"
	"strings"
)

// Response is what a client receives. Read its Body, and always close it.
type Response struct {
	Status           string // such as "200 OK"
	StatusCode       int
	Proto            string
	ProtoMajor       int
	ProtoMinor       int
	Header           Header
	Body             io.ReadCloser
	ContentLength    int64 // -1 if unknown
	TransferEncoding []string
	Close            bool
	Uncompressed     bool
	Trailer          Header
	Request          *Request // the request that this answers
}

// ErrNoLocation is what Location returns for a response without that header.
var ErrNoLocation = errors.New("http: no Location header in response")

// Location returns the Location header as a URL, resolved against the request's.
func (r *Response) Location() (*url.URL, error) {
	switch where := r.Header.Get("Location"); {
	case where == "":
		return nil, ErrNoLocation
	case r.Request == nil || r.Request.URL == nil:
		return url.Parse(where)
	default:
		return r.Request.URL.Parse(where)
	}
}

// ProtoAtLeast reports whether the response's HTTP version is major.minor or later.
func (r *Response) ProtoAtLeast(major, minor int) bool {
	return cmp.Or(r.ProtoMajor-major, r.ProtoMinor-minor) >= 0
}

func allowsBody(status int) bool {
	return status >= 200 && status != StatusNoContent && status != StatusNotModified
}

// ReadResponse reads a response as a client receives it. The request that it answers may be nil.
func ReadResponse(r *bufio.Reader, req *Request) (*Response, error) {
	line, err := readLine(r)
	if err != nil {
		return nil, cutShort(err)
	}
	proto, status, ok := strings.Cut(line, " ")
	if !ok {
		return nil, fmt.Errorf("malformed HTTP response %q", line)
	}
	resp := &Response{Proto: proto, Status: strings.TrimLeft(status, " "), Request: req}
	code, _, _ := strings.Cut(resp.Status, " ")
	if resp.StatusCode, err = strconv.Atoi(code); err != nil || len(code) != 3 {
		return nil, fmt.Errorf("malformed HTTP status code %q", code)
	}
	if resp.ProtoMajor, resp.ProtoMinor, ok = ParseHTTPVersion(proto); !ok {
		return nil, fmt.Errorf("malformed HTTP version %q", proto)
	}
	if resp.Header, err = readFields(r); err != nil {
		return nil, err
	}
	if resp.Close = wantsClose(resp.Header, resp.ProtoMajor, resp.ProtoMinor); resp.Close {
		resp.Header.Del("Connection")
	}
	f, err := readFraming(resp.Header)
	if err != nil {
		return nil, err
	}
	resp.ContentLength, resp.TransferEncoding, resp.Body = f.length, f.encoding, NoBody
	switch {
	case req != nil && req.Method == MethodHead:
	case !allowsBody(resp.StatusCode):
		resp.ContentLength = 0
	default:
		resp.Body = f.open(r)
	}
	return resp, nil
}
