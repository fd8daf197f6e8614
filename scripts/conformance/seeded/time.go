package main

import (
	"fmt"
	"time"
)

const trials = 20000

func layout() string {
	if oneIn(3) {
		return pick(time.Layout, time.ANSIC, time.UnixDate, time.RubyDate, time.RFC822, time.RFC822Z, time.RFC850, time.RFC1123, time.RFC1123Z,
			time.RFC3339, time.RFC3339Nano, time.Kitchen, time.Stamp, time.StampMilli, time.StampNano, time.DateTime, time.DateOnly, time.TimeOnly)
	}
	text := ""
	for range 1 + below(6) {
		text += pick("2006", "06", "January", "Jan", "01", "1", "Monday", "Mon", "02", "_2", "2", "002", "__2", "15", "03", "3", "04", "4", "05", "5",
			"05.000", "05,000000", "05.999", "05.999999999", ".0", "PM", "pm", "MST", "Z07:00", "Z0700", "Z07", "Z07:00:00", "-07:00", "-0700", "-07", "-070000",
			"YYYY", "Janet", "_2006")
		text += pick(" ", " ", " ", "-", "/", ":", ", ", "T", "")
	}
	return text
}

func instant() time.Time {
	seconds := int64(random()) * pick[int64](1, 1, 1, -1, 50, -20)
	zone := pick(time.UTC, time.UTC, time.FixedZone("CET", 3600), time.FixedZone("", -(3*3600+1800)), time.FixedZone("LMT", 1234))
	return time.Unix(seconds, int64(pick(0, below(1000)*1e6, below(1e8)))).In(zone)
}

func trial() string {
	if oneIn(8) {
		text := time.Duration(anyInt()).String()
		if oneIn(2) {
			text = damage(text, ".", "h", "9", "us", "-", "d")
		}
		d, err := time.ParseDuration(text)
		return fmt.Sprint(text, " => ", int64(d), err)
	}
	format := layout()
	text := instant().Format(format)
	if oneIn(3) {
		text = damage(text, " ", "0", "3", "9", "Z", "x", ".5", "+")
	}
	parsed, err := time.Parse(format, text)
	return fmt.Sprint(format, " | ", text, " => ", parsed, parsed.Unix(), err)
}
