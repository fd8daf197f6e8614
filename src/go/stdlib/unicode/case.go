package unicode

const (
	// UpperCase selects upper case, in To and in CaseRange.Delta.
	UpperCase = iota
	// LowerCase selects lower case, in To and in CaseRange.Delta.
	LowerCase
	// TitleCase selects title case, in To and in CaseRange.Delta.
	TitleCase
	// MaxCase is the number of cases.
	MaxCase
)

// UpperLower, as a Delta, marks a range in which upper and lower case take turns.
const UpperLower = MaxRune + 1

type d [MaxCase]rune

// CaseRange gives, for the runes from Lo to Hi, what to add to reach each case.
type CaseRange struct {
	Lo    uint32
	Hi    uint32
	Delta d
}

func (c *CaseRange) convert(target int, r rune) rune {
	if c.Delta[target] != UpperLower {
		return r + c.Delta[target]
	}
	upper := r - (r-rune(c.Lo))%2
	if target == LowerCase {
		return upper + 1
	}
	return upper
}

func (c CaseRange) bounds() (lo, hi, stride rune) { return rune(c.Lo), rune(c.Hi), 1 }

func standardCases() []CaseRange
func unloadedCases() []CaseRange

// irregularFold returns SimpleFold(r) where that is not just the other case of r, or else -1.
func irregularFold(r rune) rune

// CaseRanges lists the case mappings of all letters that have any.
var CaseRanges = unloadedCases()

// SpecialCase holds the case mappings in which a language departs from the standard ones.
type SpecialCase []CaseRange

// TurkishCase pairs i with İ, and ı with I.
var TurkishCase = SpecialCase{
	{'I', 'I', d{LowerCase: 'ı' - 'I'}},
	{'i', 'i', d{UpperCase: 'İ' - 'i', TitleCase: 'İ' - 'i'}},
	{'İ', 'İ', d{LowerCase: 'i' - 'İ'}},
	{'ı', 'ı', d{UpperCase: 'I' - 'ı', TitleCase: 'I' - 'ı'}},
}

// AzeriCase is the same as TurkishCase.
var AzeriCase = TurkishCase

// To returns r in the given case: UpperCase, LowerCase or TitleCase.
func To(_case int, r rune) rune {
	switch {
	case _case < 0 || _case >= MaxCase:
		return ReplacementChar
	case r > MaxASCII:
		cases := standardCases()
		if at := locate(cases, r); at != -1 {
			return cases[at].convert(_case, r)
		}
	case _case == LowerCase && IsUpper(r):
		return r + ('a' - 'A')
	case _case != LowerCase && IsLower(r):
		return r - ('a' - 'A')
	}
	return r
}

// ToUpper returns r in upper case, or r itself if it has none.
func ToUpper(r rune) rune { return To(UpperCase, r) }

// ToLower returns r in lower case, or r itself if it has none.
func ToLower(r rune) rune { return To(LowerCase, r) }

// ToTitle returns r in title case, which for nearly all letters is upper case.
func ToTitle(r rune) rune { return To(TitleCase, r) }

func (special SpecialCase) to(target int, r rune) rune {
	if at := locate(special, r); at != -1 {
		return special[at].convert(target, r)
	}
	return To(target, r)
}

// ToUpper returns r in upper case, under the language's rules.
func (special SpecialCase) ToUpper(r rune) rune { return special.to(UpperCase, r) }

// ToLower returns r in lower case, under the language's rules.
func (special SpecialCase) ToLower(r rune) rune { return special.to(LowerCase, r) }

// ToTitle returns r in title case, under the language's rules.
func (special SpecialCase) ToTitle(r rune) rune { return special.to(TitleCase, r) }

// SimpleFold steps through the runes that differ from r only in case: it returns
// the next higher one, and from the highest goes back to the lowest.
func SimpleFold(r rune) rune {
	if next := irregularFold(r); next != -1 {
		return next
	}
	if lower := ToLower(r); lower != r {
		return lower
	}
	return ToUpper(r)
}
