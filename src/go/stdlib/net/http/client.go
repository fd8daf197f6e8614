package http

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strings"
	"time"
)

// Client sends requests and follows redirects. The zero value is ready to use, but waits for ever: set a Timeout.
type Client struct {
	Transport     RoundTripper                             // nil means DefaultTransport
	CheckRedirect func(req *Request, via []*Request) error // nil allows ten requests in a row
	Jar           CookieJar
	Timeout       time.Duration // covers reading the body too
}

// CookieJar keeps a Client's cookies between requests.
type CookieJar interface {
	SetCookies(u *url.URL, cookies []*Cookie)
	Cookies(u *url.URL) []*Cookie
}

// DefaultClient is what Get, Head, Post and PostForm use.
var DefaultClient = &Client{}

// ErrUseLastResponse, returned by CheckRedirect, makes the Client return the redirect itself.
var ErrUseLastResponse = errors.New("net/http: use last response")

// Get sends a GET request with DefaultClient. A status such as 404 is not an error. Close the response's Body.
func Get(url string) (resp *Response, err error) { return DefaultClient.Get(url) }

// Head sends a HEAD request with DefaultClient.
func Head(url string) (resp *Response, err error) { return DefaultClient.Head(url) }

// Post sends a POST request with DefaultClient.
func Post(url, contentType string, body io.Reader) (resp *Response, err error) {
	return DefaultClient.Post(url, contentType, body)
}

// PostForm posts data as a form with DefaultClient.
func PostForm(url string, data url.Values) (resp *Response, err error) {
	return DefaultClient.PostForm(url, data)
}

// Get sends a GET request. A status such as 404 is not an error. Close the response's Body.
func (c *Client) Get(url string) (resp *Response, err error) {
	return c.simple(MethodGet, url, Header{}, nil)
}

// Head sends a HEAD request.
func (c *Client) Head(url string) (resp *Response, err error) {
	return c.simple(MethodHead, url, Header{}, nil)
}

// Post sends a POST request with the given body.
func (c *Client) Post(url, contentType string, body io.Reader) (resp *Response, err error) {
	return c.simple(MethodPost, url, Header{"Content-Type": {contentType}}, body)
}

// PostForm posts data as a form.
func (c *Client) PostForm(url string, data url.Values) (resp *Response, err error) {
	return c.Post(url, "application/x-www-form-urlencoded", strings.NewReader(data.Encode()))
}

func (c *Client) simple(method, address string, header Header, body io.Reader) (*Response, error) {
	req, err := NewRequest(method, address, body)
	if err != nil {
		return nil, err
	}
	req.Header = header
	return c.Do(req)
}

// CloseIdleConnections closes the connections that c's Transport keeps for later requests.
func (c *Client) CloseIdleConnections() {
	if keeper, ok := c.Transport.(interface{ CloseIdleConnections() }); ok {
		keeper.CloseIdleConnections()
	}
}

// Do sends req and returns the response. A status such as 404 is not an error; any error is a *url.Error.
func (c *Client) Do(req *Request) (*Response, error) {
	method := cmp.Or(req.Method, MethodGet)
	failure := func(address string, err error) error {
		return &url.Error{Op: method[:1] + strings.ToLower(method[1:]), URL: address, Err: err}
	}
	if req.URL == nil {
		return nil, failure("", errors.New("http: nil Request.URL"))
	}
	deadline, header := after(c.Timeout), req.Header.Clone()
	for via := []*Request{req}; ; via = append(via, req) {
		shown := strings.Replace(req.URL.Redacted(), ":xxxxx@", ":***@", 1)
		resp, err := c.send(req, deadline)
		if err != nil {
			return nil, failure(shown, err)
		}
		if req, err = redirected(req, resp, via[0], header); req == nil && err == nil {
			return resp, nil
		}
		if err != nil {
			resp.Body.Close()
			return nil, failure(shown, err)
		}
		if c.CheckRedirect != nil {
			err = c.CheckRedirect(req, via)
		} else if len(via) >= 10 {
			err = errors.New("stopped after 10 redirects")
		}
		if err == ErrUseLastResponse {
			return resp, nil
		}
		if resp.Body.Close(); err != nil {
			return resp, failure(resp.Header.Get("Location"), err)
		}
	}
}

