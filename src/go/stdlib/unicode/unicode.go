// Package unicode tells what kind of character a rune is, and changes its case.
package unicode

const (
	// MaxRune is the highest code point.
	MaxRune = '\U0010FFFF'
	// ReplacementChar stands in for an invalid code point.
	ReplacementChar = '\uFFFD'
	// MaxASCII is the highest ASCII character.
	MaxASCII = '\u007F'
	// MaxLatin1 is the highest Latin-1 character.
	MaxLatin1 = '\u00FF'
)

// RangeTable is a set of runes, as sorted ranges that do not overlap.
type RangeTable struct {
	// R16 holds the ranges below 0x10000.
	R16 []Range16
	// R32 holds the ranges from 0x10000 on.
	R32 []Range32
	// LatinOffset is how many ranges of R16 lie wholly within Latin-1.
	LatinOffset int
}

// Range16 is every Stride-th rune from Lo to Hi, both included, below 0x10000.
type Range16 struct {
	Lo     uint16
	Hi     uint16
	Stride uint16
}

// Range32 is every Stride-th rune from Lo to Hi, both included, from 0x10000 on.
type Range32 struct {
	Lo     uint32
	Hi     uint32
	Stride uint32
}

// table returns a table that unpacks itself on first use.
func table(name string) *RangeTable

var (
	// Digit is the set of decimal digits of all scripts, category Nd.
	Digit = Nd
	// Letter is the set of letters, category L.
	Letter = L
	// Lower is the set of lower-case letters, category Ll.
	Lower = Ll
	// Mark is the set of combining marks, category M.
	Mark = M
	// Number is the set of characters that stand for numbers, category N.
	Number = N
	// Other is the set of control, format and other special code points, category C.
	Other = C
	// Punct is the set of punctuation, category P.
	Punct = P
	// Space is the set of separators, category Z. It has no tab or newline.
	Space = Z
	// Symbol is the set of symbols, category S.
	Symbol = S
	// Title is the set of title-case letters, category Lt.
	Title = Lt
	// Upper is the set of upper-case letters, category Lu.
	Upper = Lu
	// GraphicRanges lists the categories that IsGraphic accepts.
	GraphicRanges = []*RangeTable{L, M, N, P, S, Zs}
	// PrintRanges lists the categories that IsPrint accepts, besides the ASCII space.
	PrintRanges = []*RangeTable{L, M, N, P, S}
)

func (r Range16) bounds() (lo, hi, stride rune) { return rune(r.Lo), rune(r.Hi), rune(r.Stride) }
func (r Range32) bounds() (lo, hi, stride rune) { return rune(r.Lo), rune(r.Hi), rune(r.Stride) }

// locate returns the index of the range that holds r, or -1.
func locate[R interface{ bounds() (lo, hi, stride rune) }](ranges []R, r rune) int {
	for first, end := 0, len(ranges); first < end; {
		middle := (first + end) / 2
		switch lo, hi, stride := ranges[middle].bounds(); {
		case r < lo:
			end = middle
		case r > hi:
			first = middle + 1
		case (r-lo)%stride == 0:
			return middle
		default:
			return -1
		}
	}
	return -1
}

// Is tells whether r is in the table, as in Is(Han, r).
func Is(rangeTab *RangeTable, r rune) bool {
	if r <= 0xFFFF && locate(rangeTab.R16, r) != -1 {
		return true
	}
	return locate(rangeTab.R32, r) != -1
}

// In tells whether r is in any of the tables.
func In(r rune, ranges ...*RangeTable) bool {
	for len(ranges) > 0 && !Is(ranges[0], r) {
		ranges = ranges[1:]
	}
	return len(ranges) > 0
}

// IsOneOf is In with the tables in a slice.
func IsOneOf(ranges []*RangeTable, r rune) bool { return In(r, ranges...) }

// IsUpper tells whether r is an upper-case letter.
func IsUpper(r rune) bool { return 'A' <= r && r <= 'Z' || r > MaxASCII && Is(Lu, r) }

// IsLower tells whether r is a lower-case letter.
func IsLower(r rune) bool { return 'a' <= r && r <= 'z' || r > MaxASCII && Is(Ll, r) }

// IsTitle tells whether r is one of the few title-case letters, such as 'ǅ'.
func IsTitle(r rune) bool { return r > MaxASCII && Is(Lt, r) }

// IsLetter tells whether r is a letter of any script.
func IsLetter(r rune) bool { return 'a' <= r|0x20 && r|0x20 <= 'z' || r > MaxASCII && Is(L, r) }

// IsDigit tells whether r is a decimal digit of any script, not only '0' to '9'.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' || r > MaxASCII && Is(Nd, r) }

// IsNumber tells whether r stands for a number: a digit, or a character such as '½' or 'Ⅷ'.
func IsNumber(r rune) bool { return '0' <= r && r <= '9' || r > MaxASCII && Is(N, r) }

// IsMark tells whether r is a combining mark, such as a separate accent.
func IsMark(r rune) bool { return r > MaxASCII && Is(M, r) }

// IsPunct tells whether r is punctuation. Characters such as '+' and '$' are symbols instead.
func IsPunct(r rune) bool { return Is(P, r) }

// IsSymbol tells whether r is a symbol: mathematical, currency, emoji and the like.
func IsSymbol(r rune) bool { return Is(S, r) }

// IsControl tells whether r is a control character, such as a newline or escape.
func IsControl(r rune) bool { return 0 <= r && r < ' ' || MaxASCII <= r && r < 0xA0 }

// IsSpace tells whether r is white space: a space, tab or newline, or one of Unicode's others.
func IsSpace(r rune) bool {
	return r == ' ' || '\t' <= r && r <= '\r' || r > MaxASCII && Is(White_Space, r)
}

// IsPrint tells whether r is a letter, mark, number, punctuation, symbol or the ASCII space.
func IsPrint(r rune) bool { return ' ' <= r && r <= '~' || r > MaxASCII && In(r, PrintRanges...) }

// IsGraphic is IsPrint, but accepts Unicode's other spaces too.
func IsGraphic(r rune) bool { return IsPrint(r) || Is(Zs, r) }
