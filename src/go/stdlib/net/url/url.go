// Package url takes URLs apart, puts them together, and escapes their pieces.
package url

import (
	"path"
	"strings"
)

// URL is a parsed URL: scheme://userinfo@host/path?query#fragment. Path and Fragment are stored unescaped.
type URL struct {
	Scheme      string
	Opaque      string    // what follows the colon if it is not a slash, as in mailto:ada
	User        *Userinfo // nil if there is none
	Host        string    // with any port
	Path        string
	Fragment    string // without the #
	RawQuery    string // without the ?, still escaped
	RawPath     string // the path as written, if that was not the usual escaping
	RawFragment string // likewise for the fragment
	ForceQuery  bool   // a ? is written even if RawQuery is empty
	OmitHost    bool   // no // is written for an empty host
}

// IsAbs reports whether u has a scheme.
func (u *URL) IsAbs() bool { return u.Scheme != "" }

// EscapedPath returns the path as it is written in a URL.
func (u *URL) EscapedPath() string {
	if u.Path == "*" && u.RawPath == "" {
		return u.Path
	}
	return inPath.join(u.Path, u.RawPath)
}

// EscapedFragment returns the fragment as it is written in a URL.
func (u *URL) EscapedFragment() string { return inFragment.join(u.Fragment, u.RawFragment) }

// Query parses the query, leaving out malformed pairs. It returns a copy: to change u, assign to RawQuery.
func (u *URL) Query() Values {
	values, _ := ParseQuery(u.RawQuery)
	return values
}

// Port returns the port in Host, or "".
func (u *URL) Port() string {
	if colon := strings.LastIndexByte(u.Host, ':'); colon >= 0 && isPort(u.Host[colon:]) {
		return u.Host[colon+1:]
	}
	return ""
}

// Hostname returns Host without its port, and without the brackets of an IPv6 address.
func (u *URL) Hostname() string {
	name := strings.TrimSuffix(u.Host, ":"+u.Port())
	if strings.HasPrefix(name, "[") && strings.HasSuffix(name, "]") {
		return name[1 : len(name)-1]
	}
	return name
}

func (u *URL) querySuffix() string {
	if u.RawQuery == "" && !u.ForceQuery {
		return ""
	}
	return "?" + u.RawQuery
}

// String puts the URL back together.
func (u *URL) String() string {
	text, rest := "", u.Opaque
	if u.Scheme != "" {
		text = u.Scheme + ":"
	}
	if rest == "" {
		rest = u.EscapedPath()
		if u.Host != "" || u.User != nil || u.Scheme != "" && rest != "" && !u.OmitHost {
			text += "//"
		}
		if u.User != nil {
			text += u.User.String() + "@"
		}
		text += inHost.escape(u.Host)
		if u.Host != "" && rest != "" && rest[0] != '/' {
			text += "/"
		} else if text == "" && startsLikeScheme(rest) {
			text = "./"
		}
	}
	if text += rest + u.querySuffix(); u.Fragment != "" {
		text += "#" + u.EscapedFragment()
	}
	return text
}

// Redacted is like String, but writes xxxxx for any password.
func (u *URL) Redacted() string {
	if u == nil {
		return ""
	}
	safe := *u
	if _, secret := u.User.Password(); secret {
		safe.User = UserPassword(u.User.username, "xxxxx")
	}
	return safe.String()
}

// RequestURI returns the path and query, as the first line of an HTTP request has them.
func (u *URL) RequestURI() string {
	target := u.Opaque
	switch {
	case strings.HasPrefix(target, "//"):
		target = u.Scheme + ":" + target
	case target == "" && u.Path == "":
		target = "/"
	case target == "":
		target = u.EscapedPath()
	}
	return target + u.querySuffix()
}

// Parse reads ref, which may be relative to u, and returns where it leads.
func (u *URL) Parse(ref string) (*URL, error) {
	parsed, err := Parse(ref)
	if err != nil {
		return nil, err
	}
	return u.ResolveReference(parsed), nil
}

// ResolveReference returns where a link to ref leads from the page u.
func (u *URL) ResolveReference(ref *URL) *URL {
	target, route := *ref, ref.EscapedPath()
	if ref.Scheme == "" {
		target.Scheme = u.Scheme
	}
	switch base := u.EscapedPath(); {
	case ref.Scheme != "" || ref.Host != "" || ref.User != nil:
	case ref.Opaque != "":
		route = ""
	case route == "":
		target.Opaque, target.Host, target.User, route = u.Opaque, u.Host, u.User, base
		if ref.querySuffix() == "" {
			if target.RawQuery = u.RawQuery; ref.Fragment == "" {
				target.Fragment, target.RawFragment = u.Fragment, u.RawFragment
			}
		}
	default:
		if target.Host, target.User = u.Host, u.User; route[0] != '/' {
			route = base[:strings.LastIndexByte(base, '/')+1] + route
		}
	}
	target.Path, target.RawPath, _ = inPath.split(withoutDots(route))
	return &target
}

// withoutDots resolves . and .. as RFC 3986 does: unlike path.Clean, it keeps empty segments.
func withoutDots(route string) string {
	if route == "" {
		return ""
	}
	var kept []string
	segments := strings.Split(strings.TrimPrefix(route, "/"), "/")
	climbedToRoot := false
	for _, segment := range segments {
		switch {
		case segment == ".":
		case segment == "..":
			kept = kept[:max(len(kept)-1, 0)]
			climbedToRoot = len(kept) == 0
		case segment == "" && climbedToRoot:
			// Go takes this one for the root's own slash.
			climbedToRoot = false
		default:
			kept, climbedToRoot = append(kept, segment), false
		}
	}
	if last := segments[len(segments)-1]; last == "." || last == ".." {
		kept = append(kept, "")
	}
	return "/" + strings.Join(kept, "/")
}

// JoinPath returns a copy of u with the elements added to its path, which is then cleaned.
func (u *URL) JoinPath(elem ...string) *URL {
	joined, _ := u.joinPath(elem)
	return joined
}

func (u *URL) joinPath(elements []string) (*URL, error) {
	base := u.EscapedPath()
	elements = append([]string{"/" + base}, elements...)
	route := path.Join(elements...)
	if !strings.HasPrefix(base, "/") {
		route = route[1:]
	}
	if strings.HasSuffix(elements[len(elements)-1], "/") && !strings.HasSuffix(route, "/") {
		route += "/"
	}
	joined := *u
	plain, raw, err := inPath.split(route)
	if err == nil {
		joined.Path, joined.RawPath = plain, raw
	}
	return &joined, err
}

// JoinPath adds the elements to the path of the URL base, and cleans it.
func JoinPath(base string, elem ...string) (result string, err error) {
	u, err := Parse(base)
	if err == nil {
		u, err = u.joinPath(elem)
	}
	if err != nil {
		return "", err
	}
	return u.String(), nil
}

// AppendBinary appends the result of String to b.
func (u *URL) AppendBinary(b []byte) ([]byte, error) { return append(b, u.String()...), nil }

// MarshalBinary returns the result of String as bytes.
func (u *URL) MarshalBinary() (text []byte, err error) { return u.AppendBinary(nil) }

// UnmarshalBinary sets u to the URL that text holds.
func (u *URL) UnmarshalBinary(text []byte) error {
	parsed, err := Parse(string(text))
	if err == nil {
		*u = *parsed
	}
	return err
}
