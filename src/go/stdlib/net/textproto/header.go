// Package textproto has the headers that HTTP and MIME share.
package textproto

import (
	"internal/tokens"
	"net/url"
	"strings"
)

// MIMEHeader holds a header's fields. Its methods ignore the case of keys.
type MIMEHeader map[string][]string

// CanonicalMIMEHeaderKey capitalises each word of a key, as in "Content-Type". An invalid key stays as it is.
func CanonicalMIMEHeaderKey(s string) string {
	if !tokens.Valid(s) {
		return s
	}
	key := ""
	for _, word := range strings.SplitAfter(s, "-") {
		if word != "" {
			key += strings.ToUpper(word[:1]) + strings.ToLower(word[1:])
		}
	}
	return key
}

// Get returns the first value for key, or "".
func (h MIMEHeader) Get(key string) string { return url.Values(h).Get(CanonicalMIMEHeaderKey(key)) }

// Set makes value the only one for key.
func (h MIMEHeader) Set(key, value string) { h[CanonicalMIMEHeaderKey(key)] = []string{value} }

// Add gives key one more value.
func (h MIMEHeader) Add(key, value string) { url.Values(h).Add(CanonicalMIMEHeaderKey(key), value) }
