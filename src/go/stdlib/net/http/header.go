// Package http has HTTP servers and clients. There is no network here, but a client can call a server in the same program.
package http

import (
	"internal/tokens"
	"io"
	"maps"
	"net/textproto"
	"net/url"
	"slices"
	"strings"
	"time"
)

// Header holds the fields of a request or response. Its methods ignore the case of keys; indexing it directly does not.
type Header map[string][]string

func isToken(s string) bool { return tokens.Valid(s) }

// CanonicalHeaderKey capitalises each word of a key, as in "Content-Type". An invalid key stays as it is.
func CanonicalHeaderKey(s string) string { return textproto.CanonicalMIMEHeaderKey(s) }

// Get returns the first value for key, or "".
func (h Header) Get(key string) string { return url.Values(h).Get(CanonicalHeaderKey(key)) }

// Values returns all the values for key.
func (h Header) Values(key string) []string { return h[CanonicalHeaderKey(key)] }

// Set makes value the only one for key.
func (h Header) Set(key, value string) { url.Values(h).Set(CanonicalHeaderKey(key), value) }

// Add gives key one more value.
func (h Header) Add(key, value string) { url.Values(h).Add(CanonicalHeaderKey(key), value) }

// Del removes key.
func (h Header) Del(key string) { delete(h, CanonicalHeaderKey(key)) }

func (h Header) has(key string) bool { return url.Values(h).Has(key) }

// Clone returns a copy that shares nothing with h, or nil if h is nil.
func (h Header) Clone() Header {
	clone := maps.Clone(h)
	for key, values := range h {
		clone[key] = slices.Clone(values)
	}
	return clone
}

// Write writes the fields as they are sent, sorted by key.
func (h Header) Write(w io.Writer) error { return h.WriteSubset(w, nil) }

// WriteSubset is like Write, but leaves out the keys for which exclude is true.
func (h Header) WriteSubset(w io.Writer, exclude map[string]bool) error {
	var skipped []string
	for key, skip := range exclude {
		if skip {
			skipped = append(skipped, key)
		}
	}
	_, err := io.WriteString(w, h.lines(skipped...))
	return err
}

func (h Header) lines(skipped ...string) string {
	text := ""
	for _, key := range slices.Sorted(maps.Keys(h)) {
		if isToken(key) && !slices.Contains(skipped, key) {
			for _, value := range h[key] {
				text += field(key, value)
			}
		}
	}
	return text
}

func field(key, value string) string {
	value = strings.ReplaceAll(strings.ReplaceAll(value, "\r", " "), "\n", " ")
	return key + ": " + trimSpace(value) + "\r\n"
}

func trimSpace(s string) string { return strings.Trim(s, " \t\r\n") }

// TimeFormat is the layout of times in headers. Convert a time to UTC before using it.
const TimeFormat = "Mon, 02 Jan 2006 15:04:05 GMT"

// ParseTime reads a time in any of the three forms that HTTP allows.
func ParseTime(text string) (t time.Time, err error) {
	if t, err = time.Parse(TimeFormat, text); err != nil {
		t, err = time.Parse(time.RFC850, text)
	}
	if err != nil {
		t, err = time.Parse(time.ANSIC, text)
	}
	return t, err
}
