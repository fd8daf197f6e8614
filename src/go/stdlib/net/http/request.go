package http

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"maps"
	"mime/multipart"
	"net/url"
	"slices"
	"strconv"
	"strings"
)

// Request is what a client sends and a handler receives.
type Request struct {
	Method           string
	URL              *url.URL // a handler's has only the path and the query
	Proto            string
	ProtoMajor       int
	ProtoMinor       int
	Header           Header
	Body             io.ReadCloser
	GetBody          func() (io.ReadCloser, error) // gives the body again, for a redirect
	ContentLength    int64                         // -1 if unknown
	TransferEncoding []string
	Close            bool
	Host             string
	Form             url.Values      // the body's and the query's values, after ParseForm
	PostForm         url.Values      // the body's values, after ParseForm
	MultipartForm    *multipart.Form // the values and files, after ParseMultipartForm
	Trailer          Header
	RemoteAddr       string
	RequestURI       string
	Response         *Response // the redirect that led to this request
	Pattern          string    // the ServeMux pattern that matched

	ctx        context.Context
	pathValues map[string]string
}

// NewRequest returns a request for Client.Do. The body may be nil.
func NewRequest(method, url string, body io.Reader) (*Request, error) {
	return NewRequestWithContext(context.Background(), method, url, body)
}

// NewRequestWithContext is like NewRequest, and cancelling ctx abandons the request.
func NewRequestWithContext(ctx context.Context, method, url string, body io.Reader) (*Request, error) {
	r := &Request{Method: cmp.Or(method, MethodGet), Proto: "HTTP/1.1", ProtoMajor: 1, ProtoMinor: 1, Header: Header{}, ctx: ctx}
	if !isToken(r.Method) {
		return nil, fmt.Errorf("net/http: invalid method %q", method)
	}
	if ctx == nil {
		return nil, errors.New("net/http: nil Context")
	}
	if err := r.aim(url); err != nil {
		return nil, err
	}
	r.attach(body)
	return r, nil
}

func (r *Request) aim(address string) (err error) {
	if r.URL, err = url.Parse(address); err == nil {
		r.URL.Host = strings.TrimSuffix(r.URL.Host, ":")
		r.Host = r.URL.Host
	}
	return err
}

func (r *Request) attach(body io.Reader) {
	var again func() io.Reader
	switch known := body.(type) {
	case nil:
		return
	case io.ReadCloser:
		r.Body = known
		return
	case *bytes.Buffer:
		data := known.Bytes()
		again = func() io.Reader { return bytes.NewReader(data) }
	case *bytes.Reader:
		start := *known
		again = func() io.Reader { return new(start) }
	case *strings.Reader:
		start := *known
		again = func() io.Reader { return new(start) }
	}
	if r.Body = io.NopCloser(body); again == nil {
		return
	}
	r.GetBody = func() (io.ReadCloser, error) { return io.NopCloser(again()), nil }
	if r.ContentLength = int64(body.(interface{ Len() int }).Len()); r.ContentLength == 0 {
		r.Body, r.GetBody = NoBody, func() (io.ReadCloser, error) { return NoBody, nil }
	}
}

// Context returns the request's context. A handler's is cancelled when the client goes away, or the handler returns.
func (r *Request) Context() context.Context {
	if r.ctx == nil {
		return context.Background()
	}
	return r.ctx
}

// WithContext returns a shallow copy of r that has ctx as its context.
func (r *Request) WithContext(ctx context.Context) *Request {
	if ctx == nil {
		panic("nil context")
	}
	changed := *r
	changed.ctx = ctx
	return &changed
}

// Clone is like WithContext, but the copy shares only the body with r.
func (r *Request) Clone(ctx context.Context) *Request {
	c := r.WithContext(ctx)
	if r.URL != nil {
		c.URL = new(*r.URL)
	}
	c.Header, c.Trailer = r.Header.Clone(), r.Trailer.Clone()
	c.Form, c.PostForm = url.Values(Header(r.Form).Clone()), url.Values(Header(r.PostForm).Clone())
	c.TransferEncoding, c.pathValues = slices.Clone(r.TransferEncoding), maps.Clone(r.pathValues)
	return c
}

// PathValue returns what the wildcard {name} of the ServeMux pattern matched, or "".
func (r *Request) PathValue(name string) string { return r.pathValues[name] }

