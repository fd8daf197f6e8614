package http

import (
	"fmt"
	"net/url"
	"strings"
	"unicode"
)

type segmentKind int

const (
	literal   segmentKind = iota // {$} is the empty literal after a final slash
	single                       // {name}
	remainder                    // {name...}, or a final slash
)

type segment struct {
	kind segmentKind
	text string // a wildcard's name
}

type pattern struct {
	text, method, host string
	segments           []segment
	site               string // where it was registered
	handler            Handler
}

func unescaped(s string) string {
	if plain, err := url.PathUnescape(s); err == nil {
		return plain
	}
	return s
}

func parsePattern(text string) (*pattern, error) {
	p, rest := &pattern{text: text}, text
	offset := 0
	fail := func(format string, args ...any) (*pattern, error) {
		return nil, fmt.Errorf("parsing %q: at offset %d: %s", text, offset, fmt.Sprintf(format, args...))
	}
	if gap := strings.IndexAny(text, " \t"); gap >= 0 {
		if p.method, rest = text[:gap], strings.TrimLeft(text[gap:], " \t"); gap > 0 && !isToken(p.method) {
			return fail("invalid method %q", p.method)
		}
		offset = gap + 1
	}
	host, route, found := strings.Cut(rest, "/")
	if !found {
		return fail("host/path missing /")
	}
	if brace := strings.IndexByte(host, '{'); brace >= 0 {
		offset += brace
		return fail("host contains '{' (missing initial '/'?)")
	}
	p.host = host
	if offset += len(host); p.method != "" && p.method != MethodConnect && cleanPath(route) != "/"+route {
		return fail("non-CONNECT pattern with unclean path can never match")
	}
	names := map[string]bool{}
	for more := true; more; {
		offset = len(text) - len(route)
		var written string
		written, route, more = strings.Cut(route, "/")
		s, problem := parseSegment(written, !more)
		if s.kind != literal && problem == "" && names[s.text] {
			problem = fmt.Sprintf("duplicate wildcard name %q", s.text)
		}
		if problem != "" {
			return fail("%s", problem)
		}
		names[s.text] = names[s.text] || s.kind != literal
		p.segments = append(p.segments, s)
	}
	return p, nil
}

func parseSegment(written string, last bool) (s segment, problem string) {
	switch {
	case written == "" && last:
		return segment{kind: remainder}, ""
	case !strings.Contains(written, "{"):
		return segment{literal, unescaped(written)}, ""
	case written[0] != '{':
		return s, "bad wildcard segment (must start with '{')"
	case !strings.HasSuffix(written, "}"):
		return s, "bad wildcard segment (must end with '}')"
	case written == "{$}" && !last:
		return s, "{$} not at end"
	case written == "{$}":
		return segment{literal, ""}, ""
	}
	name, takesRest := strings.CutSuffix(written[1:len(written)-1], "...")
	switch {
	case takesRest && !last:
		return s, "{...} wildcard not at end"
	case name == "":
		return s, "empty wildcard"
	}
	for i, r := range name {
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
			return s, fmt.Sprintf("bad wildcard name %q", name)
		}
	}
	if takesRest {
		return segment{remainder, name}, ""
	}
	return segment{single, name}, ""
}

// covers reports whether s matches all that t does.
func (s segment) covers(t segment) bool {
	if s.kind == literal {
		return s == t
	}
	return s.kind == remainder || t.kind == single || t.kind == literal && t.text != ""
}

// pathCovers reports whether every path that inner matches is matched by outer. A request's path is all literals.
func pathCovers(outer, inner []segment) bool {
	for i, s := range outer {
		if i == len(inner) || !s.covers(inner[i]) {
			return false
		}
	}
	return len(outer) == len(inner) || outer[len(outer)-1].kind == remainder
}

func methodCovers(outer, inner string) bool {
	return outer == "" || outer == inner || outer == MethodGet && inner == MethodHead
}

func (p *pattern) covers(q *pattern) bool {
	return methodCovers(p.method, q.method) && pathCovers(p.segments, q.segments)
}

// sharedPath returns what both a and b match, or nil if there is nothing.
func sharedPath(a, b []segment) (shared []segment) {
	for ; len(a) > 0 && len(b) > 0; a, b = a[1:], b[1:] {
		switch {
		case a[0].kind == remainder:
			return append(shared, b...)
		case b[0].kind == remainder:
			return append(shared, a...)
		case a[0].covers(b[0]):
			shared = append(shared, b[0])
		case b[0].covers(a[0]):
			shared = append(shared, a[0])
		default:
			return nil
		}
	}
	if len(a) != len(b) {
		return nil
	}
	return shared
}

// samplePath writes a path that the segments match, and that avoid does not if that can be.
func samplePath(segments, avoid []segment) string {
	text := ""
	for i, s := range segments {
		clashes := func(text string) bool { return i < len(avoid) && avoid[i] == segment{literal, text} }
		switch text += "/"; {
		case s.kind == single && clashes(s.text):
			text += s.text + "x"
		case s.kind == remainder && clashes("") && s.text == "":
			text += "x"
		case s.kind != remainder || clashes(""):
			text += s.text
		}
	}
	return text
}

// conflict explains why p and q cannot both be registered. It is empty if they can.
func (p *pattern) conflict(q *pattern) string {
	shared := sharedPath(p.segments, q.segments)
	moreMethods, fewerMethods := methodCovers(p.method, q.method), methodCovers(q.method, p.method)
	switch {
	case p.host != q.host || shared == nil || !moreMethods && !fewerMethods || p.covers(q) != q.covers(p):
		return ""
	case p.covers(q):
		return p.text + " matches the same requests as " + q.text
	case pathCovers(q.segments, p.segments):
		return p.text + " matches more methods than " + q.text + ", but has a more specific path pattern"
	case pathCovers(p.segments, q.segments):
		return p.text + " matches fewer methods than " + q.text + ", but has a more general path pattern"
	}
	only := func(a, b *pattern) string {
		return fmt.Sprintf("\n%s matches %q, but %s doesn't.", a.text, samplePath(a.segments, b.segments), b.text)
	}
	return fmt.Sprintf("%s and %s both match some paths, like %q.\nBut neither is more specific than the other.",
		p.text, q.text, samplePath(shared, nil)) + only(p, q) + only(q, p)
}
