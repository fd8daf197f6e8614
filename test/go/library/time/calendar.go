package main

import (
	"encoding/json"
	"fmt"
	"math"
	"time"
)

func main() {
	t := time.Date(2024, time.January, 31, 23, 59, 58, 123456789, time.UTC)
	fmt.Println(t, t.Weekday(), t.YearDay(), t.Unix(), t.UnixMilli(), t.UnixNano(), t.AddDate(0, 1, 0), t.AddDate(-1, -14, 400))
	fmt.Printf("%#v %+v %v\n", t, struct{ at time.Time }{t}, time.Time{})
	fmt.Println(time.Date(0, 0, 0, -1, -1, -1, -1, time.UTC), time.Unix(-1, -1).UTC(), time.Month(13), time.Weekday(-1))
	for _, year := range []int{-1, 1900, 2000, 2020, 2021, 2026} {
		day := time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC)
		fmt.Println(day.ISOWeek())
		fmt.Println(day.AddDate(0, 0, 59).Format("Mon Jan _2 2006 002"), t.Sub(day), day.Sub(t), day.Before(t))
	}
	for _, d := range []time.Duration{0, 7, 1500, time.Millisecond, 7 * time.Second, 90*time.Minute + 1, 24 * time.Hour, math.MaxInt64, math.MinInt64} {
		fmt.Println(d, -d, d.Abs(), d.Hours(), d.Seconds(), d.Round(time.Hour), d.Truncate(time.Microsecond), t.Round(d), t.Truncate(d), t.Add(d))
	}
	for _, text := range []string{"1h30m", "-1.5µs", "+.5s", "0", "", "5", "1d", "1h5", ".s", "2562047h47m16.854775808s", "-2562047h47m16.854775808s", "0.00000000000000000001h", "1 s"} {
		fmt.Println(time.ParseDuration(text))
	}
	for _, c := range [][2]string{
		{time.DateOnly, "2024-02-30"}, {time.DateOnly, "2024-13-01"}, {time.DateOnly, "2024-1-01"}, {time.DateOnly, "2024-01-01 x"},
		{"YYYY-MM-DD", "2024-01-01"}, {time.Kitchen, "12:04AM"}, {time.Kitchen, "13:04PM"}, {time.TimeOnly, "01:02:03,25"},
		{time.RFC3339, "2024-01-01T00:00:00+05:30"}, {time.RFC3339, "2024-01-01T00:00:00+25:00"}, {time.RFC3339, "2024-01-01"},
		{time.RFC1123, "mon, 02 JAN 2006 15:04:05 PST"}, {"MST", "GMT+3"}, {"06 002", "68 366"}, {"2006 002", "2023 366"}, {"Jan", "é\n"},
	} {
		fmt.Println(time.Parse(c[0], c[1]))
	}
	var event struct{ At time.Time }
	for _, text := range []string{`{"At":"2020-05-06T07:08:09.5-03:00"}`, `{"At":null}`, `{"At":5}`, `{"At":"soon"}`} {
		err := json.Unmarshal([]byte(text), &event)
		data, _ := json.Marshal(event)
		packed, _ := event.At.MarshalBinary()
		var back time.Time
		fmt.Println(err, string(data), packed, back.UnmarshalBinary(packed), back == event.At)
	}
	fmt.Println(t.AddDate(9000, 0, 0).MarshalText())
}