// SetPathValue sets what PathValue returns for name. Tests use it when they call a handler without a ServeMux.
func (r *Request) SetPathValue(name, value string) {
	if r.pathValues == nil {
		r.pathValues = map[string]string{}
	}
	r.pathValues[name] = value
}

// ProtoAtLeast reports whether the request's HTTP version is major.minor or later.
func (r *Request) ProtoAtLeast(major, minor int) bool {
	return cmp.Or(r.ProtoMajor-major, r.ProtoMinor-minor) >= 0
}

// UserAgent returns the User-Agent header.
func (r *Request) UserAgent() string { return r.Header.Get("User-Agent") }

// Referer returns the Referer header.
func (r *Request) Referer() string { return r.Header.Get("Referer") }

// SetBasicAuth puts a user name and password, unencrypted, in the Authorization header.
func (r *Request) SetBasicAuth(username, password string) {
	r.Header.Set("Authorization", "Basic "+base64.StdEncoding.EncodeToString([]byte(username+":"+password)))
}

// BasicAuth returns the user name and password in the Authorization header, if there are any.
func (r *Request) BasicAuth() (username, password string, ok bool) {
	scheme, encoded, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	decoded, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil || !strings.EqualFold(scheme, "Basic") || !bytes.Contains(decoded, []byte(":")) {
		return "", "", false
	}
	return strings.Cut(string(decoded), ":")
}

func sendsForm(method string) bool {
	return method == MethodPost || method == MethodPut || method == MethodPatch
}

// Write writes the request as it is sent, and closes its body.
func (r *Request) Write(w io.Writer) error { return r.write(w, "") }

func (r *Request) write(w io.Writer, extraFields string) error {
	content, err := drain(r.Body)
	if err != nil {
		return err
	}
	if r.ContentLength > 0 && r.ContentLength != int64(len(content)) {
		return fmt.Errorf("http: ContentLength=%d with Body length %d", r.ContentLength, len(content))
	}
	text := cmp.Or(r.Method, MethodGet) + " " + r.URL.RequestURI() + " HTTP/1.1\r\n" + field("Host", cmp.Or(r.Host, r.URL.Host))
	if !r.Header.has("User-Agent") {
		text += field("User-Agent", "Go-http-client/1.1")
	} else if r.UserAgent() != "" {
		text += field("User-Agent", r.UserAgent())
	}
	if r.Close && !r.Header.has("Connection") {
		text += field("Connection", "close")
	}
	switch hasBody := r.Body != nil && r.Body != NoBody; {
	case r.ContentLength <= 0 && (content != "" || hasBody && sendsForm(r.Method)):
		text += field("Transfer-Encoding", "chunked")
		content = chunk(content) + lastChunk
	case content != "" || sendsForm(r.Method):
		text += field("Content-Length", strconv.Itoa(len(content)))
	}
	text += r.Header.lines("Host", "User-Agent", "Content-Length", "Transfer-Encoding", "Trailer")
	_, err = io.WriteString(w, text+extraFields+"\r\n"+content)
	return err
}

// ReadRequest reads a request as a server receives it.
func ReadRequest(b *bufio.Reader) (*Request, error) {
	line, err := readLine(b)
	if err != nil {
		return nil, err
	}
	words := strings.SplitN(line, " ", 3)
	if len(words) < 3 {
		return nil, fmt.Errorf("malformed HTTP request %q", line)
	}
	r := &Request{Method: words[0], RequestURI: words[1], Proto: words[2]}
	if !isToken(r.Method) {
		return nil, fmt.Errorf("invalid method %q", r.Method)
	}
	var ok bool
	if r.ProtoMajor, r.ProtoMinor, ok = ParseHTTPVersion(r.Proto); !ok {
		return nil, fmt.Errorf("malformed HTTP version %q", r.Proto)
	}
	if r.URL, err = url.ParseRequestURI(r.RequestURI); err != nil {
		return nil, err
	}
	if r.Header, err = readFields(b); err != nil {
		return nil, err
	}
	r.Host, r.Close = cmp.Or(r.URL.Host, r.Header.Get("Host")), wantsClose(r.Header, r.ProtoMajor, r.ProtoMinor)
	r.Header.Del("Host")
	f, err := readFraming(r.Header)
	if err != nil {
		return nil, err
	}
	if f.encoding == nil {
		f.length = max(f.length, 0)
	}
	r.ContentLength, r.TransferEncoding, r.Body = f.length, f.encoding, f.open(b)
	return r, nil
}
