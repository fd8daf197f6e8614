package main

import (
	"errors"
	"fmt"
	"log"
	"log/slog"
	"os"
	"path/filepath"
	"time"
)

type token string

func (token) LogValue() slog.Value { return slog.StringValue("hidden") }

func tidy(groups []string, a slog.Attr) slog.Attr {
	if source, ok := a.Value.Any().(*slog.Source); ok {
		source.File = filepath.Base(source.File)
	}
	if a.Key == slog.TimeKey && len(groups) == 0 {
		return slog.Attr{}
	}
	return a
}

func main() {
	log.SetFlags(0)
	slog.Debug("dropped")
	slog.With("a", 1).WithGroup("g").Warn("through log", "b", "x y", "odd")

	var level slog.LevelVar
	options := &slog.HandlerOptions{Level: &level, ReplaceAttr: tidy, AddSource: true}
	logger := slog.New(slog.NewMultiHandler(slog.NewTextHandler(os.Stdout, options), slog.NewJSONHandler(os.Stdout, options)))
	logger.Info("kinds", "n", 1, "f", 1e21, "d", time.Second, "t", time.Unix(0, 0).UTC(), "err", errors.New("a=b"), "token", token("secret"),
		"list", []int{1, 2}, "bytes", []byte("hi"), "nil", nil, "", "", slog.Group("empty"), slog.Group("g", "k", true), "chan", (chan int)(nil))
	logger.WithGroup("outer").With("a", 1).WithGroup("unused").Error("groups")
	logger.Debug("dropped")
	fmt.Println(level.UnmarshalText([]byte("debug-1")), &level, level.UnmarshalText([]byte("loud")), slog.Level(6))
	logger.Debug("kept")

	options.AddSource = false
	slog.SetDefault(slog.New(slog.NewTextHandler(os.Stdout, options)))
	log.Print("from package log")
}
