package url

import (
	"strconv"
	"strings"
)

// EscapeError is a % that two hexadecimal digits do not follow.
type EscapeError string

// Error quotes the faulty escape.
func (e EscapeError) Error() string { return "invalid URL escape " + strconv.Quote(string(e)) }

// InvalidHostError is a character that a host name may not have.
type InvalidHostError string

// Error quotes the character.
func (e InvalidHostError) Error() string {
	return "invalid character " + strconv.Quote(string(e)) + " in host name"
}

// A part of a URL is known by the punctuation that needs no escaping in it, besides -_.~
type part string

const (
	inQuery    part = ""
	inSegment  part = "$&+=:@"
	inPath     part = "$&+=:@,/;"
	inUserinfo part = "$&+,;="
	inFragment part = "$&+=:@,/;?!()*"
	inHost     part = `!$&'()*+,;=:[]<>"`
	// What a path or a fragment may also leave as it is, if it was written that way.
	tolerated part = "!'()*[]%"
)

func (p part) allows(c byte) bool {
	letter := c | 0x20
	return 'a' <= letter && letter <= 'z' || '0' <= c && c <= '9' ||
		strings.IndexByte("-_.~", c) >= 0 || strings.IndexByte(string(p), c) >= 0
}

func (p part) allowsAll(s string) bool {
	for i := range len(s) {
		if !p.allows(s[i]) {
			return false
		}
	}
	return true
}

func (p part) escape(s string) string {
	const hex = "0123456789ABCDEF"
	text := ""
	for i := range len(s) {
		switch c := s[i]; {
		case p.allows(c):
			text += s[i : i+1]
		case c == ' ' && p == inQuery:
			text += "+"
		default:
			text += "%" + hex[c/16:][:1] + hex[c%16:][:1]
		}
	}
	return text
}

// decode calls check, unless it is nil, with each byte and the text that stood for it.
func decode(s string, check func(c byte, written string) error) (string, error) {
	text := make([]byte, 0, len(s))
	for s != "" {
		c, written := s[0], s[:1]
		if c == '%' {
			written = s[:min(3, len(s))]
			value, err := strconv.ParseUint(written[1:], 16, 8)
			if err != nil || len(written) < 3 {
				return "", EscapeError(written)
			}
			c = byte(value)
		}
		if check != nil {
			if err := check(c, written); err != nil {
				return "", err
			}
		}
		text, s = append(text, c), s[len(written):]
	}
	return string(text), nil
}

// QueryEscape escapes s for use as a key or value in a query. A space becomes +.
func QueryEscape(s string) string { return inQuery.escape(s) }

// PathEscape escapes s for use as one segment of a path, so slashes are escaped too.
func PathEscape(s string) string { return inSegment.escape(s) }

// PathUnescape turns each %XX into its byte.
func PathUnescape(s string) (string, error) { return decode(s, nil) }

// QueryUnescape turns each %XX into its byte, and each + into a space.
func QueryUnescape(s string) (string, error) {
	if _, err := decode(s, nil); err != nil {
		return "", err
	}
	return decode(strings.ReplaceAll(s, "+", " "), nil)
}

// split returns what written means, and written itself if it is not the usual way to say that.
func (p part) split(written string) (plain, raw string, err error) {
	if plain, err = decode(written, nil); err == nil && p.escape(plain) != written {
		raw = written
	}
	return plain, raw, err
}

// join undoes split, but ignores raw if it no longer stands for plain.
func (p part) join(plain, raw string) string {
	if meant, err := decode(raw, nil); err == nil && meant == plain && (p + tolerated).allowsAll(raw) {
		return raw
	}
	return p.escape(plain)
}
