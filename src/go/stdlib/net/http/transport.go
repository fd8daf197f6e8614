package http

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"internal/sched"
	"io"
	"net"
	"os"
	"strings"
	"time"
)

// RoundTripper sends one request and returns its response. Tests replace a Client's to fake a server.
type RoundTripper interface {
	RoundTrip(*Request) (*Response, error)
}

// DefaultTransport is what a Client uses unless it has a Transport of its own.
var DefaultTransport RoundTripper = &Transport{
	ForceAttemptHTTP2:     true,
	MaxIdleConns:          100,
	IdleConnTimeout:       90 * time.Second,
	TLSHandshakeTimeout:   10 * time.Second,
	ExpectContinueTimeout: time.Second,
}

// Transport is the RoundTripper that makes connections. Here it makes one for each request, so it has none to keep idle.
type Transport struct {
	DialContext           func(ctx context.Context, network, addr string) (net.Conn, error)
	TLSHandshakeTimeout   time.Duration
	DisableKeepAlives     bool
	DisableCompression    bool
	MaxIdleConns          int
	MaxIdleConnsPerHost   int
	MaxConnsPerHost       int
	IdleConnTimeout       time.Duration
	ResponseHeaderTimeout time.Duration
	ExpectContinueTimeout time.Duration
	ForceAttemptHTTP2     bool
}

// Clone returns a Transport with the same settings.
func (t *Transport) Clone() *Transport { return new(*t) }

// CloseIdleConnections closes the connections that are kept for later requests.
func (t *Transport) CloseIdleConnections() {}

type timeoutError struct{ text string }

func (e *timeoutError) Error() string     { return e.text }
func (e *timeoutError) Timeout() bool     { return true }
func (e *timeoutError) Temporary() bool   { return true }
func (e *timeoutError) Is(err error) bool { return err == context.DeadlineExceeded }

func (r *Request) unsendable() error {
	switch {
	case r.URL == nil:
		return errors.New("http: nil Request.URL")
	case r.Header == nil:
		return errors.New("http: nil Request.Header")
	case r.URL.Scheme != "http" && r.URL.Scheme != "https":
		return fmt.Errorf("unsupported protocol scheme %q", r.URL.Scheme)
	case r.URL.Host == "":
		return errors.New("http: no Host in request URL")
	}
	for key, values := range r.Header {
		if !isToken(key) {
			return fmt.Errorf("net/http: invalid header field name %q", key)
		}
		if strings.ContainsAny(strings.Join(values, ""), "\r\n\x00") {
			return fmt.Errorf("net/http: invalid header field value for %q", key)
		}
	}
	return context.Cause(r.Context())
}

// RoundTrip sends req and returns as soon as the response's header has come. It follows no redirects.
func (t *Transport) RoundTrip(req *Request) (*Response, error) {
	if err := req.unsendable(); err != nil {
		return nil, err
	}
	dial := t.DialContext
	if dial == nil {
		dial = new(net.Dialer).DialContext
	}
	conn, err := dial(req.Context(), "tcp", net.JoinHostPort(req.URL.Hostname(), cmp.Or(req.URL.Port(), req.URL.Scheme)))
	if err != nil {
		return nil, err
	}
	if req.URL.Scheme == "https" {
		sched.Unsupported("HTTPS")
	}
	call := &bodyEOFSignal{ctx: req.Context(), conn: conn}
	call.unwatch = context.AfterFunc(call.ctx, func() { conn.Close() })
	resp, err := t.converse(conn, req)
	if err != nil {
		return nil, call.end(err)
	}
	if call.body = resp.Body; resp.Body == NoBody {
		call.end(io.EOF)
	} else {
		resp.Body = call
	}
	return resp, nil
}

func (t *Transport) converse(conn net.Conn, req *Request) (*Response, error) {
	extra := ""
	offersGzip := !t.DisableCompression && req.Method != MethodHead && req.Header.Get("Accept-Encoding")+req.Header.Get("Range") == ""
	if offersGzip {
		extra += field("Accept-Encoding", "gzip")
	}
	if t.DisableKeepAlives && !req.Close {
		extra += field("Connection", "close")
	}
	if err := req.write(conn, extra); err != nil {
		return nil, err
	}
	in := bufio.NewReader(conn)
	conn.SetReadDeadline(after(t.ResponseHeaderTimeout))
	if _, err := in.Peek(1); errors.Is(err, os.ErrDeadlineExceeded) {
		return nil, &timeoutError{"net/http: timeout awaiting response headers"}
	} else if err != nil {
		return nil, err
	}
	conn.SetReadDeadline(time.Time{})
	resp, err := ReadResponse(in, req)
	if err == nil && offersGzip && resp.Body != NoBody && strings.EqualFold(resp.Header.Get("Content-Encoding"), "gzip") {
		sched.Unsupported("unpacking a gzip response")
	}
	return resp, err
}

// bodyEOFSignal, the name that %T shows under Go, is a response's body together with its connection.
type bodyEOFSignal struct {
	ctx     context.Context
	conn    net.Conn
	unwatch func() bool
	body    io.Reader
	err     error
}

// end hangs up. If the request was cancelled, that is the real cause of any failure.
func (e *bodyEOFSignal) end(err error) error {
	e.unwatch()
	e.conn.Close()
	if e.err = err; err != io.EOF {
		e.err = cmp.Or(context.Cause(e.ctx), err)
	}
	return e.err
}

func (e *bodyEOFSignal) Read(p []byte) (n int, err error) {
	if e.err != nil {
		return 0, e.err
	}
	if n, err = e.body.Read(p); err != nil {
		err = e.end(err)
	}
	return n, err
}

func (e *bodyEOFSignal) Close() error {
	e.end(nil)
	e.err = errors.New("http: read on closed response body")
	return nil
}
