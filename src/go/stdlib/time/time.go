// Package time measures and shows time. Here the clock is virtual: sleeping takes no
// real time, though everything happens in the right order. The local zone is UTC.
package time

import "internal/sched"

// Time is an instant, to the nanosecond, with the Location in which it is shown.
// The zero value is the start of year 1. Compare with Equal: == also compares locations.
type Time struct {
	wall uint64    // nanoseconds, plus monotonicFlag
	ext  int64     // seconds since the start of year 1, UTC
	loc  *Location // nil for UTC
}

// Nobody can reset the virtual clock, so a monotonic reading follows from the instant.
// A Time only has to remember whether it carries one.
const monotonicFlag = 1e9

const (
	secondsPerDay = 24 * 60 * 60
	unixOrigin    = 719162 * secondsPerDay // the ext of 1 January 1970
)

// Now returns the present local time.
func Now() Time { return atClock(sched.Now()) }

// atClock returns the instant at which the scheduler's clock reads nanos.
func atClock(nanos int64) Time {
	t := UnixMilli(sched.Epoch())
	t.wall += monotonicFlag
	return t.Add(Duration(nanos))
}

// Unix returns the local time that is sec seconds and nsec nanoseconds after 1 January 1970 UTC.
func Unix(sec int64, nsec int64) Time {
	carry, nsec := divide(nsec, 1e9)
	return Time{uint64(nsec), sec + carry + unixOrigin, Local}
}

// UnixMilli returns the local time that is msec milliseconds after 1 January 1970 UTC.
func UnixMilli(msec int64) Time { return Unix(msec/1e3, msec%1e3*1e6) }

// UnixMicro returns the local time that is usec microseconds after 1 January 1970 UTC.
func UnixMicro(usec int64) Time { return Unix(usec/1e6, usec%1e6*1e3) }

// Since returns how long ago t was.
func Since(t Time) Duration { return Now().Sub(t) }

// Until returns how long it is until t.
func Until(t Time) Duration { return t.Sub(Now()) }

// divide rounds down, so that the remainder is never negative.
func divide[T int | int64](a, b T) (quotient, remainder T) {
	quotient, remainder = a/b, a%b
	if remainder < 0 {
		return quotient - 1, remainder + b
	}
	return quotient, remainder
}

func (t Time) nanos() int64 { return int64(t.wall % monotonicFlag) }

func (t Time) withoutMonotonic() Time { return Time{t.wall % monotonicFlag, t.ext, t.loc} }

// Unix returns the number of seconds since 1 January 1970 UTC.
func (t Time) Unix() int64 { return t.ext - unixOrigin }

// UnixMilli returns the number of milliseconds since 1 January 1970 UTC.
func (t Time) UnixMilli() int64 { return t.Unix()*1e3 + t.nanos()/1e6 }

// UnixMicro returns the number of microseconds since 1 January 1970 UTC.
func (t Time) UnixMicro() int64 { return t.Unix()*1e6 + t.nanos()/1e3 }

// UnixNano returns the number of nanoseconds since 1 January 1970 UTC. It overflows outside the years 1678 to 2262.
func (t Time) UnixNano() int64 { return t.Unix()*1e9 + t.nanos() }

// IsZero reports whether t is the instant of the zero Time.
func (t Time) IsZero() bool { return t.ext == 0 && t.nanos() == 0 }

// Compare returns -1 if t is before u, +1 if it is after, and 0 if they are the same instant.
func (t Time) Compare(u Time) int {
	a, b := t.ext, u.ext
	if a == b {
		a, b = t.nanos(), u.nanos()
	}
	switch {
	case a < b:
		return -1
	case a > b:
		return 1
	}
	return 0
}

// Before reports whether t is earlier than u.
func (t Time) Before(u Time) bool { return t.Compare(u) < 0 }

// After reports whether t is later than u.
func (t Time) After(u Time) bool { return t.Compare(u) > 0 }

// Equal reports whether t and u are the same instant, whatever their locations.
func (t Time) Equal(u Time) bool { return t.Compare(u) == 0 }

// Add returns the time d after t.
func (t Time) Add(d Duration) Time {
	carry, nanos := divide(t.nanos()+int64(d%Second), 1e9)
	return Time{t.wall - uint64(t.nanos()) + uint64(nanos), t.ext + int64(d/Second) + carry, t.loc}
}

// Sub returns t minus u. A gap of more than about 292 years gives the largest or smallest Duration.
func (t Time) Sub(u Time) Duration {
	const limit = int64(maxDuration/Second) + 1
	later := t.After(u)
	if seconds := t.ext - u.ext; -limit <= seconds && seconds <= limit {
		// This close to the limit, an overflow shows as the wrong sign.
		if d := Duration(seconds*1e9 + t.nanos() - u.nanos()); d > 0 == later {
			return d
		}
	}
	if later {
		return maxDuration
	}
	return minDuration
}

// AddDate adds to t's year, month and day. What overflows carries on, so a month after 31 October is 1 December.
func (t Time) AddDate(years int, months int, days int) Time {
	f := t.fields()
	return Date(f.year+years, f.month+Month(months), f.day+days, f.hour, f.minute, f.second, f.nanos, t.Location())
}

// nanosModulo returns (seconds*1e9 + nanos) modulo m, without overflow and never negative.
func nanosModulo(seconds, nanos, m int64) int64

// Truncate rounds t down to a multiple of d since the zero time, so days begin at midnight UTC.
func (t Time) Truncate(d Duration) Time {
	t = t.withoutMonotonic()
	if d <= 0 {
		return t
	}
	return t.Add(-Duration(nanosModulo(t.ext, t.nanos(), int64(d))))
}

// Round rounds t to the nearest multiple of d since the zero time; halves go up. Round(0) drops the monotonic reading.
func (t Time) Round(d Duration) Time {
	below := t.Truncate(d)
	if over := t.Sub(below); d > 0 && over >= d-over {
		return below.Add(d)
	}
	return below
}

// In returns the same instant, shown in loc.
func (t Time) In(loc *Location) Time {
	if loc == nil {
		panic("time: missing Location in call to Time.In")
	}
	if loc == &utc {
		loc = nil
	}
	return Time{t.wall % monotonicFlag, t.ext, loc}
}

// UTC returns the same instant, shown in UTC.
func (t Time) UTC() Time { return t.In(&utc) }

// Local returns the same instant, shown in the local zone.
func (t Time) Local() Time { return t.In(Local) }

// Location returns the zone in which t is shown.
func (t Time) Location() *Location {
	if t.loc == nil {
		return UTC
	}
	return t.loc
}
