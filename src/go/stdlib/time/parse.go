package time

// ParseError says why Parse could not read a value.
type ParseError struct {
	Layout     string
	Value      string
	LayoutElem string
	ValueElem  string
	Message    string
}

// Error describes the problem.
func (e *ParseError) Error() string {
	problem := e.Message
	if problem == "" {
		problem = " as " + quote(e.Layout) + ": cannot parse " + quote(e.ValueElem) + " as " + quote(e.LayoutElem)
	}
	return "parsing time " + quote(e.Value) + problem
}

// Parse reads value, which is written as layout writes the moment Mon Jan 2 15:04:05 MST 2006.
// A value without a zone is in UTC.
func Parse(layout, value string) (Time, error) { return parse(layout, value, UTC, Local) }

// ParseInLocation is like Parse, but a value without a zone is in loc, and loc explains zone names.
func ParseInLocation(layout, value string, loc *Location) (Time, error) {
	return parse(layout, value, loc, loc)
}

const unset = -1

type parser struct {
	input
	fields
	half       string // "a" or "p" once AM or PM has been read
	saidUTC    bool
	zoneName   string
	offset     int
	hasOffset  bool
	outOfRange string // the name of a field whose value is impossible
}

func parse(layout, value string, assumed, known *Location) (Time, error) {
	p := &parser{input: input{value}, fields: fields{month: unset, day: unset, yearDay: unset}}
	fail := func(layoutElem, valueElem, message string) (Time, error) {
		return Time{}, &ParseError{layout, value, layoutElem, valueElem, message}
	}
	for rest := layout; rest != ""; {
		var literal, element string
		literal, element, rest = nextElement(rest)
		if !p.literal(literal) {
			return fail(literal, p.rest, "")
		}
		before := p.rest
		ok := element == "" || p.element(element, rest)
		if p.outOfRange != "" {
			return fail(element, p.rest, ": "+p.outOfRange+" out of range")
		}
		if !ok {
			return fail(element, before, "")
		}
	}
	if p.rest != "" {
		return fail("", p.rest, ": extra text: "+quote(p.rest))
	}
	if problem := p.settleDate(); problem != "" {
		return fail("", "", ": "+problem)
	}
	return p.instant(assumed, known), nil
}

// literal matches text that stands for itself, but any run of spaces matches any other.
func (p *parser) literal(text string) bool {
	for want := (&input{text}); want.rest != ""; {
		if want.rest[0] == ' ' && (p.rest == "" || p.rest[0] == ' ') {
			want.skipSpaces(len(text))
			p.skipSpaces(len(p.rest))
		} else if !p.accept(want.take(1)) {
			return false
		}
	}
	return true
}

// number reads from fewest to most digits.
func (p *parser) number(into *int, fewest, most int) bool {
	digits := p.digits(most)
	*into = valueOf(digits)
	return len(digits) >= fewest
}

// bounded reads one or two digits, and notes the field if they are outside its range.
func (p *parser) bounded(into *int, fewest int, field string, low, high int) bool {
	ok := p.number(into, fewest, 2)
	if ok && (*into < low || *into > high) {
		p.outOfRange = field
	}
	return ok
}

// signed reads exactly width bytes as a number. Go lets a sign be the first of them.
func (p *parser) signed(width int) (n int, ok bool) {
	if len(p.rest) < width {
		return 0, false
	}
	in := &input{p.take(width)}
	sign := 1
	if in.accept("-") {
		sign = -1
	} else {
		in.accept("+")
	}
	n = sign * valueOf(in.digits(width))
	return n, in.rest == ""
}

// name reads one of names, or its first three letters, in any case. It returns the index, or -1.
func (p *parser) name(names []string, short bool) int {
	const lowerCase = 'a' - 'A'
	for index, name := range names {
		if short {
			name = name[:3]
		}
		n := 0
		for n < len(name) && byteAt(p.rest, n)|lowerCase == name[n]|lowerCase {
			n++
		}
		if n == len(name) {
			p.take(n)
			return index
		}
	}
	return -1
}

func (p *parser) element(element, restOfLayout string) bool {
	switch element {
	case "2006":
		return p.number(&p.year, 4, 4)
	case "06":
		year, ok := p.signed(2)
		if p.year = 2000 + year; year >= 69 {
			p.year -= 100
		}
		return ok
	case "January", "Jan":
		p.month = Month(p.name(monthNames, element == "Jan") + 1)
		return p.month > 0
	case "Monday", "Mon":
		return p.name(weekdayNames, element == "Mon") >= 0
	case "1", "01":
		var month int
		ok := p.bounded(&month, len(element), "month", 1, 12)
		p.month = Month(month)
		return ok
	case "2", "02":
		return p.number(&p.day, len(element), 2)
	case "_2":
		p.skipSpaces(1)
		return p.number(&p.day, 1, 2)
	case "002":
		return p.number(&p.yearDay, 3, 3)
	case "__2":
		p.skipSpaces(2)
		return p.number(&p.yearDay, 1, 3)
	case "15":
		return p.bounded(&p.hour, 1, "hour", 0, 23)
	case "3", "03":
		return p.bounded(&p.hour, len(element), "hour", 0, 12)
	case "4", "04":
		return p.bounded(&p.minute, len(element), "minute", 0, 59)
	case "5", "05":
		ok := p.bounded(&p.second, len(element), "second", 0, 59)
		// Seconds may have a fraction that the layout does not mention.
		if _, next, _ := nextElement(restOfLayout); p.outOfRange == "" && !isPoint(byteAt(next, 0)) {
			p.optionalFraction()
		}
		return ok
	case "PM":
		return p.meridiem("AM", "PM")
	case "pm":
		return p.meridiem("am", "pm")
	case "MST":
		return p.abbreviation()
	}
	switch {
	case !isPoint(element[0]):
		return p.numericZone(element)
	case element[1] == '9':
		p.optionalFraction()
		return true
	}
	return p.exactFraction(len(element) - 1)
}

