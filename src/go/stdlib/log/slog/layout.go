package slog

import (
	"cmp"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// A layout turns attributes into items, each a key with its value as text. It is never changed, only derived from.
type layout struct {
	options HandlerOptions
	json    bool
	groups  []string
	items   []string // those of With, in the innermost group
	outer   *layout  // as it was before the innermost group began
}

func (l layout) with(attrs []Attr) layout {
	l.items = slices.Concat(l.items, l.render(attrs, l.groups))
	return l
}

func (l layout) inside(group string) layout {
	return layout{l.options, l.json, append(slices.Clip(l.groups), group), nil, &l}
}

func (l layout) record(r Record) []string {
	var own []Attr
	if !r.Time.IsZero() {
		own = append(own, Time(TimeKey, r.Time))
	}
	own = append(own, Any(LevelKey, r.Level))
	if l.options.AddSource {
		own = append(own, Any(SourceKey, cmp.Or(r.Source(), &Source{})))
	}
	own = append(own, String(MessageKey, r.Message))
	return append(l.render(own, nil), l.attributes(r)...)
}

func (l layout) attributes(r Record) []string {
	items := l.with(r.attrs).items
	for level := &l; level.outer != nil; level = level.outer {
		items = slices.Concat(level.outer.items, l.group(level.groups[len(level.groups)-1], items))
	}
	return items
}

// group wraps items in an object. In text their keys already carry the group's name.
func (l layout) group(name string, items []string) []string {
	if !l.json || len(items) == 0 {
		return items
	}
	return []string{jsonString(name) + ":" + jsonObject(items)}
}

func (l layout) render(attrs []Attr, groups []string) (items []string) {
	for _, a := range attrs {
		switch a = l.prepare(a, groups); {
		case a.Key == "" && a.Value.held == nil:
		case a.Value.Kind() == KindGroup && a.Key == "":
			items = append(items, l.render(a.Value.Group(), groups)...)
		case a.Value.Kind() == KindGroup:
			items = append(items, l.group(a.Key, l.render(a.Value.Group(), append(slices.Clip(groups), a.Key)))...)
		case l.json:
			items = append(items, jsonString(a.Key)+":"+guarded(a.Value, jsonValue, jsonString))
		default:
			key := strings.Join(append(slices.Clip(groups), a.Key), ".")
			items = append(items, textString(key)+"="+guarded(a.Value, textValue, textString))
		}
	}
	return items
}

func (l layout) prepare(a Attr, groups []string) Attr {
	a.Value = a.Value.Resolve()
	if l.options.ReplaceAttr != nil && a.Value.Kind() != KindGroup {
		a = l.options.ReplaceAttr(groups, a)
		a.Value = a.Value.Resolve()
	}
	switch source, isSource := a.Value.held.(*Source); {
	case !isSource:
		return a
	case source == nil || *source == Source{}:
		return Attr{}
	case !l.json:
		return String(a.Key, source.File+":"+strconv.Itoa(source.Line))
	default:
		parts := []Attr{String("function", source.Function), String("file", source.File), Int("line", source.Line)}
		return GroupAttrs(a.Key, slices.DeleteFunc(parts, func(part Attr) bool { return reflect.ValueOf(part.Value.held).IsZero() })...)
	}
}

// guarded formats v. If that fails or panics, the log says so in v's place.
func guarded(v Value, format func(any) (string, error), quote func(string) string) (text string) {
	defer func() {
		if cause := recover(); cause == nil {
		} else if held := reflect.ValueOf(v.held); held.Kind() == reflect.Pointer && held.IsNil() {
			text = quote("<nil>")
		} else {
			text = quote(fmt.Sprint("!PANIC: ", cause))
		}
	}()
	text, err := format(v.held)
	if err != nil {
		return quote(fmt.Sprint("!ERROR:", err))
	}
	return text
}

func textString(s string) string {
	needsQuotes := strings.ContainsFunc(s, func(r rune) bool {
		return r == ' ' || r == '=' || r == '"' || r == utf8.RuneError || r != unicode.MaxASCII && !strconv.IsPrint(r)
	})
	if needsQuotes || s == "" {
		return strconv.Quote(s)
	}
	return s
}

func textValue(value any) (string, error) {
	switch value := value.(type) {
	case time.Time:
		return value.Format("2006-01-02T15:04:05.000Z07:00"), nil
	case encoding.TextMarshaler:
		text, err := value.MarshalText()
		return textString(string(text)), err
	}
	if v := reflect.ValueOf(value); v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8 {
		return strconv.Quote(string(v.Bytes())), nil
	}
	return textString(fmt.Sprintf("%+v", value)), nil
}

func jsonObject(items []string) string { return "{" + strings.Join(items, ",") + "}" }

func jsonString(s string) string {
	text, _ := encodeJSON(s)
	if !strings.ContainsAny(s, "\b\f") {
		return text
	}
	return strings.NewReplacer(`\\`, `\\`, `\b`, `\u0008`, `\f`, `\u000c`).Replace(text)
}

func jsonValue(value any) (string, error) {
	switch value := value.(type) {
	case string:
		return jsonString(value), nil
	case time.Time:
		if year := value.Year(); year < 0 || year > 9999 {
			return "", errors.New("time.Time year outside of range [0,9999]")
		}
	case json.Marshaler:
	case error:
		return jsonString(value.Error()), nil
	}
	return encodeJSON(value)
}

func encodeJSON(value any) (string, error) {
	var line strings.Builder
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return strings.TrimSuffix(line.String(), "\n"), err
}
