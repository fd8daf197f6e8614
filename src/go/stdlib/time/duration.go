package time

import "errors"

// Duration is a length of time, counted in nanoseconds. Write 2 * time.Second, not 2.
type Duration int64

// Common durations. There is none for a day, since days differ in length.
const (
	Nanosecond  Duration = 1
	Microsecond          = 1000 * Nanosecond
	Millisecond          = 1000 * Microsecond
	Second               = 1000 * Millisecond
	Minute               = 60 * Second
	Hour                 = 60 * Minute
)

const (
	maxDuration Duration = 1<<63 - 1
	minDuration Duration = -1 << 63
)

// String writes d like "1h2m0.5s", or like "1.5ms" if it is under a second.
func (d Duration) String() string {
	if d == 0 {
		return "0s"
	}
	sign, size := "", uint64(d)
	if d < 0 {
		sign, size = "-", uint64(-d)
	}
	switch {
	case size < 1e3:
		return sign + decimal(size) + "ns"
	case size < 1e6:
		return sign + decimal(size/1e3) + fraction(".", int(size%1e3), 3) + "µs"
	case size < 1e9:
		return sign + decimal(size/1e6) + fraction(".", int(size%1e6), 6) + "ms"
	}
	seconds := size / 1e9
	text := decimal(seconds%60) + fraction(".", int(size%1e9), 9) + "s"
	if seconds >= 60 {
		text = decimal(seconds/60%60) + "m" + text
	}
	if seconds >= 3600 {
		text = decimal(seconds/3600) + "h" + text
	}
	return sign + text
}

// Nanoseconds returns d as a whole number of nanoseconds.
func (d Duration) Nanoseconds() int64 { return int64(d) }

// Microseconds returns d as a whole number of microseconds.
func (d Duration) Microseconds() int64 { return int64(d / Microsecond) }

// Milliseconds returns d as a whole number of milliseconds.
func (d Duration) Milliseconds() int64 { return int64(d / Millisecond) }

// in converts the whole part apart from the rest, which keeps long durations exact.
func (d Duration) in(unit Duration) float64 {
	return float64(d/unit) + float64(d%unit)/float64(unit)
}

// Seconds returns d in seconds, with a fraction.
func (d Duration) Seconds() float64 { return d.in(Second) }

// Minutes returns d in minutes, with a fraction.
func (d Duration) Minutes() float64 { return d.in(Minute) }

// Hours returns d in hours, with a fraction.
func (d Duration) Hours() float64 { return d.in(Hour) }

// Abs returns d without its sign.
func (d Duration) Abs() Duration {
	if d == minDuration {
		return maxDuration
	}
	return max(d, -d)
}

// Truncate rounds d toward zero to a multiple of m.
func (d Duration) Truncate(m Duration) Duration {
	if m <= 0 {
		return d
	}
	return d / m * m
}

// Round rounds d to the nearest multiple of m; halves go away from zero.
func (d Duration) Round(m Duration) Duration {
	inner := d.Truncate(m)
	over := (d - inner).Abs()
	switch {
	case m <= 0 || over < m-over:
		return inner
	case d > 0:
		return min(inner, maxDuration-m) + m
	}
	return max(inner, minDuration+m) - m
}

func unitNamed(name string) Duration {
	switch name {
	case "ns":
		return Nanosecond
	case "us", "\u00b5s", "\u03bcs":
		return Microsecond
	case "ms":
		return Millisecond
	case "s":
		return Second
	case "m":
		return Minute
	case "h":
		return Hour
	}
	return 0
}

// ParseDuration reads text such as "300ms" or "-1h30m". The units are ns, us (or µs), ms, s, m and h.
func ParseDuration(s string) (Duration, error) {
	const limit = 1 << 63
	invalid := func() (Duration, error) { return 0, errors.New("time: invalid duration " + quote(s)) }

	in := &input{s}
	negative := in.accept("-")
	if !negative {
		in.accept("+")
	}
	if in.rest == "0" {
		return 0, nil
	}
	var total uint64
	for more := true; more; more = in.rest != "" {
		wholeDigits, fractionDigits := in.digits(len(s)), ""
		if in.accept(".") {
			fractionDigits = in.digits(len(s))
		}
		whole, used := valueUpTo(wholeDigits, limit)
		if wholeDigits+fractionDigits == "" || used < len(wholeDigits) {
			return invalid()
		}
		name := in.span(len(s), func(c byte) bool { return c != '.' && !isDigit(c) })
		unit := uint64(unitNamed(name))
		switch {
		case name == "":
			return 0, errors.New("time: missing unit in duration " + quote(s))
		case unit == 0:
			return 0, errors.New("time: unknown unit " + quote(name) + " in duration " + quote(s))
		case whole > limit/unit:
			return invalid()
		}
		part := whole*unit + shareOf(unit, fractionDigits)
		if part > limit-total {
			return invalid()
		}
		total += part
	}
	if negative {
		return -Duration(total), nil
	}
	if total == limit {
		return invalid()
	}
	return Duration(total), nil
}

// shareOf returns 0.digits times unit.
func shareOf(unit uint64, digits string) uint64 {
	numerator, used := valueUpTo(digits, 1<<63)
	denominator := 1.0
	for range used {
		denominator *= 10
	}
	return uint64(float64(numerator) * (float64(unit) / denominator))
}
