package http

import (
	"errors"
	"fmt"
	"log"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Cookie is a name and value that a server asks a client to send back, with the conditions for doing so.
type Cookie struct {
	Name        string
	Value       string
	Quoted      bool
	Path        string
	Domain      string
	Expires     time.Time
	RawExpires  string
	MaxAge      int // in seconds; 0 says nothing, and a negative age deletes the cookie
	Secure      bool
	HttpOnly    bool
	SameSite    SameSite
	Partitioned bool
	Raw         string
	Unparsed    []string
}

// SameSite says whether a browser may send a cookie with requests that come from other sites.
type SameSite int

// The values of SameSite.
const (
	SameSiteDefaultMode SameSite = iota + 1
	SameSiteLaxMode
	SameSiteStrictMode
	SameSiteNoneMode
)

var sameSiteNames = []string{SameSiteLaxMode: "Lax", SameSiteStrictMode: "Strict", SameSiteNoneMode: "None"}

// ErrNoCookie is what Request.Cookie returns if there is none by that name.
var ErrNoCookie = errors.New("http: named cookie not present")

const (
	notInValue = `";\`
	notInPath  = ";"
)

// strayByte returns the index of the first byte that is unprintable or forbidden, or -1.
func strayByte(s, forbidden string) int {
	return strings.IndexFunc(s, func(r rune) bool { return r < ' ' || r >= 0x7f || strings.ContainsRune(forbidden, r) })
}

func sanitized(fieldName, s, forbidden string) string {
	if at := strayByte(s, forbidden); at >= 0 {
		log.Printf("net/http: invalid byte %q in Cookie.%s; dropping invalid bytes", s[at], fieldName)
	}
	for at := strayByte(s, forbidden); at >= 0; at = strayByte(s, forbidden) {
		s = s[:at] + s[at+1:]
	}
	return s
}

func (c *Cookie) pair() string {
	value := sanitized("Value", c.Value, notInValue)
	if c.Quoted || strings.ContainsAny(value, " ,") {
		value = `"` + value + `"`
	}
	return c.Name + "=" + value
}

func validDomain(domain string) bool {
	for _, label := range strings.Split(strings.Trim(domain, "."), ".") {
		if label == "" || strings.Trim(label, "-") != label ||
			strings.Trim(strings.ToLower(label), "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
			return false
		}
	}
	return true
}

// String writes c for a Set-Cookie header. It is empty if c is nil or its name is invalid.
func (c *Cookie) String() string {
	if c == nil || !isToken(c.Name) {
		return ""
	}
	text := c.pair()
	add := func(wanted bool, attribute string) {
		if wanted {
			text += "; " + attribute
		}
	}
	add(c.Path != "", "Path="+sanitized("Path", c.Path, notInPath))
	if c.Domain != "" && !validDomain(c.Domain) {
		log.Printf("net/http: invalid Cookie.Domain %q; dropping domain attribute", c.Domain)
	}
	add(validDomain(c.Domain), "Domain="+strings.TrimPrefix(c.Domain, "."))
	add(c.Expires.Year() > 1600, "Expires="+c.Expires.UTC().Format(TimeFormat))
	add(c.MaxAge != 0, "Max-Age="+strconv.Itoa(max(c.MaxAge, 0)))
	add(c.HttpOnly, "HttpOnly")
	add(c.Secure, "Secure")
	for mode, name := range sameSiteNames {
		add(name != "" && c.SameSite == SameSite(mode), "SameSite="+name)
	}
	add(c.Partitioned, "Partitioned")
	return text
}

// Valid says what is wrong with c, if anything.
func (c *Cookie) Valid() error {
	switch {
	case c == nil:
		return errors.New("http: nil Cookie")
	case !isToken(c.Name):
		return errors.New("http: invalid Cookie.Name")
	case !c.Expires.IsZero() && c.Expires.Year() <= 1600:
		return errors.New("http: invalid Cookie.Expires")
	case strayByte(c.Value, notInValue) >= 0:
		return fmt.Errorf("http: invalid byte %q in Cookie.Value", c.Value[strayByte(c.Value, notInValue)])
	case strayByte(c.Path, notInPath) >= 0:
		return fmt.Errorf("http: invalid byte %q in Cookie.Path", c.Path[strayByte(c.Path, notInPath)])
	case c.Domain != "" && !validDomain(c.Domain):
		return errors.New("http: invalid Cookie.Domain")
	case c.Partitioned && !c.Secure:
		return errors.New("http: partitioned cookies must be set with Secure")
	}
	return nil
}

func parsePair(text string) (*Cookie, error) {
	name, value, found := strings.Cut(trimSpace(text), "=")
	c := &Cookie{Name: trimSpace(name), Value: value}
	if last := len(value) - 1; last > 0 && value[0] == '"' && value[last] == '"' {
		c.Value, c.Quoted = value[1:last], true
	}
	switch {
	case !found:
		return c, errors.New("http: '=' not found in cookie")
	case !isToken(c.Name):
		return nil, errors.New("http: invalid cookie name")
	case strayByte(c.Value, notInValue) >= 0:
		return nil, errors.New("http: invalid cookie value")
	}
	return c, nil
}

var errBlankCookie = errors.New("http: blank cookie")

// ParseCookie reads the value of a request's Cookie header.
func ParseCookie(line string) ([]*Cookie, error) {
	if trimSpace(line) == "" {
		return nil, errBlankCookie
	}
	var cookies []*Cookie
	for _, text := range strings.Split(line, ";") {
		c, err := parsePair(text)
		if err != nil {
			return nil, err
		}
		cookies = append(cookies, c)
	}
	return cookies, nil
}

// ParseSetCookie reads the value of a response's Set-Cookie header.
func ParseSetCookie(line string) (*Cookie, error) {
	if trimSpace(line) == "" {
		return nil, errBlankCookie
	}
	parts := strings.Split(line, ";")
	c, err := parsePair(parts[0])
	if err != nil {
		return nil, err
	}
	c.Raw = line
	for _, attribute := range parts[1:] {
		if attribute = trimSpace(attribute); attribute != "" && !c.apply(attribute) {
			c.Unparsed = append(c.Unparsed, attribute)
		}
	}
	return c, nil
}

func (c *Cookie) apply(attribute string) (understood bool) {
	key, value, _ := strings.Cut(attribute, "=")
	if strayByte(value, notInValue) >= 0 {
		return false
	}
	switch strings.ToLower(key) {
	case "path":
		c.Path = value
	case "domain":
		c.Domain = value
	case "secure":
		c.Secure = true
	case "httponly":
		c.HttpOnly = true
	case "partitioned":
		c.Partitioned = true
	case "samesite":
		mode := slices.IndexFunc(sameSiteNames, func(name string) bool { return strings.EqualFold(name, value) })
		c.SameSite = max(SameSite(mode), SameSiteDefaultMode)
	case "max-age":
		age, err := strconv.Atoi(value)
		if err != nil || age != 0 && value[0] == '0' {
			return false
		}
		if c.MaxAge = age; age <= 0 {
			c.MaxAge = -1
		}
	case "expires":
		when, err := time.Parse(time.RFC1123, strings.Replace(value, "-", " ", 2))
		c.RawExpires, c.Expires = value, when.UTC()
		return err == nil
	default:
		return false
	}
	return true
}

// SetCookie adds a Set-Cookie header. Call it before writing the body.
func SetCookie(w ResponseWriter, cookie *Cookie) {
	if text := cookie.String(); text != "" {
		w.Header().Add("Set-Cookie", text)
	}
}

// Cookies returns the cookies that the response sets.
func (r *Response) Cookies() []*Cookie {
	cookies := []*Cookie{}
	for _, line := range r.Header["Set-Cookie"] {
		if c, err := ParseSetCookie(line); err == nil {
			cookies = append(cookies, c)
		}
	}
	return cookies
}

// Cookies returns the cookies that came with the request.
func (r *Request) Cookies() []*Cookie {
	cookies := []*Cookie{}
	for _, text := range strings.Split(strings.Join(r.Header["Cookie"], ";"), ";") {
		// Here a name without a value counts.
		if c, _ := parsePair(text); c != nil && isToken(c.Name) {
			cookies = append(cookies, c)
		}
	}
	return cookies
}

// CookiesNamed returns those of the request's cookies that have the given name.
func (r *Request) CookiesNamed(name string) []*Cookie {
	return slices.DeleteFunc(r.Cookies(), func(c *Cookie) bool { return c.Name != name })
}

// Cookie returns the request's first cookie with the given name, or ErrNoCookie.
func (r *Request) Cookie(name string) (*Cookie, error) {
	if named := r.CookiesNamed(name); len(named) > 0 {
		return named[0], nil
	}
	return nil, ErrNoCookie
}

// AddCookie adds c's name and value to the request's Cookie header.
func (r *Request) AddCookie(c *Cookie) {
	r.Header.Set("Cookie", strings.TrimPrefix(r.Header.Get("Cookie")+"; "+c.pair(), "; "))
}
