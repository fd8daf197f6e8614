package slog

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Level is how severe a record is. Higher is more severe, and the numbers between the names are free to use.
type Level int

// The named levels.
const (
	LevelDebug Level = -4
	LevelInfo  Level = 0
	LevelWarn  Level = 4
	LevelError Level = 8
)

const levelStep = 4

var levelNames = [...]string{"DEBUG", "INFO", "WARN", "ERROR"}

// Leveler gives a handler its lowest level. Both Level and *LevelVar are Levelers.
type Leveler interface {
	Level() Level
}

// Level returns l.
func (l Level) Level() Level { return l }

// String returns the level's name, with the distance from it if there is one, as in "INFO+2".
func (l Level) String() string {
	index := (min(max(l, LevelDebug), LevelError) - LevelDebug) / levelStep
	if offset := l - LevelDebug - index*levelStep; offset != 0 {
		return fmt.Sprintf("%s%+d", levelNames[index], int(offset))
	}
	return levelNames[index]
}

// AppendText appends the text of String to b.
func (l Level) AppendText(b []byte) ([]byte, error) { return append(b, l.String()...), nil }

// MarshalText returns the text of String.
func (l Level) MarshalText() ([]byte, error) { return l.AppendText(nil) }

// MarshalJSON returns the text of String in quotes.
func (l Level) MarshalJSON() ([]byte, error) { return []byte(strconv.Quote(l.String())), nil }

// UnmarshalJSON is UnmarshalText for a JSON string.
func (l *Level) UnmarshalJSON(data []byte) error {
	text, err := strconv.Unquote(string(data))
	if err != nil {
		return err
	}
	return l.UnmarshalText([]byte(text))
}

// UnmarshalText reads a level's name in any case, with an optional distance such as "+2".
func (l *Level) UnmarshalText(data []byte) error {
	name, distance := string(data), "0"
	if sign := strings.IndexAny(name, "+-"); sign >= 0 {
		name, distance = name[:sign], name[sign:]
	}
	offset, err := strconv.Atoi(distance)
	if err == nil {
		for i, known := range levelNames {
			if strings.ToUpper(name) == known {
				*l = LevelDebug + Level(i*levelStep+offset)
				return nil
			}
		}
		err = errors.New("unknown name")
	}
	return fmt.Errorf("slog: level string %q: %w", data, err)
}

// LevelVar is a level that can change while handlers use it. It starts at LevelInfo.
type LevelVar struct{ level Level }

// Level returns the current level.
func (v *LevelVar) Level() Level { return v.level }

// Set changes the level.
func (v *LevelVar) Set(l Level) { v.level = l }

// String returns text such as "LevelVar(INFO)".
func (v *LevelVar) String() string { return "LevelVar(" + v.level.String() + ")" }

// AppendText appends the current level's name to b.
func (v *LevelVar) AppendText(b []byte) ([]byte, error) { return v.level.AppendText(b) }

// MarshalText returns the current level's name.
func (v *LevelVar) MarshalText() ([]byte, error) { return v.level.MarshalText() }

// UnmarshalText sets the level from its name.
func (v *LevelVar) UnmarshalText(data []byte) error { return v.level.UnmarshalText(data) }
