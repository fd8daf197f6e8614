package time

import "errors"

// Location is a time zone: the offsets from UTC that a place has used over the years.
type Location struct {
	name string
	// A location has either rules, or one abbreviation and offset for all time.
	rules        *zoneRules
	abbreviation string
	offset       int
}

// zoneRules is made and read by the natives below.
type zoneRules struct{ _ int }

func findZone(name string) *zoneRules
func zoneOffset(z *zoneRules, unix int64) int
func zoneLabel(z *zoneRules, unix int64) (abbreviation string, daylight bool)
func zoneOffsetNamed(z *zoneRules, abbreviation string, wallClock int64) (offset int, ok bool)

// zoneChange finds the change at or before unix (direction -1), or the first one after it (+1).
func zoneChange(z *zoneRules, unix int64, direction int) (when int64, ok bool)

var utc = Location{name: "UTC", abbreviation: "UTC"}

// UTC is Coordinated Universal Time.
var UTC *Location = &utc

// Local is the system's time zone, which here is always UTC.
var Local *Location = &Location{name: "Local", abbreviation: "UTC"}

// Parsing makes these all the time. Sharing them lets == hold between equal parsed times, as it does in Go.
var wholeHourZones map[int]*Location

// FixedZone returns a zone that is always offset seconds east of UTC.
func FixedZone(name string, offset int) *Location {
	loc := &Location{name: name, abbreviation: name, offset: offset}
	if name != "" || offset%3600 != 0 || offset < -12*3600 || offset > 14*3600 {
		return loc
	}
	if wholeHourZones == nil {
		wholeHourZones = map[int]*Location{}
	}
	if wholeHourZones[offset] == nil {
		wholeHourZones[offset] = loc
	}
	return wholeHourZones[offset]
}

// LoadLocation returns the zone with an IANA name such as "Europe/Paris", or UTC, or Local.
func LoadLocation(name string) (*Location, error) {
	switch name {
	case "", "UTC":
		return UTC, nil
	case "Local":
		return Local, nil
	}
	suspect := name[0] == '/' || name[0] == '\\'
	for i := range len(name) {
		suspect = suspect || hasPrefix(name[i:], "..")
	}
	if suspect {
		return nil, errors.New("time: invalid location name")
	}
	rules := findZone(name)
	if rules == nil {
		return nil, errors.New("unknown time zone " + name)
	}
	return &Location{name: name, rules: rules}, nil
}

// String returns the name with which l was made.
func (l *Location) String() string {
	if l == nil {
		return "UTC"
	}
	return l.name
}

func (l *Location) offsetAt(unix int64) int {
	switch {
	case l == nil:
		return 0
	case l.rules == nil:
		return l.offset
	}
	return zoneOffset(l.rules, unix)
}

func (l *Location) offsetNamed(abbreviation string, wallClock int64) (offset int, ok bool) {
	switch {
	case l == nil:
		return 0, false
	case l.rules == nil:
		return l.offset, l.abbreviation == abbreviation
	}
	return zoneOffsetNamed(l.rules, abbreviation, wallClock)
}

// Zone returns the abbreviation in use at t, such as "CET", and its offset in seconds east of UTC.
func (t Time) Zone() (name string, offset int) {
	loc := t.Location()
	if name = loc.abbreviation; loc.rules != nil {
		name, _ = zoneLabel(loc.rules, t.Unix())
	}
	return name, loc.offsetAt(t.Unix())
}

// IsDST reports whether daylight saving time is in force at t.
func (t Time) IsDST() bool {
	rules := t.Location().rules
	if rules == nil {
		return false
	}
	_, daylight := zoneLabel(rules, t.Unix())
	return daylight
}

// ZoneBounds returns when the offset in use at t began and when it ends. A side without a bound is the zero Time.
func (t Time) ZoneBounds() (start, end Time) {
	bound := func(direction int) Time {
		if rules := t.Location().rules; rules != nil {
			if when, ok := zoneChange(rules, t.Unix(), direction); ok {
				return Unix(when, 0).In(t.loc)
			}
		}
		return Time{}
	}
	return bound(-1), bound(+1)
}
