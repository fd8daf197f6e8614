package time

// Format writes t in the way that layout writes the moment Mon Jan 2 15:04:05 MST 2006.
func (t Time) Format(layout string) string {
	f := t.fields()
	text := ""
	for layout != "" {
		literal, element, rest := nextElement(layout)
		text += literal
		if element != "" {
			text += t.formatElement(f, element)
		}
		layout = rest
	}
	return text
}

// AppendFormat appends the result of Format to b.
func (t Time) AppendFormat(b []byte, layout string) []byte { return append(b, t.Format(layout)...) }

func (t Time) formatElement(f *fields, element string) string {
	switch element {
	case "2006":
		return padded(f.year, 4)
	case "06":
		return padded(max(f.year, -f.year)%100, 2)
	case "January":
		return f.month.String()
	case "Jan":
		return f.month.String()[:3]
	case "Monday":
		return f.weekday.String()
	case "Mon":
		return f.weekday.String()[:3]
	case "1", "01":
		return padded(int(f.month), len(element))
	case "2", "02":
		return padded(f.day, len(element))
	case "_2":
		return spacePadded(f.day, 2)
	case "002":
		return padded(f.yearDay, 3)
	case "__2":
		return spacePadded(f.yearDay, 3)
	case "15":
		return padded(f.hour, 2)
	case "3", "03":
		return padded((f.hour+11)%12+1, len(element))
	case "4", "04":
		return padded(f.minute, len(element))
	case "5", "05":
		return padded(f.second, len(element))
	case "PM":
		return "AMPM"[f.hour/12*2:][:2]
	case "pm":
		return "ampm"[f.hour/12*2:][:2]
	case "MST":
		name, offset := t.Zone()
		if name == "" {
			return formatOffset(offset, "-0700")
		}
		return name
	}
	if !isPoint(element[0]) {
		return formatOffset(t.loc.offsetAt(t.Unix()), element)
	}
	digits := padded(f.nanos, 9)[:min(len(element)-1, 9)]
	if element[1] == '9' {
		return fraction(element[:1], valueOf(digits), len(digits))
	}
	return element[:1] + digits
}

func spacePadded(n, width int) string {
	text := "  " + padded(n, 1)
	return text[len(text)-width:]
}

func formatOffset(offset int, element string) string {
	if offset == 0 && element[0] == 'Z' {
		return "Z"
	}
	text := "+"
	if offset <= -60 {
		text, offset = "-", -offset
	}
	text += padded(offset/3600, 2)
	parts, separator := offsetShape(element)
	if parts > 1 {
		text += separator + padded(offset/60%60, 2)
	}
	if parts > 2 {
		text += separator + padded(offset%60, 2)
	}
	return text
}

// String writes t for debugging. A time from Now ends in "m=+" and the seconds since the program began.
func (t Time) String() string {
	text := t.Format("2006-01-02 15:04:05.999999999 -0700 MST")
	if t.wall < monotonicFlag {
		return text
	}
	reading, sign := t.Sub(atClock(0)), "+"
	if reading < 0 {
		reading, sign = reading.Abs(), "-"
	}
	return text + " m=" + sign + padded(int(reading/Second), 1) + "." + padded(int(reading%Second), 9)
}

// GoString writes t as a call of time.Date, which is what %#v shows.
func (t Time) GoString() string {
	f := t.fields()
	text := "time.Date(" + padded(f.year, 1) + ", time." + f.month.String()
	for _, n := range []int{f.day, f.hour, f.minute, f.second, f.nanos} {
		text += ", " + padded(n, 1)
	}
	switch loc := t.Location(); loc {
	case UTC:
		return text + ", time.UTC)"
	case Local:
		return text + ", time.Local)"
	default:
		return text + ", time.Location(" + quote(loc.name) + "))"
	}
}
