// Package subtle compares and selects secrets. Under Go the time taken gives nothing away; here only the results match.
package subtle

func bit(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// ConstantTimeCompare returns 1 if x and y hold the same bytes, or else 0.
func ConstantTimeCompare(x, y []byte) int { return bit(string(x) == string(y)) }

// ConstantTimeByteEq returns 1 if x == y, or else 0.
func ConstantTimeByteEq(x, y uint8) int { return bit(x == y) }

// ConstantTimeEq returns 1 if x == y, or else 0.
func ConstantTimeEq(x, y int32) int { return bit(x == y) }

// ConstantTimeLessOrEq returns 1 if x <= y, or else 0.
func ConstantTimeLessOrEq(x, y int) int { return bit(x <= y) }

// ConstantTimeSelect returns x if v is 1, and y if v is 0.
func ConstantTimeSelect(v, x, y int) int {
	if v == 0 {
		return y
	}
	return x
}
