// Package slog writes structured logs: each record has a level, a message and key-value pairs.
package slog

import (
	"context"
	"log"
	"runtime"
	"strings"
	"time"
)

// Logger makes records and passes them to its Handler.
type Logger struct{ handler Handler }

var (
	defaultLogger = New(&defaultHandler{})
	bridgeLevel   LevelVar
)

// New returns a Logger that uses h.
func New(h Handler) *Logger {
	if h == nil {
		panic("nil Handler")
	}
	return &Logger{h}
}

// Default returns the Logger behind Info and the other functions. At first it writes through package log.
func Default() *Logger { return defaultLogger }

// SetDefault makes l the default Logger, and sends package log's output to it too.
func SetDefault(l *Logger) {
	defaultLogger = l
	if _, writesToLog := l.handler.(*defaultHandler); !writesToLog {
		log.SetOutput(&recordWriter{l.handler, &bridgeLevel, log.Flags()&(log.Lshortfile|log.Llongfile) != 0})
		log.SetFlags(0)
	}
}

// SetLogLoggerLevel sets the lowest level that the first default Logger writes, and after
// SetDefault the level that package log's output gets. It returns the previous one.
func SetLogLoggerLevel(level Level) (oldLevel Level) {
	oldLevel, bridgeLevel.level = bridgeLevel.level, level
	return oldLevel
}

// NewLogLogger returns a log.Logger whose every line becomes a record of that level for h.
func NewLogLogger(h Handler, level Level) *log.Logger {
	return log.New(&recordWriter{h, level, true}, "", 0)
}

type recordWriter struct {
	handler    Handler
	level      Leveler
	withSource bool
}

func (w *recordWriter) Write(line []byte) (int, error) {
	if !w.handler.Enabled(context.Background(), w.level.Level()) {
		return 0, nil
	}
	r := NewRecord(time.Now(), w.level.Level(), strings.TrimSuffix(string(line), "\n"), 0)
	if w.withSource {
		r.PC = callSite()
	}
	return len(line), w.handler.Handle(context.Background(), r)
}

// callSite needs no depth, as the runtime leaves the library's frames out.
func callSite() uintptr {
	pc := []uintptr{0}
	runtime.Callers(1, pc)
	return pc[0]
}

// Handler returns the handler that l uses.
func (l *Logger) Handler() Handler { return l.handler }

// With returns a Logger that adds these attributes to every record.
func (l *Logger) With(args ...any) *Logger {
	if len(args) == 0 {
		return l
	}
	return &Logger{l.handler.WithAttrs(pairUp(args))}
}

// WithGroup returns a Logger that puts all later attributes in a group of that name.
func (l *Logger) WithGroup(name string) *Logger {
	if name == "" {
		return l
	}
	return &Logger{l.handler.WithGroup(name)}
}

func orBackground(ctx context.Context) context.Context {
	if ctx == nil {
		return context.Background()
	}
	return ctx
}

// Enabled reports whether l would log a record of that level.
func (l *Logger) Enabled(ctx context.Context, level Level) bool {
	return l.handler.Enabled(orBackground(ctx), level)
}

// Log logs msg at a level. Each of args is an Attr, or a string key followed by its value.
func (l *Logger) Log(ctx context.Context, level Level, msg string, args ...any) {
	if l.Enabled(ctx, level) {
		l.handle(ctx, level, msg, pairUp(args))
	}
}

// LogAttrs is Log with Attrs only.
func (l *Logger) LogAttrs(ctx context.Context, level Level, msg string, attrs ...Attr) {
	if l.Enabled(ctx, level) {
		l.handle(ctx, level, msg, attrs)
	}
}

func (l *Logger) handle(ctx context.Context, level Level, msg string, attrs []Attr) {
	r := NewRecord(time.Now(), level, msg, callSite())
	r.AddAttrs(attrs...)
	l.handler.Handle(orBackground(ctx), r)
}

// With is Logger.With on the default Logger.
func With(args ...any) *Logger { return defaultLogger.With(args...) }

// Log is Logger.Log on the default Logger.
func Log(ctx context.Context, level Level, msg string, args ...any) {
	defaultLogger.Log(ctx, level, msg, args...)
}

// LogAttrs is Logger.LogAttrs on the default Logger.
func LogAttrs(ctx context.Context, level Level, msg string, attrs ...Attr) {
	defaultLogger.LogAttrs(ctx, level, msg, attrs...)
}

// Debug logs msg and key-value pairs at LevelDebug.
func (l *Logger) Debug(msg string, args ...any) { l.Log(nil, LevelDebug, msg, args...) }

// DebugContext is Debug with a context for the handler.
func (l *Logger) DebugContext(ctx context.Context, msg string, args ...any) {
	l.Log(ctx, LevelDebug, msg, args...)
}

// Debug logs msg and key-value pairs at LevelDebug on the default Logger.
func Debug(msg string, args ...any) { Log(nil, LevelDebug, msg, args...) }

// DebugContext is Debug with a context for the handler.
func DebugContext(ctx context.Context, msg string, args ...any) { Log(ctx, LevelDebug, msg, args...) }

// Info logs msg and key-value pairs at LevelInfo.
func (l *Logger) Info(msg string, args ...any) { l.Log(nil, LevelInfo, msg, args...) }

// InfoContext is Info with a context for the handler.
func (l *Logger) InfoContext(ctx context.Context, msg string, args ...any) {
	l.Log(ctx, LevelInfo, msg, args...)
}

// Info logs msg and key-value pairs at LevelInfo on the default Logger.
func Info(msg string, args ...any) { Log(nil, LevelInfo, msg, args...) }

// InfoContext is Info with a context for the handler.
func InfoContext(ctx context.Context, msg string, args ...any) { Log(ctx, LevelInfo, msg, args...) }

// Warn logs msg and key-value pairs at LevelWarn.
func (l *Logger) Warn(msg string, args ...any) { l.Log(nil, LevelWarn, msg, args...) }

// WarnContext is Warn with a context for the handler.
func (l *Logger) WarnContext(ctx context.Context, msg string, args ...any) {
	l.Log(ctx, LevelWarn, msg, args...)
}

// Warn logs msg and key-value pairs at LevelWarn on the default Logger.
func Warn(msg string, args ...any) { Log(nil, LevelWarn, msg, args...) }

// WarnContext is Warn with a context for the handler.
func WarnContext(ctx context.Context, msg string, args ...any) { Log(ctx, LevelWarn, msg, args...) }

// Error logs msg and key-value pairs at LevelError.
func (l *Logger) Error(msg string, args ...any) { l.Log(nil, LevelError, msg, args...) }

// ErrorContext is Error with a context for the handler.
func (l *Logger) ErrorContext(ctx context.Context, msg string, args ...any) {
	l.Log(ctx, LevelError, msg, args...)
}

// Error logs msg and key-value pairs at LevelError on the default Logger.
func Error(msg string, args ...any) { Log(nil, LevelError, msg, args...) }

// ErrorContext is Error with a context for the handler.
func ErrorContext(ctx context.Context, msg string, args ...any) { Log(ctx, LevelError, msg, args...) }
