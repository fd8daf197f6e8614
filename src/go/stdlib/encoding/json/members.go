package json

import (
	"internal/sched"
	"reflect"
	"slices"
	"strings"
)

// A member is a struct field as JSON sees it.
type member struct {
	key                 string
	path                []int // field numbers, through embedded structs
	tagged              bool  // the key comes from a tag
	omitEmpty, omitZero bool
	inString            bool
}

// A schema is how a struct type maps to a JSON object.
type schema struct {
	typ     reflect.Type
	members []*member
	byKey   map[string]*member
	hidden  []reflect.StructField // unexported, and kept only to tell the tutor
}

var schemas = map[reflect.Type]*schema{}

func isKeyName(name string) bool

func schemaOf(t reflect.Type) *schema {
	s := schemas[t]
	if s == nil {
		s = &schema{typ: t, byKey: map[string]*member{}}
		s.collect(t, nil, nil)
		s.dropShadowed()
		schemas[t] = s
	}
	return s
}

// collect lists the candidates of t in order. The types in enclosing are being listed already.
func (s *schema) collect(t reflect.Type, path []int, enclosing []reflect.Type) {
	enclosing = append(enclosing, t)
	for i := range t.NumField() {
		field := t.Field(i)
		tag := field.Tag.Get("json")
		target := field.Type
		if target.Kind() == reflect.Pointer && target.Name() == "" {
			target = target.Elem()
		}
		embedsStruct := field.Anonymous && target.Kind() == reflect.Struct
		if tag == "-" || field.Name == "_" {
			continue
		}
		if !field.IsExported() && !embedsStruct {
			if len(path) == 0 || t.PkgPath() == s.typ.PkgPath() {
				s.hidden = append(s.hidden, field)
			}
			continue
		}
		m := newMember(field.Name, tag, target.Kind(), append(slices.Clip(path), i))
		if !embedsStruct || m.tagged {
			s.members = append(s.members, m)
		} else if !slices.Contains(enclosing, target) {
			s.collect(target, m.path, enclosing)
		}
	}
}

func newMember(name, tag string, kind reflect.Kind, path []int) *member {
	m := &member{key: name, path: path}
	parts := strings.Split(tag, ",")
	if m.tagged = isKeyName(parts[0]); m.tagged {
		m.key = parts[0]
	}
	for _, option := range parts[1:] {
		switch option {
		case "omitempty":
			m.omitEmpty = true
		case "omitzero":
			m.omitZero = true
		case "string":
			m.inString = kind <= reflect.Float64 || kind == reflect.String
		}
	}
	return m
}

// rank is lower for a stronger claim to a key: a shallower field's, and at one depth a tagged field's.
func (m *member) rank() int {
	if m.tagged {
		return 2 * len(m.path)
	}
	return 2*len(m.path) + 1
}

// dropShadowed keeps for each key the one strongest member, and none if there is a tie.
func (s *schema) dropShadowed() {
	candidates := s.members
	s.members = nil
	for _, m := range candidates {
		beaten := slices.ContainsFunc(candidates, func(rival *member) bool {
			return rival != m && rival.key == m.key && rival.rank() <= m.rank()
		})
		if !beaten {
			s.members = append(s.members, m)
			s.byKey[m.key] = m
		}
	}
}

// find prefers an exact match to one that differs in case.
func (s *schema) find(key string) *member {
	if m := s.byKey[key]; m != nil {
		return m
	}
	for _, m := range s.members {
		if strings.EqualFold(m.key, key) {
			return m
		}
	}
	return nil
}

// reportUnwritten tells the tutor of unexported fields that were surely meant to be written.
func (s *schema) reportUnwritten() {
	for _, field := range s.hidden {
		// The library's own structs, such as sync.Mutex, are not the learner's mistake.
		learners := field.PkgPath == "main" || strings.ContainsAny(field.PkgPath, ".-")
		if field.Tag.Get("json") != "" || len(s.members) == 0 && learners {
			s.report(field.Name, "Marshal")
		}
	}
}

// reportUnread tells the tutor if a key that found no member was meant for an unexported field.
func (s *schema) reportUnread(key string) {
	for _, field := range s.hidden {
		tagged, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if strings.EqualFold(field.Name, key) || tagged != "" && strings.EqualFold(tagged, key) {
			s.report(field.Name, "Unmarshal")
		}
	}
}

func (s *schema) report(field, operation string) {
	sched.Report("json-unexported-field", "type", s.typ.String(), "field", field, "operation", operation)
}
