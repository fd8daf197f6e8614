package main

import (
	"fmt"
	"time"
)

func main() {
	start := time.Date(2024, time.January, 31, 9, 30, 0, 0, time.UTC)
	due, err := time.Parse("2006-01-02", "2024-12-25")
	fmt.Println(start.AddDate(0, 1, 0).Format("Mon 2 Jan 15:04"), due.Weekday(), due.Sub(start), err)
	_, err = time.Parse("2006-01-02", "2024-13-01")
	fmt.Println(err)
}