func (p *parser) meridiem(morning, afternoon string) bool {
	switch {
	case p.accept(morning):
		p.half = "a"
	case p.accept(afternoon):
		p.half = "p"
	default:
		return false
	}
	return true
}

func (p *parser) optionalFraction() {
	if isPoint(byteAt(p.rest, 0)) && isDigit(byteAt(p.rest, 1)) {
		p.take(1)
		p.nanos = valueOf((p.digits(len(p.rest)) + "00000000")[:9])
	}
}

func (p *parser) exactFraction(places int) bool {
	if len(p.rest) <= places || !isPoint(p.take(1)[0]) {
		return false
	}
	nanos, ok := p.signed(min(places, 9))
	p.take(max(places-9, 0))
	if ok && nanos < 0 {
		p.outOfRange = "fractional second"
	}
	for range 9 - places {
		nanos *= 10
	}
	p.nanos = nanos
	return ok
}

func (p *parser) numericZone(element string) bool {
	if element[0] == 'Z' && p.accept("Z") {
		p.saidUTC = true
		return true
	}
	if len(p.rest) < len(element) {
		return false
	}
	for i := range len(element) {
		if element[i] == ':' && p.rest[i] != ':' {
			return false
		}
	}
	text := p.take(len(element))
	parts, separator := offsetShape(element)
	units := []struct {
		name          string
		seconds, most int
	}{{"hour", 3600, 24}, {"minute", 60, 60}, {"second", 1, 60}}
	p.offset, p.hasOffset = 0, true
	for i, unit := range units[:parts] {
		digits := text[1+i*(2+len(separator)):][:2]
		if !isDigit(digits[0]) || !isDigit(digits[1]) {
			return false
		}
		if valueOf(digits) > unit.most {
			p.outOfRange = "time zone offset " + unit.name
		}
		p.offset += valueOf(digits) * unit.seconds
	}
	if text[0] == '-' {
		p.offset = -p.offset
	}
	return text[0] == '-' || text[0] == '+'
}

func (p *parser) abbreviation() bool {
	if p.accept("UTC") {
		p.saidUTC = true
		return true
	}
	p.zoneName = p.take(abbreviationLength(p.rest))
	return p.zoneName != ""
}

// abbreviationLength returns how much of s looks like a zone's abbreviation, or 0.
func abbreviationLength(s string) int {
	if len(s) < 3 {
		return 0
	}
	if hasPrefix(s, "GMT") {
		return 3 + signedHoursLength(s[3:])
	}
	if n := max(signedHoursLength(s), firstMatch(s, "ChST", "MeST")); n > 0 {
		return n
	}
	capitals := (&input{s}).span(6, func(c byte) bool { return 'A' <= c && c <= 'Z' })
	n := len(capitals)
	if n == 3 || capitals == "WITA" || (n == 4 || n == 5) && capitals[n-1] == 'T' {
		return n
	}
	return 0
}

func signedHoursLength(s string) int {
	in := &input{s}
	if !in.accept("+") && !in.accept("-") {
		return 0
	}
	if digits := in.digits(len(s)); digits != "" && valueOf(digits) < 24 {
		return 1 + len(digits)
	}
	return 0
}

// settleDate fills in the month and the day, and says what is wrong with them, if anything.
func (p *parser) settleDate() (problem string) {
	if p.yearDay != unset {
		if p.yearDay < 1 || p.yearDay > daysBeforeMonth(p.year, December+1) {
			return "day-of-year out of range"
		}
		month, day := splitYearDay(p.year, p.yearDay)
		if p.month != unset && p.month != month {
			return "day-of-year does not match month"
		}
		if p.day != unset && p.day != day {
			return "day-of-year does not match day"
		}
		p.month, p.day = month, day
	}
	p.month = max(p.month, January)
	if p.day == unset {
		p.day = 1
	}
	if p.day < 1 || p.day > daysBeforeMonth(p.year, p.month+1)-daysBeforeMonth(p.year, p.month) {
		return "day out of range"
	}
	return ""
}

func (p *parser) instant(assumed, known *Location) Time {
	if p.half == "p" && p.hour < 12 {
		p.hour += 12
	} else if p.half == "a" && p.hour == 12 {
		p.hour = 0
	}
	if p.saidUTC || p.hasOffset || p.zoneName != "" {
		assumed = UTC
	}
	t := Date(p.year, p.month, p.day, p.hour, p.minute, p.second, p.nanos, assumed)
	switch {
	case p.saidUTC:
		return t
	case p.hasOffset:
		t.ext -= int64(p.offset)
		if name, offset := t.In(known).Zone(); offset == p.offset && (p.zoneName == "" || p.zoneName == name) {
			return t.In(known)
		}
		return t.In(FixedZone(p.zoneName, p.offset))
	case p.zoneName == "":
		return t
	}
	if offset, ok := known.offsetNamed(p.zoneName, t.Unix()); ok {
		t.ext -= int64(offset)
		return t.In(known)
	}
	// An unknown name is read as UTC. One like GMT+3 changes how the time is shown, but not the instant.
	hours := 0
	if p.rest = p.zoneName; p.accept("GMT") {
		hours, _ = p.signed(len(p.rest))
	}
	return t.In(FixedZone(p.zoneName, hours*3600))
}