// redirected returns the request that resp asks for in place of req, or nil if there is none to make.
func redirected(req *Request, resp *Response, first *Request, header Header) (next *Request, err error) {
	location := resp.Header.Get("Location")
	repeats := resp.StatusCode == StatusTemporaryRedirect || resp.StatusCode == StatusPermanentRedirect
	moved := StatusMovedPermanently <= resp.StatusCode && resp.StatusCode <= StatusSeeOther
	if location == "" || !moved && !repeats || repeats && req.GetBody == nil && req.Body != nil && req.Body != NoBody {
		return nil, nil
	}
	next = &Request{Method: req.Method, Header: header.Clone(), Response: resp, ctx: first.ctx}
	if next.URL, err = req.URL.Parse(location); err != nil {
		return nil, fmt.Errorf("failed to parse Location header %q: %v", location, err)
	}
	if next.Header == nil {
		next.Header = Header{}
	}
	if next.URL.Hostname() != first.URL.Hostname() {
		next.Header.Del("Authorization")
		next.Header.Del("Cookie")
	}
	if !next.Header.has("Referer") {
		from := *req.URL
		from.User = nil
		next.Header.Set("Referer", from.String())
	}
	if moved && req.Method != MethodHead {
		next.Method = MethodGet
		next.Header.Del("Content-Type")
	}
	if repeats && req.GetBody != nil {
		next.GetBody, next.ContentLength = req.GetBody, req.ContentLength
		next.Body, err = req.GetBody()
	}
	return next, err
}

// send makes one round trip, with c's cookies and deadline.
func (c *Client) send(req *Request, deadline time.Time) (*Response, error) {
	if req.RequestURI != "" {
		return nil, errors.New("http: Request.RequestURI can't be set in client requests")
	}
	limit := &timedBody{deadline: deadline, cancel: func() {}}
	if user := req.URL.User; !deadline.IsZero() || user != nil || c.Jar != nil || req.Header == nil {
		req = c.prepare(req, limit)
	}
	transport := cmp.Or(c.Transport, DefaultTransport)
	resp, err := transport.RoundTrip(req)
	if err == nil && resp == nil {
		err = fmt.Errorf("http: RoundTripper implementation (%T) returned a nil *Response with a nil error", transport)
	}
	if err != nil {
		limit.cancel()
		return nil, limit.explain(err, "exceeded while awaiting headers")
	}
	if resp.Body == nil {
		resp.Body = io.NopCloser(strings.NewReader(""))
	}
	if !deadline.IsZero() {
		limit.ReadCloser, resp.Body = resp.Body, limit
	}
	if cookies := resp.Cookies(); c.Jar != nil && len(cookies) > 0 {
		c.Jar.SetCookies(req.URL, cookies)
	}
	return resp, nil
}

// prepare returns a copy of req with what the client adds to it.
func (c *Client) prepare(req *Request, limit *timedBody) *Request {
	ctx := req.Context()
	if !limit.deadline.IsZero() {
		ctx, limit.cancel = context.WithDeadline(ctx, limit.deadline)
	}
	if req = req.Clone(ctx); req.Header == nil {
		req.Header = Header{}
	}
	if user := req.URL.User; user != nil && req.Header.Get("Authorization") == "" {
		password, _ := user.Password()
		req.SetBasicAuth(user.Username(), password)
	}
	if c.Jar != nil {
		for _, cookie := range c.Jar.Cookies(req.URL) {
			req.AddCookie(cookie)
		}
	}
	return req
}

// A timedBody is a response's body that must be read before the Client's Timeout is up.
type timedBody struct {
	io.ReadCloser
	deadline time.Time
	cancel   context.CancelFunc
}

func (b *timedBody) explain(err error, when string) error {
	if err == nil || err == io.EOF || b.deadline.IsZero() || time.Until(b.deadline) > 0 {
		return err
	}
	return &timeoutError{err.Error() + " (Client.Timeout " + when + ")"}
}

func (b *timedBody) Read(p []byte) (int, error) {
	n, err := b.ReadCloser.Read(p)
	return n, b.explain(err, "or context cancellation while reading body")
}

func (b *timedBody) Close() error {
	defer b.cancel()
	return b.ReadCloser.Close()
}
