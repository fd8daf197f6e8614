// Package mime reads media types, the values of Content-Type headers.
package mime

import (
	"errors"
	"internal/sched"
	"internal/tokens"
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
	major, minor, slashed := strings.Cut(mediatype, "/")
	plain := tokens.Valid(major) && (!slashed || tokens.Valid(minor))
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
