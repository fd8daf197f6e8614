package url

import (
	"errors"
	"internal/sched"
	"strconv"
	"strings"
)

// Error is a failure, with the operation and the URL that caused it.
type Error struct {
	Op  string
	URL string
	Err error
}

// Error gives the operation, the URL and the cause.
func (e *Error) Error() string {
	cause := "%!s(<nil>)"
	if e.Err != nil {
		cause = e.Err.Error()
	}
	return e.Op + " " + strconv.Quote(e.URL) + ": " + cause
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

// Timeout reports whether the cause is a timeout.
func (e *Error) Timeout() bool {
	cause, ok := e.Err.(interface{ Timeout() bool })
	return ok && cause.Timeout()
}

// Temporary reports whether the cause says that it may pass.
func (e *Error) Temporary() bool {
	cause, ok := e.Err.(interface{ Temporary() bool })
	return ok && cause.Temporary()
}

// Parse reads an absolute or relative URL. Without a scheme, "example.com/a" is only a path.
func Parse(rawURL string) (*URL, error) {
	main, fragment, _ := strings.Cut(rawURL, "#")
	u := new(URL)
	err := u.read(main, false)
	if err != nil {
		return nil, &Error{"parse", main, err}
	}
	if u.Fragment, u.RawFragment, err = inFragment.split(fragment); err != nil {
		return nil, &Error{"parse", rawURL, err}
	}
	return u, nil
}

// ParseRequestURI reads a URL as an HTTP request has it: absolute or beginning with a slash, and with no fragment.
func ParseRequestURI(rawURL string) (*URL, error) {
	u := new(URL)
	if err := u.read(rawURL, true); err != nil {
		return nil, &Error{"parse", rawURL, err}
	}
	return u, nil
}

func cutScheme(text string) (scheme, rest string) {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	scheme, rest, found := strings.Cut(text, ":")
	if found && strings.IndexAny(scheme, letters) == 0 && strings.Trim(scheme, letters+"0123456789+-.") == "" {
		return strings.ToLower(scheme), rest
	}
	return "", text
}

func (u *URL) read(text string, inRequest bool) (err error) {
	switch {
	case strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r == 0x7f }):
		return errors.New("net/url: invalid control character in URL")
	case text == "" && inRequest:
		return errors.New("empty url")
	case text == "*":
		u.Path = text
		return nil
	case strings.HasPrefix(text, ":"):
		return errors.New("missing protocol scheme")
	}
	u.Scheme, text = cutScheme(text)
	text, u.RawQuery, u.ForceQuery = strings.Cut(text, "?")
	u.ForceQuery = u.ForceQuery && u.RawQuery == ""

	rooted := strings.HasPrefix(text, "/")
	switch {
	case !rooted && u.Scheme != "":
		u.Opaque = text
		return nil
	case !rooted && inRequest:
		return errors.New("invalid URI for request")
	case !rooted && startsLikeScheme(text):
		return errors.New("first path segment in URL cannot contain colon")
	case strings.HasPrefix(text, "//") && (u.Scheme != "" || !inRequest && !strings.HasPrefix(text, "///")):
		authority, _, _ := strings.Cut(text[2:], "/")
		if err := u.readAuthority(authority); err != nil {
			return err
		}
		text = text[2+len(authority):]
	default:
		u.OmitHost = u.Scheme != ""
	}
	u.Path, u.RawPath, err = inPath.split(text)
	return err
}

func startsLikeScheme(path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return strings.Contains(first, ":")
}

func (u *URL) readAuthority(text string) (err error) {
	at := strings.LastIndexByte(text, '@')
	if u.Host, err = readHost(text[at+1:], u.Scheme); err != nil || at < 0 {
		return err
	}
	if !(inUserinfo + "!'()*:%@").allowsAll(text[:at]) {
		return errors.New("net/url: invalid userinfo")
	}
	name, password, hasPassword := strings.Cut(text[:at], ":")
	if name, err = decode(name, nil); err == nil {
		password, err = decode(password, nil)
	}
	u.User = &Userinfo{name, password, hasPassword}
	return err
}

func isPort(suffix string) bool {
	return suffix == "" || suffix[0] == ':' && strings.Trim(suffix[1:], "0123456789") == ""
}

func readHost(text, scheme string) (string, error) {
	open, end := strings.LastIndexByte(text, '['), strings.LastIndexByte(text, ']')
	port := len(text)
	switch {
	case open > 0:
		return "", errors.New("invalid IP-literal")
	case open == 0 && end < 0:
		return "", errors.New("missing ']' in host")
	case open == 0:
		port = end + 1
	case !strings.Contains(text, ":"):
	case scheme == "http" || scheme == "https":
		port = strings.IndexByte(text, ':')
	default:
		// Other schemes may list several hosts, each with its port.
		port = strings.LastIndexByte(text, ':')
	}
	if !isPort(text[port:]) {
		return "", errors.New("invalid port " + strconv.Quote(text[port:]) + " after host")
	}
	inZone := false
	host, err := decode(text, func(c byte, written string) error {
		switch {
		case written == "%25":
			// What follows names a network interface, and may escape any character of that name.
			inZone = open == 0
		case c >= 0x80 || inZone && len(written) > 1 && (c == ' ' || inHost.allows(c)):
		case len(written) > 1:
			return EscapeError(written)
		case !inHost.allows(c):
			return InvalidHostError(written)
		}
		return nil
	})
	if err == nil && open == 0 {
		address, _, _ := strings.Cut(text[1:end], "%25")
		if !strings.ContainsAny(text[1:end], ":.%") {
			return "", errors.New("invalid host: ParseAddr(" + strconv.Quote(address) + "): unable to parse IP")
		}
		if strings.Count(address, ":") < 2 || strings.Trim(address, "0123456789abcdefABCDEF:.") != "" {
			sched.Unsupported("the error for a URL whose brackets hold no IPv6 address")
		}
	}
	return host, err
}
