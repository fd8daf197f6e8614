package url

import (
	"errors"
	"maps"
	"slices"
	"strings"
)

// Values holds the keys of a query or form, each with all of its values.
type Values map[string][]string

// ParseQuery reads text such as "a=1&b=2". It returns the pairs that it could read, and the first error.
func ParseQuery(query string) (Values, error) {
	values := Values{}
	var first error
	for _, pair := range strings.Split(query, "&") {
		if strings.Contains(pair, ";") {
			first = errors.New("invalid semicolon separator in query")
			continue
		}
		rawKey, rawValue, _ := strings.Cut(pair, "=")
		key, err := QueryUnescape(rawKey)
		value := ""
		if err == nil {
			value, err = QueryUnescape(rawValue)
		}
		if err == nil && pair != "" {
			values.Add(key, value)
		} else if first == nil {
			first = err
		}
	}
	return values, first
}

// Get returns the first value for key, or "".
func (v Values) Get(key string) string {
	if all := v[key]; len(all) > 0 {
		return all[0]
	}
	return ""
}

// Has reports whether key is present, even with an empty value.
func (v Values) Has(key string) bool {
	_, present := v[key]
	return present
}

// Set makes value the only one for key.
func (v Values) Set(key, value string) { v[key] = []string{value} }

// Add gives key one more value.
func (v Values) Add(key, value string) { v[key] = append(v[key], value) }

// Del removes key.
func (v Values) Del(key string) { delete(v, key) }

// Encode writes the values as a query, sorted by key.
func (v Values) Encode() string {
	var pairs []string
	for _, key := range slices.Sorted(maps.Keys(v)) {
		for _, value := range v[key] {
			pairs = append(pairs, QueryEscape(key)+"="+QueryEscape(value))
		}
	}
	return strings.Join(pairs, "&")
}

// Userinfo is the user name, and perhaps password, before a URL's @. It cannot be changed.
type Userinfo struct {
	username    string
	password    string
	passwordSet bool
}

// User returns a Userinfo without a password.
func User(username string) *Userinfo { return &Userinfo{username: username} }

// UserPassword returns a Userinfo with a password.
func UserPassword(username, password string) *Userinfo { return &Userinfo{username, password, true} }

// Username returns the user's name.
func (u *Userinfo) Username() string {
	if u != nil {
		return u.username
	}
	return ""
}

// Password returns the password, and whether there is one.
func (u *Userinfo) Password() (string, bool) {
	if u != nil {
		return u.password, u.passwordSet
	}
	return "", false
}

// String writes "name" or "name:password", escaped.
func (u *Userinfo) String() string {
	text := inUserinfo.escape(u.Username())
	if password, ok := u.Password(); ok {
		text += ":" + inUserinfo.escape(password)
	}
	return text
}
