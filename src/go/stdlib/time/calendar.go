package time

// Month is a month of the year; January is 1.
type Month int

// The months of the year.
const (
	January Month = 1 + iota
	February
	March
	April
	May
	June
	July
	August
	September
	October
	November
	December
)

// Weekday is a day of the week; Sunday is 0.
type Weekday int

// The days of the week.
const (
	Sunday Weekday = iota
	Monday
	Tuesday
	Wednesday
	Thursday
	Friday
	Saturday
)

var monthNames = []string{
	"January", "February", "March", "April", "May", "June",
	"July", "August", "September", "October", "November", "December",
}

var weekdayNames = []string{"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"}

// String returns the month's English name.
func (m Month) String() string {
	if m < January || m > December {
		return "%!Month(" + decimal(uint64(m)) + ")"
	}
	return monthNames[m-1]
}

// String returns the day's English name.
func (d Weekday) String() string {
	if d < Sunday || d > Saturday {
		return "%!Weekday(" + decimal(uint64(d)) + ")"
	}
	return weekdayNames[d]
}

// daysBeforeYear counts from the start of year 1.
func daysBeforeYear(year int) int {
	cycles, years := divide(year-1, 400)
	return cycles*146097 + years*365 + years/4 - years/100
}

// daysBeforeMonth counts from the start of the year. Month 13 gives the year's length.
func daysBeforeMonth(year int, month Month) int {
	// Pretend that February has 30 days; the months then follow one slope.
	days := (367*int(month) - 362) / 12
	switch {
	case month <= February:
		return days
	case year%4 == 0 && (year%100 != 0 || year%400 == 0):
		return days - 1
	}
	return days - 2
}

// splitDays turns days since the start of year 1 into a year and a day of it, counted from 1.
func splitDays(days int) (year, yearDay int) {
	cycles, rest := divide(days, 146097)
	year = cycles*400 + rest/366 + 1
	for daysBeforeYear(year+1) <= days {
		year++
	}
	return year, days - daysBeforeYear(year) + 1
}

func splitYearDay(year, yearDay int) (month Month, day int) {
	month = Month((yearDay-1)/31 + 1)
	if daysBeforeMonth(year, month+1) < yearDay {
		month++
	}
	return month, yearDay - daysBeforeMonth(year, month)
}

// fields is what a calendar and a clock on the wall show.
type fields struct {
	year, day, yearDay          int
	month                       Month
	weekday                     Weekday
	hour, minute, second, nanos int
}

// localDay returns the days since the start of year 1 and the seconds since midnight, in t's zone.
func (t Time) localDay() (days, seconds int) {
	return divide(int(t.ext)+t.loc.offsetAt(t.Unix()), secondsPerDay)
}

func (t Time) fields() *fields {
	days, seconds := t.localDay()
	f := &fields{hour: seconds / 3600, minute: seconds / 60 % 60, second: seconds % 60, nanos: int(t.nanos())}
	f.year, f.yearDay = splitDays(days)
	f.month, f.day = splitYearDay(f.year, f.yearDay)
	_, weekday := divide(days+int(Monday), 7)
	f.weekday = Weekday(weekday)
	return f
}

// Date returns the time at which clocks in loc show the given values. Values out of range
// carry on, so 32 October is 1 November.
func Date(year int, month Month, day, hour, min, sec, nsec int, loc *Location) Time {
	if loc == nil {
		panic("time: missing Location in call to Date")
	}
	extraYears, monthIndex := divide(int(month)-1, 12)
	year += extraYears
	days := daysBeforeYear(year) + daysBeforeMonth(year, Month(monthIndex+1)) + day - 1
	t := Unix(int64(days*secondsPerDay+hour*3600+min*60+sec)-unixOrigin, int64(nsec))
	// The offset depends on the instant, which depends on the offset: guess once and correct.
	guess := t.Unix() - int64(loc.offsetAt(t.Unix()))
	t.ext -= int64(loc.offsetAt(guess))
	return t.In(loc)
}

// Date returns t's year, month and day.
func (t Time) Date() (year int, month Month, day int) {
	f := t.fields()
	return f.year, f.month, f.day
}

// Clock returns t's hour, minute and second.
func (t Time) Clock() (hour, min, sec int) {
	f := t.fields()
	return f.hour, f.minute, f.second
}

// Year returns t's year.
func (t Time) Year() int { return t.fields().year }

// Month returns t's month.
func (t Time) Month() Month { return t.fields().month }

// Day returns t's day of the month.
func (t Time) Day() int { return t.fields().day }

// YearDay returns t's day of the year, from 1 to 366.
func (t Time) YearDay() int { return t.fields().yearDay }

// Weekday returns t's day of the week.
func (t Time) Weekday() Weekday { return t.fields().weekday }

// Hour returns t's hour, from 0 to 23.
func (t Time) Hour() int { return t.fields().hour }

// Minute returns t's minute, from 0 to 59.
func (t Time) Minute() int { return t.fields().minute }

// Second returns t's second, from 0 to 59.
func (t Time) Second() int { return t.fields().second }

// Nanosecond returns how far t is into its second, from 0 to 999999999.
func (t Time) Nanosecond() int { return int(t.nanos()) }

// ISOWeek returns t's ISO 8601 year and week. A week runs from Monday and belongs to the year of its Thursday.
func (t Time) ISOWeek() (year, week int) {
	days, _ := t.localDay()
	_, sinceMonday := divide(days, 7)
	year, yearDay := splitDays(days - sinceMonday + 3)
	return year, (yearDay + 6) / 7
}
