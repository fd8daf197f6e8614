package time

// Layouts for Format and Parse. A layout shows how one fixed moment,
// Mon Jan 2 15:04:05 MST 2006, would be written: 01 is the month, 02 the day, 15 the hour.
const (
	Layout      = "01/02 03:04:05PM '06 -0700"
	ANSIC       = "Mon Jan _2 15:04:05 2006"
	UnixDate    = "Mon Jan _2 15:04:05 MST 2006"
	RubyDate    = "Mon Jan 02 15:04:05 -0700 2006"
	RFC822      = "02 Jan 06 15:04 MST"
	RFC822Z     = "02 Jan 06 15:04 -0700"
	RFC850      = "Monday, 02-Jan-06 15:04:05 MST"
	RFC1123     = "Mon, 02 Jan 2006 15:04:05 MST"
	RFC1123Z    = "Mon, 02 Jan 2006 15:04:05 -0700"
	RFC3339     = "2006-01-02T15:04:05Z07:00"
	RFC3339Nano = "2006-01-02T15:04:05.999999999Z07:00"
	Kitchen     = "3:04PM"
	Stamp       = "Jan _2 15:04:05"
	StampMilli  = "Jan _2 15:04:05.000"
	StampMicro  = "Jan _2 15:04:05.000000"
	StampNano   = "Jan _2 15:04:05.000000000"
	DateTime    = "2006-01-02 15:04:05"
	DateOnly    = "2006-01-02"
	TimeOnly    = "15:04:05"
)

// nextElement splits a layout at its first element, such as "Jan" or "15". The element is empty if there is none.
func nextElement(layout string) (literal, element, rest string) {
	for i := range len(layout) {
		if n := elementLength(layout[i:]); n > 0 {
			return layout[:i], layout[i : i+n], layout[i+n:]
		}
	}
	return layout, "", ""
}

// elementLength returns the length of the element with which s begins, or 0.
func elementLength(s string) int {
	switch s[0] {
	case '0':
		if c := byteAt(s, 1); '1' <= c && c <= '6' {
			return 2
		}
		return firstMatch(s, "002")
	case '1', '2', '3', '4', '5':
		return max(1, firstMatch(s, "15", "2006"))
	case '_':
		if hasPrefix(s, "_2006") {
			return 0
		}
		return firstMatch(s, "_2", "__2")
	case 'J', 'M':
		// "Janet" and "Month" are plain words.
		if c := byteAt(s, 3); 'a' <= c && c <= 'z' {
			return firstMatch(s, "January", "Monday", "MST")
		}
		return firstMatch(s, "Jan", "Mon", "MST")
	case 'P', 'p':
		return firstMatch(s, "PM", "pm")
	case '-', 'Z':
		if n := firstMatch(s[1:], "070000", "07:00:00", "0700", "07:00", "07"); n > 0 {
			return 1 + n
		}
	case '.', ',':
		if digit := byteAt(s, 1); digit == '0' || digit == '9' {
			n := 2
			for byteAt(s, n) == digit {
				n++
			}
			if !isDigit(byteAt(s, n)) {
				return n
			}
		}
	}
	return 0
}

func firstMatch(s string, prefixes ...string) int {
	for _, prefix := range prefixes {
		if hasPrefix(s, prefix) {
			return len(prefix)
		}
	}
	return 0
}

// offsetShape tells how an element such as "-07:00" writes an offset: how many of hours,
// minutes and seconds it has, and what stands between them.
func offsetShape(element string) (parts int, separator string) {
	if byteAt(element, 3) == ':' {
		return len(element) / 3, ":"
	}
	return len(element) / 2, ""
}
