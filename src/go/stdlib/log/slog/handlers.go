package slog

import (
	"context"
	"errors"
	"io"
	"log"
	"slices"
	"strings"
	"sync"
)

// The keys under which the built-in handlers write a record's own fields.
const (
	TimeKey    = "time"
	LevelKey   = "level"
	MessageKey = "msg"
	SourceKey  = "source"
)

// Handler decides which records to keep and what to do with them.
type Handler interface {
	Enabled(context.Context, Level) bool
	Handle(context.Context, Record) error
	WithAttrs(attrs []Attr) Handler
	WithGroup(name string) Handler
}

// HandlerOptions sets up a TextHandler or JSONHandler: whether to show the source line, the lowest
// level to keep (LevelInfo if nil), and a function that may change each attribute or drop it by returning Attr{}.
type HandlerOptions struct {
	AddSource   bool
	Level       Leveler
	ReplaceAttr func(groups []string, a Attr) Attr
}

// A destination is shared by a handler and all that are derived from it.
type destination struct {
	w       io.Writer
	options HandlerOptions
	lock    sync.Mutex
}

func newDestination(w io.Writer, opts *HandlerOptions) *destination {
	if opts == nil {
		return &destination{w: w}
	}
	return &destination{w: w, options: *opts}
}

func (d *destination) accepts(level Level) bool {
	if d.options.Level == nil {
		return level >= LevelInfo
	}
	return level >= d.options.Level.Level()
}

func (d *destination) write(line string) error {
	d.lock.Lock()
	defer d.lock.Unlock()
	_, err := d.w.Write([]byte(line + "\n"))
	return err
}

// TextHandler writes each record as one line of key=value pairs.
type TextHandler struct {
	to     *destination
	layout layout
}

// NewTextHandler returns a TextHandler that writes to w. The options may be nil.
func NewTextHandler(w io.Writer, opts *HandlerOptions) *TextHandler {
	to := newDestination(w, opts)
	return &TextHandler{to, layout{options: to.options}}
}

// Enabled reports whether level reaches the handler's lowest.
func (h *TextHandler) Enabled(_ context.Context, level Level) bool { return h.to.accepts(level) }

// Handle writes r, quoting keys and values where that is needed.
func (h *TextHandler) Handle(_ context.Context, r Record) error {
	return h.to.write(strings.Join(h.layout.record(r), " "))
}

// WithAttrs returns a handler that adds attrs to every record.
func (h *TextHandler) WithAttrs(attrs []Attr) Handler {
	return &TextHandler{h.to, h.layout.with(attrs)}
}

// WithGroup returns a handler that puts name and a dot before later keys.
func (h *TextHandler) WithGroup(name string) Handler {
	return &TextHandler{h.to, h.layout.inside(name)}
}

// JSONHandler writes each record as one line of JSON.
type JSONHandler struct {
	to     *destination
	layout layout
}

// NewJSONHandler returns a JSONHandler that writes to w. The options may be nil.
func NewJSONHandler(w io.Writer, opts *HandlerOptions) *JSONHandler {
	to := newDestination(w, opts)
	return &JSONHandler{to, layout{options: to.options, json: true}}
}

// Enabled reports whether level reaches the handler's lowest.
func (h *JSONHandler) Enabled(_ context.Context, level Level) bool { return h.to.accepts(level) }

// Handle writes r as an object. An error value is written as its text.
func (h *JSONHandler) Handle(_ context.Context, r Record) error {
	return h.to.write(jsonObject(h.layout.record(r)))
}

// WithAttrs returns a handler that adds attrs to every record.
func (h *JSONHandler) WithAttrs(attrs []Attr) Handler {
	return &JSONHandler{h.to, h.layout.with(attrs)}
}

// WithGroup returns a handler that nests later attributes in an object of that name.
func (h *JSONHandler) WithGroup(name string) Handler {
	return &JSONHandler{h.to, h.layout.inside(name)}
}

// defaultHandler is the first default: it writes through package log, which adds the time.
type defaultHandler struct{ layout layout }

func (h *defaultHandler) Enabled(_ context.Context, level Level) bool {
	return level >= bridgeLevel.level
}
func (h *defaultHandler) WithAttrs(attrs []Attr) Handler {
	return &defaultHandler{h.layout.with(attrs)}
}
func (h *defaultHandler) WithGroup(name string) Handler {
	return &defaultHandler{h.layout.inside(name)}
}

func (h *defaultHandler) Handle(_ context.Context, r Record) error {
	words := append([]string{r.Level.String(), r.Message}, h.layout.attributes(r)...)
	return log.Output(1, strings.Join(words, " "))
}

// DiscardHandler drops every record.
var DiscardHandler Handler = discardHandler{}

type discardHandler struct{}

func (discardHandler) Enabled(context.Context, Level) bool  { return false }
func (discardHandler) Handle(context.Context, Record) error { return nil }
func (h discardHandler) WithAttrs([]Attr) Handler           { return h }
func (h discardHandler) WithGroup(string) Handler           { return h }

// MultiHandler passes each record to several handlers.
type MultiHandler struct{ handlers []Handler }

// NewMultiHandler returns a MultiHandler for these handlers.
func NewMultiHandler(handlers ...Handler) *MultiHandler { return &MultiHandler{slices.Clone(handlers)} }

// Enabled reports whether any of the handlers is.
func (h *MultiHandler) Enabled(ctx context.Context, l Level) bool {
	return slices.ContainsFunc(h.handlers, func(each Handler) bool { return each.Enabled(ctx, l) })
}

// Handle passes r to each handler that is enabled for it, and joins their errors.
func (h *MultiHandler) Handle(ctx context.Context, r Record) error {
	var failures []error
	for _, each := range h.handlers {
		if each.Enabled(ctx, r.Level) {
			failures = append(failures, each.Handle(ctx, r))
		}
	}
	return errors.Join(failures...)
}

// WithAttrs calls WithAttrs on each handler.
func (h *MultiHandler) WithAttrs(attrs []Attr) Handler {
	return h.derive(func(each Handler) Handler { return each.WithAttrs(attrs) })
}

// WithGroup calls WithGroup on each handler.
func (h *MultiHandler) WithGroup(name string) Handler {
	return h.derive(func(each Handler) Handler { return each.WithGroup(name) })
}

func (h *MultiHandler) derive(change func(Handler) Handler) Handler {
	derived := NewMultiHandler(h.handlers...)
	for i, each := range h.handlers {
		derived.handlers[i] = change(each)
	}
	return derived
}
