// Package mime reads and writes media types, the values of Content-Type headers.
package mime

import (
	"errors"
	"internal/sched"
	"internal/tokens"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// ParseMediaType splits a value such as "text/html; charset=utf-8" into its type and parameters, with names in lower case.
func ParseMediaType(v string) (mediatype string, params map[string]string, err error) {
	if v == "" {
		return "", nil, errors.New("mime: no media type")
	}
	mediatype, rest, _ := strings.Cut(v, ";")
	mediatype, params = strings.ToLower(strings.TrimSpace(mediatype)), map[string]string{}
	plain := isType(mediatype)
	for plain && strings.TrimSpace(rest) != "" {
		var key, value string
		key, rest, _ = strings.Cut(rest, "=")
		key = strings.ToLower(strings.TrimSpace(key))
		value, rest, plain = cutValue(strings.TrimSpace(rest))
		_, repeated := params[key]
		params[key] = value
		plain = plain && !repeated && tokens.Valid(key) && !strings.Contains(key, "*")
	}
	if !plain {
		sched.Unsupported("reading the media type " + strconv.Quote(v))
	}
	return mediatype, params, nil
}

func cutValue(text string) (value, rest string, ok bool) {
	if !strings.HasPrefix(text, `"`) {
		value, rest, _ = strings.Cut(text, ";")
		value = strings.TrimSpace(value)
		return value, rest, tokens.Valid(value)
	}
	for i := 1; i < len(text); i++ {
		switch {
		case text[i] == '"':
			between, rest, _ := strings.Cut(text[i+1:], ";")
			return value, rest, strings.TrimSpace(between) == ""
		case text[i] == '\\' && i+1 < len(text) && strings.Contains(`()<>@,;:\"/[]?=`, text[i+1:i+2]):
			i++
		}
		value += text[i : i+1]
	}
	return "", "", false
}

// FormatMediaType joins a type and its parameters into a header's value. It returns "" if a name is invalid.
func FormatMediaType(t string, param map[string]string) string {
	if !isType(t) {
		return ""
	}
	text := strings.ToLower(t)
	for _, key := range slices.Sorted(maps.Keys(param)) {
		value := param[key]
		switch {
		case !tokens.Valid(key):
			return ""
		case strings.ContainsFunc(value, func(r rune) bool { return r < ' ' || r > '~' }):
			sched.Unsupported("a media type's parameter that is not printable ASCII")
		case !tokens.Valid(value):
			value = strconv.Quote(value)
		}
		text += "; " + strings.ToLower(key) + "=" + value
	}
	return text
}

func isType(s string) bool {
	major, minor, slashed := strings.Cut(s, "/")
	return tokens.Valid(major) && (!slashed || tokens.Valid(minor))
}
