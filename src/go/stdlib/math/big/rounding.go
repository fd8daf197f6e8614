package big

import "strconv"

// RoundingMode says how a Float's result is fitted to its precision.
type RoundingMode byte

const (
	// ToNearestEven rounds to the nearest value, and halves to the even one. It is the default.
	ToNearestEven RoundingMode = iota
	// ToNearestAway rounds to the nearest value, and halves away from zero.
	ToNearestAway
	// ToZero cuts off what does not fit.
	ToZero
	// AwayFromZero rounds to the next larger size.
	AwayFromZero
	// ToNegativeInf rounds down.
	ToNegativeInf
	// ToPositiveInf rounds up.
	ToPositiveInf
)

// String returns the name of the mode's constant.
func (i RoundingMode) String() string {
	if i > ToPositiveInf {
		return "RoundingMode(" + strconv.Itoa(int(i)) + ")"
	}
	return [...]string{"ToNearestEven", "ToNearestAway", "ToZero", "AwayFromZero", "ToNegativeInf", "ToPositiveInf"}[i]
}

// Accuracy says on which side of the true value a rounded one lies.
type Accuracy int8

const (
	// Below means that the result is less than the true value.
	Below Accuracy = -1
	// Exact means that nothing was lost.
	Exact Accuracy = 0
	// Above means that the result is greater than the true value.
	Above Accuracy = +1
)

// String returns the name of the accuracy's constant.
func (i Accuracy) String() string {
	if i < Below || i > Above {
		return "Accuracy(" + strconv.Itoa(int(i)) + ")"
	}
	return [...]string{"Below", "Exact", "Above"}[i-Below]
}

// divide returns x / y, rounded.
func (mode RoundingMode) divide(x, y number) (number, Accuracy) {
	quotient, left := quo(x, y), rem(x, y)
	direction, pastHalf := sign(left), compare(shift(abs(left), 1), y)
	var away bool
	switch mode {
	case ToNearestEven:
		away = pastHalf > 0 || pastHalf == 0 && isOdd(quotient)
	case ToNearestAway:
		away = pastHalf >= 0
	case AwayFromZero:
		away = true
	case ToNegativeInf:
		away = direction < 0
	case ToPositiveInf:
		away = direction > 0
	}
	if away {
		return add(quotient, fromInt64(int64(direction))), Accuracy(direction)
	}
	return quotient, Accuracy(-direction)
}

// divide returns x / y for a positive y, as a mantissa of more than prec+1 bits whose
// last is set if anything was left over. That rounds as the exact quotient would.
func divide(x, y number, prec int) (mantissa number, twos int) {
	extra := max(prec+2+bitLen(y)-bitLen(x), 0)
	x = shift(x, extra)
	return add(shift(quo(x, y), 1), fromInt64(int64(sign(rem(x, y))))), -extra - 1
}
