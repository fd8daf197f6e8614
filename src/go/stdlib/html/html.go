// Package html escapes and unescapes HTML text.
package html

func escape(s string) string
func unescape(s string) string

// EscapeString returns s with <, >, &, ' and " written as entities.
func EscapeString(s string) string { return escape(s) }

// UnescapeString returns s with named and numeric entities, such as &eacute; and &#233;, turned into characters.
func UnescapeString(s string) string { return unescape(s) }
