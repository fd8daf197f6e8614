// Package tokens knows the words that headers may hold without quotes.
package tokens

import "strings"

// Valid reports whether s is one such word.
func Valid(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool {
		return r <= ' ' || r >= 0x7f || strings.ContainsRune(`"(),/:;<=>?@[\]{}`, r)
	})
}
