// Package net has TCP connections between the parts of one program. There is no network here: only localhost can be reached.
package net

import (
	"strconv"
	"strings"
)

// Addr is the address of one end of a connection.
type Addr interface {
	Network() string
	String() string
}

// TCPAddr is an IP address with a port.
type TCPAddr struct {
	IP   IP
	Port int
	Zone string
}

// Network returns "tcp".
func (a *TCPAddr) Network() string { return "tcp" }

// String writes the address as host:port.
func (a *TCPAddr) String() string {
	if a == nil {
		return "<nil>"
	}
	host := ""
	if len(a.IP) > 0 {
		host = a.IP.String()
	}
	if a.Zone != "" {
		host += "%" + a.Zone
	}
	return JoinHostPort(host, strconv.Itoa(a.Port))
}

// AddrError says what is wrong with an address.
type AddrError struct {
	Err  string
	Addr string
}

// Error gives the address and its fault.
func (e *AddrError) Error() string {
	if e.Addr == "" {
		return e.Err
	}
	return "address " + e.Addr + ": " + e.Err
}

// Timeout returns false.
func (e *AddrError) Timeout() bool { return false }

// Temporary returns false.
func (e *AddrError) Temporary() bool { return false }

// JoinHostPort writes host:port, with brackets around a host that has colons.
func JoinHostPort(host, port string) string {
	if strings.Contains(host, ":") {
		host = "[" + host + "]"
	}
	return host + ":" + port
}

// SplitHostPort takes "host:port" or "[host]:port" apart.
func SplitHostPort(hostport string) (host, port string, err error) {
	const noPort, colons = "missing port in address", "too many colons in address"
	colon, end := strings.LastIndexByte(hostport, ':'), strings.IndexByte(hostport, ']')
	host, port = hostport[:max(colon, 0)], hostport[colon+1:]
	fault := ""
	switch bracketed := strings.HasPrefix(hostport, "["); {
	case colon < 0:
		fault = noPort
	case bracketed && end < 0:
		fault = "missing ']' in address"
	case bracketed && end+1 == colon:
		host = hostport[1:end]
	case bracketed && !strings.HasPrefix(hostport[end+1:], ":"):
		fault = noPort
	case bracketed || strings.Contains(host, ":"):
		fault = colons
	}
	for _, bracket := range []string{"[", "]"} {
		if fault == "" && strings.Contains(host+port, bracket) {
			fault = "unexpected '" + bracket + "' in address"
		}
	}
	if fault != "" {
		return "", "", &AddrError{fault, hostport}
	}
	return host, port, nil
}
