package http

import (
	"errors"
	"fmt"
	"internal/sched"
	"net"
	"net/url"
	"slices"
	"strings"
)

// ServeMux sends each request to the handler with the most specific pattern that matches,
// such as "GET /items/{id}". A pattern that ends in a slash matches everything below it.
type ServeMux struct{ patterns []*pattern }

// NewServeMux returns a ServeMux without patterns.
func NewServeMux() *ServeMux { return new(ServeMux) }

// DefaultServeMux is where Handle and HandleFunc register, and what a server with a nil handler uses.
var DefaultServeMux = new(ServeMux)

// Handle registers handler for pattern in DefaultServeMux.
func Handle(pattern string, handler Handler) { DefaultServeMux.Handle(pattern, handler) }

// HandleFunc registers the function handler for pattern in DefaultServeMux.
func HandleFunc(pattern string, handler func(ResponseWriter, *Request)) {
	DefaultServeMux.HandleFunc(pattern, handler)
}

// HandleFunc registers the function handler for pattern.
func (mux *ServeMux) HandleFunc(pattern string, handler func(ResponseWriter, *Request)) {
	mux.Handle(pattern, HandlerFunc(handler))
}

// Handle registers handler for pattern. It panics if the pattern is malformed, or conflicts with another.
func (mux *ServeMux) Handle(pattern string, handler Handler) {
	if pattern == "" {
		panic(errors.New("http: invalid pattern"))
	}
	if f, isFunc := handler.(HandlerFunc); handler == nil || isFunc && f == nil {
		panic(errors.New("http: nil handler"))
	}
	p, err := parsePattern(pattern)
	if err != nil {
		panic(err)
	}
	p.handler, p.site = handler, "unknown location"
	if frames := sched.Callers(); len(frames) > 0 {
		p.site = fmt.Sprint(frames[0].File, ":", frames[0].Line)
	}
	for _, q := range mux.patterns {
		if why := p.conflict(q); why != "" {
			panic(fmt.Errorf("pattern %q (registered at %s) conflicts with pattern %q (registered at %s):\n%s",
				p.text, p.site, q.text, q.site, why))
		}
	}
	mux.patterns = append(mux.patterns, p)
	sched.Release(mux)
}

func splitPath(escaped string) (route []segment) {
	for _, written := range strings.Split(escaped[1:], "/") {
		route = append(route, segment{literal, unescaped(written)})
	}
	return route
}

// lookUp returns the best pattern for a request, and the methods of all those that fit its host and path.
func (mux *ServeMux) lookUp(method, host string, route []segment) (best *pattern, methods []string) {
	sched.Acquire(mux)
	for _, p := range mux.patterns {
		if p.host != "" && p.host != host || !pathCovers(p.segments, route) {
			continue
		}
		if methods = append(methods, p.method); p.method == MethodGet {
			methods = append(methods, MethodHead)
		}
		if methodCovers(p.method, method) && (best == nil || p.host > best.host || p.host == best.host && best.covers(p)) {
			best = p
		}
	}
	return best, methods
}

// endsWith reports whether p matches route without a final wildcard taking anything.
func (p *pattern) endsWith(route []segment) bool {
	return p != nil && len(p.segments) == len(route) &&
		(p.segments[len(route)-1].kind != remainder || route[len(route)-1].text == "")
}

func (mux *ServeMux) route(r *Request) (h Handler, text string, values map[string]string) {
	host, _, err := net.SplitHostPort(r.Host)
	if err != nil {
		host = r.Host
	}
	escaped := cleanPath(r.URL.EscapedPath())
	route := splitPath(escaped)
	redirect := func(to string) Handler {
		return RedirectHandler((&url.URL{Path: unescaped(to), RawPath: to, RawQuery: r.URL.RawQuery}).String(), StatusTemporaryRedirect)
	}
	p, methods := mux.lookUp(r.Method, host, route)
	if !p.endsWith(route) && !strings.HasSuffix(escaped, "/") {
		slashed := splitPath(escaped + "/")
		subtree, more := mux.lookUp(r.Method, host, slashed)
		if methods = append(methods, more...); subtree.endsWith(slashed) {
			return redirect(escaped + "/"), subtree.text, nil
		}
	}
	if p != nil {
		text = p.text
	}
	switch {
	case escaped != r.URL.EscapedPath():
		return redirect(escaped), text, nil
	case p != nil:
		return p.handler, text, p.values(route)
	case len(methods) == 0:
		return NotFoundHandler(), "", nil
	}
	slices.Sort(methods)
	return HandlerFunc(func(w ResponseWriter, r *Request) {
		w.Header().Set("Allow", strings.Join(slices.Compact(slices.Clone(methods)), ", "))
		Error(w, StatusText(StatusMethodNotAllowed), StatusMethodNotAllowed)
	}), "", nil
}

func (p *pattern) values(route []segment) map[string]string {
	values := map[string]string{}
	for i, s := range p.segments {
		if s.kind == literal || s.text == "" {
			continue
		}
		values[s.text] = route[i].text
		if s.kind == remainder {
			for _, more := range route[i+1:] {
				values[s.text] += "/" + more.text
			}
		}
	}
	return values
}

// Handler returns the handler that would serve r, which is never nil, and the pattern that matched.
func (mux *ServeMux) Handler(r *Request) (h Handler, pattern string) {
	h, pattern, _ = mux.route(r)
	return h, pattern
}

// ServeHTTP passes r to the handler whose pattern matches best.
func (mux *ServeMux) ServeHTTP(w ResponseWriter, r *Request) {
	if r.RequestURI == "*" {
		w.WriteHeader(StatusBadRequest)
		return
	}
	h, text, values := mux.route(r)
	r.Pattern = text
	for name, value := range values {
		r.SetPathValue(name, value)
	}
	h.ServeHTTP(w, r)
}
