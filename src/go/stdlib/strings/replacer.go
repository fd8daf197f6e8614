package strings

import "io"

// Replacer makes several replacements in one pass, so that none applies to the result of another.
type Replacer struct {
	pairs []string
	// starts marks the bytes at which some pair could match.
	starts [256]bool
}

// NewReplacer takes pairs of an old and a new string. Where several match at one
// place, the earliest pair wins. It panics on an odd number of arguments.
func NewReplacer(oldnew ...string) *Replacer {
	if len(oldnew)%2 != 0 {
		panic("strings.NewReplacer: odd argument count")
	}
	r := &Replacer{pairs: append([]string(nil), oldnew...)}
	for i := 0; i < len(oldnew); i += 2 {
		if old := oldnew[i]; old != "" {
			r.starts[old[0]] = true
			continue
		}
		for c := range r.starts {
			r.starts[c] = true
		}
	}
	return r
}

// match returns the index in pairs of the first old string that starts s, or -1.
func (r *Replacer) match(s string, allowEmpty bool) int {
	for i := 0; i < len(r.pairs); i += 2 {
		if old := r.pairs[i]; (allowEmpty || old != "") && HasPrefix(s, old) {
			return i
		}
	}
	return -1
}

// Replace returns s with all the replacements made.
func (r *Replacer) Replace(s string) string {
	var replaced Builder
	copied, allowEmpty := 0, true
	for at := 0; at <= len(s); {
		pair := -1
		if at == len(s) || r.starts[s[at]] {
			pair = r.match(s[at:], allowEmpty)
		}
		if pair == -1 {
			at, allowEmpty = at+1, true
			continue
		}
		replaced.WriteString(s[copied:at] + r.pairs[pair+1])
		at += len(r.pairs[pair])
		copied, allowEmpty = at, r.pairs[pair] != ""
	}
	return replaced.String() + s[copied:]
}

// WriteString writes s to w with all the replacements made.
func (r *Replacer) WriteString(w io.Writer, s string) (n int, err error) {
	return io.WriteString(w, r.Replace(s))
}
