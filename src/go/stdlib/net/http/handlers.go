package http

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/url"
	"path"
	"strings"
	"time"
)

// Handler answers HTTP requests. Each request is served in a goroutine of its own.
type Handler interface {
	ServeHTTP(ResponseWriter, *Request)
}

// ResponseWriter is how a handler answers: first set headers, then call WriteHeader
// unless the status is 200, then write the body. What comes out of order is ignored.
type ResponseWriter interface {
	Header() Header
	Write([]byte) (int, error)
	WriteHeader(statusCode int)
}

// Flusher is a ResponseWriter that can send at once what has been written so far.
type Flusher interface {
	Flush()
}

// HandlerFunc turns an ordinary function into a Handler.
type HandlerFunc func(ResponseWriter, *Request)

// ServeHTTP calls f.
func (f HandlerFunc) ServeHTTP(w ResponseWriter, r *Request) { f(w, r) }

// Error answers with a status and a line of plain text. It does not end the handler: return after it.
func Error(w ResponseWriter, error string, code int) {
	h := w.Header()
	h.Del("Content-Length")
	h.Set("Content-Type", plainText)
	h.Set("X-Content-Type-Options", "nosniff")
	w.WriteHeader(code)
	w.Write([]byte(error + "\n"))
}

// NotFound answers with status 404.
func NotFound(w ResponseWriter, r *Request) { Error(w, "404 page not found", StatusNotFound) }

// NotFoundHandler returns a handler that answers every request with status 404.
func NotFoundHandler() Handler { return HandlerFunc(NotFound) }

func escapeHTML(s string) string {
	return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&#34;", "'", "&#39;").Replace(s)
}

// cleanPath is path.Clean, but keeps a final slash and adds a first one.
func cleanPath(p string) string {
	cleaned := path.Clean("/" + p)
	if strings.HasSuffix(p, "/") && cleaned != "/" {
		return cleaned + "/"
	}
	return cleaned
}

func redirectTarget(from *Request, target string) string {
	if u, err := url.Parse(target); err != nil || u.Scheme != "" || u.Host != "" {
		return target
	}
	if !strings.HasPrefix(target, "/") {
		dir, _ := path.Split(from.URL.EscapedPath())
		target = dir + target
	}
	route, _, _ := strings.Cut(target, "?")
	return cleanPath(route) + target[len(route):]
}

// Redirect sends the client to url, which may be relative to the request's path. The code is usually 301, 302 or 303.
func Redirect(w ResponseWriter, r *Request, url string, code int) {
	url = redirectTarget(r, url)
	location := ""
	for i := range len(url) {
		if url[i] < 0x80 {
			location += url[i : i+1]
		} else {
			location += fmt.Sprintf("%%%x", url[i])
		}
	}
	h := w.Header()
	h.Set("Location", location)
	explain := !h.has("Content-Type") && (r.Method == MethodGet || r.Method == MethodHead)
	if explain {
		h.Set("Content-Type", htmlText)
	}
	if w.WriteHeader(code); explain && r.Method == MethodGet {
		fmt.Fprintf(w, "<a href=\"%s\">%s</a>.\n\n", escapeHTML(url), StatusText(code))
	}
}

// RedirectHandler returns a handler that redirects every request to url.
func RedirectHandler(url string, code int) Handler {
	return HandlerFunc(func(w ResponseWriter, r *Request) { Redirect(w, r, url, code) })
}

// StripPrefix returns a handler that takes prefix off the path and calls h. Other paths get status 404.
func StripPrefix(prefix string, h Handler) Handler {
	return HandlerFunc(func(w ResponseWriter, r *Request) {
		rest, found := strings.CutPrefix(r.URL.Path, prefix)
		rawRest, rawFound := strings.CutPrefix(r.URL.RawPath, prefix)
		if !found || !rawFound && rawRest != "" {
			NotFound(w, r)
			return
		}
		inner := *r
		inner.URL = new(*r.URL)
		inner.URL.Path, inner.URL.RawPath = rest, rawRest
		h.ServeHTTP(w, &inner)
	})
}

// ErrHandlerTimeout is what Write returns to a handler that TimeoutHandler has given up on.
var ErrHandlerTimeout = errors.New("http: Handler timeout")

// A heldResponse keeps an answer back until it is known to be in time.
type heldResponse struct {
	header  Header
	status  int
	content string
	refusal error
}

func (h *heldResponse) Header() Header { return h.header }

func (h *heldResponse) WriteHeader(status int) {
	if h.status == 0 {
		h.status = status
	}
}

func (h *heldResponse) Write(p []byte) (int, error) {
	if h.refusal != nil {
		return 0, h.refusal
	}
	h.WriteHeader(StatusOK)
	h.content += string(p)
	return len(p), nil
}

// TimeoutHandler returns a handler that calls h, but answers with status 503 and msg if that takes longer than dt.
func TimeoutHandler(h Handler, dt time.Duration, msg string) Handler {
	if msg == "" {
		msg = "<html><head><title>Timeout</title></head><body><h1>Timeout</h1></body></html>"
	}
	return HandlerFunc(func(w ResponseWriter, r *Request) {
		ctx, cancel := context.WithTimeout(r.Context(), dt)
		defer cancel()
		held, outcome := &heldResponse{header: Header{}}, make(chan any, 1)
		go func() {
			defer func() { outcome <- recover() }()
			h.ServeHTTP(held, r.WithContext(ctx))
		}()
		select {
		case failure := <-outcome:
			if failure != nil {
				panic(failure)
			}
		case <-ctx.Done():
		}
		if held.refusal = ctx.Err(); held.refusal == nil {
			held.WriteHeader(StatusOK)
			maps.Copy(w.Header(), held.header)
			w.WriteHeader(held.status)
			w.Write([]byte(held.content))
			return
		}
		if w.WriteHeader(StatusServiceUnavailable); held.refusal == context.DeadlineExceeded {
			held.refusal = ErrHandlerTimeout
			io.WriteString(w, msg)
		}
	})
}
