package regexp

import "io"

func first[T any](items []T) (item T) {
	if len(items) > 0 {
		item = items[0]
	}
	return item
}

// each converts the bounds of each match. No matches give nil.
func each[T any](found [][]int, convert func(bounds []int) T) (results []T) {
	if found != nil {
		results = make([]T, len(found))
	}
	for i, bounds := range found {
		results[i] = convert(bounds)
	}
	return results
}

// groups cuts out the text of each group. One that took no part in the match has the zero value.
func groups[T any](bounds []int, cut func(start, end int) T) []T {
	texts := make([]T, len(bounds)/2)
	for i := range texts {
		if bounds[2*i] >= 0 {
			texts[i] = cut(bounds[2*i], bounds[2*i+1])
		}
	}
	return texts
}

// FindAllStringIndex returns the start and end, in bytes, of the first n matches in s, or of all if n is -1.
func (re *Regexp) FindAllStringIndex(s string, n int) [][]int { return search(re.program, s, n, false) }

// FindAllStringSubmatchIndex is FindAllStringIndex with the bounds of each group too, which are -1 for an unused one.
func (re *Regexp) FindAllStringSubmatchIndex(s string, n int) [][]int {
	return search(re.program, s, n, true)
}

// FindAllString returns the first n matches in s, or all if n is -1. No match gives nil.
func (re *Regexp) FindAllString(s string, n int) []string {
	return each(re.FindAllStringIndex(s, n), func(at []int) string { return s[at[0]:at[1]] })
}

// FindAllStringSubmatch returns what FindStringSubmatch does for the first n matches, or for all if n is -1.
func (re *Regexp) FindAllStringSubmatch(s string, n int) [][]string {
	return each(re.FindAllStringSubmatchIndex(s, n), func(at []int) []string {
		return groups(at, func(start, end int) string { return s[start:end] })
	})
}

// FindString returns the first match in s, or "" if there is none.
func (re *Regexp) FindString(s string) string { return first(re.FindAllString(s, 1)) }

// FindStringIndex returns the start and end, in bytes, of the first match in s, or nil.
func (re *Regexp) FindStringIndex(s string) (loc []int) { return first(re.FindAllStringIndex(s, 1)) }

// FindStringSubmatch returns the first match in s followed by the text of each group, or nil if there is no match.
func (re *Regexp) FindStringSubmatch(s string) []string { return first(re.FindAllStringSubmatch(s, 1)) }

// FindStringSubmatchIndex returns the start and end of the first match in s and of each group, or nil.
func (re *Regexp) FindStringSubmatchIndex(s string) []int {
	return first(re.FindAllStringSubmatchIndex(s, 1))
}

// FindAllIndex is FindAllStringIndex for a byte slice.
func (re *Regexp) FindAllIndex(b []byte, n int) [][]int { return re.FindAllStringIndex(string(b), n) }

// FindAllSubmatchIndex is FindAllStringSubmatchIndex for a byte slice.
func (re *Regexp) FindAllSubmatchIndex(b []byte, n int) [][]int {
	return re.FindAllStringSubmatchIndex(string(b), n)
}

// FindAll is FindAllString for a byte slice. The results share the array of b.
func (re *Regexp) FindAll(b []byte, n int) [][]byte {
	return each(re.FindAllIndex(b, n), func(at []int) []byte { return b[at[0]:at[1]:at[1]] })
}

// FindAllSubmatch is FindAllStringSubmatch for a byte slice. The results share the array of b.
func (re *Regexp) FindAllSubmatch(b []byte, n int) [][][]byte {
	return each(re.FindAllSubmatchIndex(b, n), func(at []int) [][]byte {
		return groups(at, func(start, end int) []byte { return b[start:end:end] })
	})
}

// Find returns the first match in b, or nil if there is none.
func (re *Regexp) Find(b []byte) []byte { return first(re.FindAll(b, 1)) }

// FindIndex is FindStringIndex for a byte slice.
func (re *Regexp) FindIndex(b []byte) (loc []int) { return re.FindStringIndex(string(b)) }

// FindSubmatch is FindStringSubmatch for a byte slice.
func (re *Regexp) FindSubmatch(b []byte) [][]byte { return first(re.FindAllSubmatch(b, 1)) }

// FindSubmatchIndex is FindStringSubmatchIndex for a byte slice.
func (re *Regexp) FindSubmatchIndex(b []byte) []int { return re.FindStringSubmatchIndex(string(b)) }

// FindReaderIndex is FindStringIndex for the text that r gives.
func (re *Regexp) FindReaderIndex(r io.RuneReader) (loc []int) {
	return re.FindStringIndex(readRunes(r))
}

// FindReaderSubmatchIndex is FindStringSubmatchIndex for the text that r gives.
func (re *Regexp) FindReaderSubmatchIndex(r io.RuneReader) []int {
	return re.FindStringSubmatchIndex(readRunes(r))
}

// Split returns the parts of s between matches: at most n, or all if n is -1.
func (re *Regexp) Split(s string, n int) []string {
	if n == 0 {
		return nil
	}
	parts := []string{}
	from, openEnded := 0, s != "" || re.expr != ""
	for _, at := range re.FindAllStringIndex(s, n) {
		if len(parts) == n-1 || s == "" {
			break
		}
		// An empty match at either end of s divides nothing.
		if at[1] > 0 {
			parts = append(parts, s[from:at[0]])
		}
		from, openEnded = at[1], at[0] < len(s)
	}
	if openEnded {
		parts = append(parts, s[from:])
	}
	return parts
}
