package main

import (
	"fmt"
	"time"
)

func main() {
	for _, name := range []string{
		"America/New_York", "Europe/London", "Europe/Moscow", "Asia/Kolkata", "Asia/Kathmandu", "Australia/Lord_Howe",
		"America/Sao_Paulo", "Asia/Tokyo", "Etc/GMT+5", "UTC", "europe/paris", "Mars/Olympus", "../etc",
	} {
		zone, err := time.LoadLocation(name)
		fmt.Println(zone, err)
		if err != nil {
			continue
		}
		for _, year := range []int{1880, 1970, 2012, 2024} {
			t := time.Date(year, 7, 1, 12, 0, 0, 0, zone)
			fmt.Println(" ", t, t.IsDST(), t.UTC().AddDate(0, 6, 0).In(zone))
		}
		// Some systems' zone files end with a change in 2038 that changes nothing; Go's own do not.
		start, end := time.Date(2018, 1, 1, 0, 0, 0, 0, zone).ZoneBounds()
		if end.Year() == 2038 {
			end = time.Time{}
		}
		fmt.Println(start, end)
	}
	york, _ := time.LoadLocation("America/New_York")
	skipped, repeated := time.Date(2024, 3, 10, 2, 30, 0, 0, york), time.Date(2024, 11, 3, 1, 30, 0, 0, york)
	fmt.Println(skipped, repeated, repeated.Add(time.Hour), skipped.AddDate(0, 0, 1).Sub(skipped))
	for _, text := range []string{"2024-01-05 EST", "2024-01-05 EDT", "2024-01-05 CET"} {
		fmt.Println(time.ParseInLocation("2006-01-02 MST", text, york))
	}
	fmt.Printf("%#v %v %v\n", skipped, skipped == skipped.UTC(), skipped.Equal(skipped.UTC()))
	fmt.Println(skipped.In(time.FixedZone("", -90*60)), skipped.In(time.FixedZone("X", 3725)).Format("Z07:00:00 -07 MST"))
}
