package net

import (
	"strconv"
	"strings"
)

// The lengths of IP addresses in bytes.
const (
	IPv4len = 4
	IPv6len = 16
)

// IP is an IP address of 4 or 16 bytes. An IPv4 address may be in either form.
type IP []byte

const v4Prefix = "\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\xff\xff"

// IPv4 returns the address a.b.c.d, in the 16-byte form.
func IPv4(a, b, c, d byte) IP { return append(IP(v4Prefix), a, b, c, d) }

// ParseIP reads an address such as "192.0.2.1" or "2001:db8::1". It returns nil if s is not one.
func ParseIP(s string) IP {
	if !strings.Contains(s, ":") {
		return parseDotted(s).To16()
	}
	before, after, shortened := strings.Cut(s, "::")
	head, headOK := parseGroups(before, !shortened)
	tail, tailOK := parseGroups(after, true)
	gap := IPv6len - len(head) - len(tail)
	if !headOK || !tailOK || gap < 0 || shortened != (gap > 0) {
		return nil
	}
	return append(append(head, make(IP, gap)...), tail...)
}

func parseDotted(s string) (ip IP) {
	for _, field := range strings.Split(s, ".") {
		n, err := strconv.ParseUint(field, 10, 8)
		if err != nil || strconv.Itoa(int(n)) != field {
			return nil
		}
		ip = append(ip, byte(n))
	}
	if len(ip) != IPv4len {
		return nil
	}
	return ip
}

func parseGroups(s string, mayEndDotted bool) (ip IP, ok bool) {
	for more := s != ""; more; {
		var group string
		group, s, more = strings.Cut(s, ":")
		if dotted := parseDotted(group); dotted != nil && mayEndDotted && !more {
			return append(ip, dotted...), true
		}
		n, err := strconv.ParseUint(group, 16, 16)
		if err != nil || len(group) > 4 {
			return nil, false
		}
		ip = append(ip, byte(n>>8), byte(n))
	}
	return ip, true
}

// To4 returns the 4-byte form of an IPv4 address, and nil for any other.
func (ip IP) To4() IP {
	if len(ip) == IPv4len || len(ip) == IPv6len && string(ip[:12]) == v4Prefix {
		return ip[len(ip)-IPv4len:]
	}
	return nil
}

// To16 returns the 16-byte form of ip, or nil if it is not an address.
func (ip IP) To16() IP {
	switch len(ip) {
	case IPv4len:
		return IPv4(ip[0], ip[1], ip[2], ip[3])
	case IPv6len:
		return ip
	}
	return nil
}

// Equal reports whether ip and x are the same address, in whichever form.
func (ip IP) Equal(x IP) bool {
	return string(ip) == string(x) || ip.To4() != nil && string(ip.To4()) == string(x.To4())
}

// IsLoopback reports whether ip means this very machine.
func (ip IP) IsLoopback() bool { return ip.To4() != nil && ip.To4()[0] == 127 || ip.String() == "::1" }

// IsUnspecified reports whether ip is 0.0.0.0 or ::.
func (ip IP) IsUnspecified() bool { return ip.String() == "0.0.0.0" || ip.String() == "::" }

// String writes ip in its usual short form, or "<nil>" if it is empty.
func (ip IP) String() string {
	var fields []string
	switch {
	case len(ip) == 0:
		return "<nil>"
	case ip.To4() != nil:
		for _, b := range ip.To4() {
			fields = append(fields, strconv.Itoa(int(b)))
		}
		return strings.Join(fields, ".")
	case len(ip) != IPv6len:
		return "?" + IPMask(ip).String()
	}
	for i := 0; i < IPv6len; i += 2 {
		fields = append(fields, strconv.FormatInt(int64(ip[i])<<8|int64(ip[i+1]), 16))
	}
	text := ":" + strings.Join(fields, ":") + ":"
	for zeros := len(fields); zeros >= 2; zeros-- {
		if before, after, found := strings.Cut(text, strings.Repeat(":0", zeros)+":"); found {
			return strings.TrimPrefix(before, ":") + "::" + strings.TrimSuffix(after, ":")
		}
	}
	return text[1 : len(text)-1]
}

// MarshalText writes ip as String does, but an empty address as empty text.
func (ip IP) MarshalText() ([]byte, error) {
	if len(ip) == 0 {
		return []byte{}, nil
	}
	if ip.To16() == nil {
		return nil, &AddrError{"invalid IP address", ip.String()[1:]}
	}
	return []byte(ip.String()), nil
}

// UnmarshalText reads an address as ParseIP does.
func (ip *IP) UnmarshalText(text []byte) error {
	parsed := ParseIP(string(text))
	if parsed == nil && len(text) > 0 {
		return &ParseError{"IP address", string(text)}
	}
	*ip = parsed
	return nil
}

// ParseError says that some text is not the kind of address that was expected.
type ParseError struct {
	Type string
	Text string
}

// Error gives the kind and the text.
func (e *ParseError) Error() string { return "invalid " + e.Type + ": " + e.Text }
