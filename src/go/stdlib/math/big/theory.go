package big

// MulRange sets z to the product of the integers from a to b, so MulRange(1, n) is n factorial.
func (z *Int) MulRange(a, b int64) *Int { return z.become(product(a, b)) }

// product splits the range in halves, since multiplying numbers of like size is cheapest.
func product(from, to int64) number {
	switch {
	case from > to:
		return one
	case from == to:
		return fromInt64(from)
	case from <= 0 && to >= 0:
		return nil
	}
	middle := from + (to-from)/2
	return mul(product(from, middle), product(middle+1, to))
}

// Binomial sets z to the number of ways to choose k things out of n.
func (z *Int) Binomial(n, k int64) *Int {
	if k > n {
		return z.become(nil)
	}
	k = min(k, n-k)
	return z.become(quo(product(n-k+1, n), product(1, k)))
}

// Exp sets z to x to the power y, modulo m unless m is nil or 0. With a negative y it
// returns nil if x has no inverse modulo m.
func (z *Int) Exp(x, y, m *Int) *Int {
	switch {
	case (m == nil || m.Sign() == 0) && y.neg:
		return z.become(one)
	case m == nil || m.Sign() == 0:
		return z.become(power(x.value(), y.value()))
	case y.neg:
		if x = new(Int).ModInverse(x, m); x == nil {
			return nil
		}
	}
	return z.become(powerMod(mod(x.value(), m.value()), abs(y.value()), abs(m.value())))
}

// Sqrt sets z to the square root of x, rounded down. It panics if x is negative.
func (z *Int) Sqrt(x *Int) *Int {
	if x.neg {
		panic("square root of negative number")
	}
	return z.become(squareRoot(x.value()))
}

// euclid returns the greatest common divisor of a and b, and the factor of a in their sum that gives it.
func euclid(a, b number) (divisor, factor number) {
	factor = fromInt64(int64(sign(a)))
	var nextFactor number
	for a, b = abs(a), abs(b); sign(b) != 0; {
		times := quo(a, b)
		a, b = b, sub(a, mul(times, b))
		factor, nextFactor = nextFactor, sub(factor, mul(times, nextFactor))
	}
	return a, factor
}

// GCD sets z to the greatest common divisor of a and b. Unless they are nil, it sets x and y so that z = a*x + b*y.
func (z *Int) GCD(x, y, a, b *Int) *Int {
	first, second := a.value(), b.value()
	if x == nil && y == nil {
		return z.become(gcd(first, second))
	}
	divisor, factor := euclid(first, second)
	if x != nil {
		x.become(factor)
	}
	if y != nil && sign(second) == 0 {
		y.become(nil)
	} else if y != nil {
		y.become(quo(sub(divisor, mul(first, factor)), second))
	}
	return z.become(divisor)
}

// ModInverse sets z so that z*g leaves 1 modulo n. If there is no such number, it returns nil.
func (z *Int) ModInverse(g, n *Int) *Int {
	divisor, factor := euclid(g.value(), n.value())
	if compare(divisor, one) != 0 {
		return nil
	}
	return z.become(mod(factor, n.value()))
}

// ProbablyPrime tells whether x is prime. It is exact below 2**64; above, a higher n makes a wrong yes less likely.
func (x *Int) ProbablyPrime(n int) bool {
	if n < 0 {
		panic("negative n for ProbablyPrime")
	}
	return isPrime(x.value(), n)
}

// Jacobi returns the Jacobi symbol of x over the odd number y: +1, -1 or 0.
func Jacobi(x, y *Int) int {
	if !isOdd(y.value()) {
		panic("big: invalid 2nd argument to Int.Jacobi: need odd integer but got " + y.String())
	}
	symbol := 1
	if x.neg && y.neg {
		symbol = -1
	}
	top, bottom := x.value(), abs(y.value())
	for top = mod(top, bottom); sign(top) != 0; top, bottom = mod(bottom, top), top {
		twos := trailingZeros(top)
		top = shift(top, -twos)
		residue := lowInt64(bottom) & 7
		twoIsNoSquare := twos%2 == 1 && (residue == 3 || residue == 5)
		reciprocityFlips := residue%4 == 3 && lowInt64(top)&3 == 3
		if twoIsNoSquare != reciprocityFlips {
			symbol = -symbol
		}
	}
	if compare(bottom, one) != 0 {
		return 0
	}
	return symbol
}

// ModSqrt sets z to a square root of x modulo the odd prime p. If there is none, it returns nil.
func (z *Int) ModSqrt(x, p *Int) *Int {
	switch Jacobi(x, p) {
	case -1:
		return nil
	case 0:
		return z.become(nil)
	}
	prime := p.value()
	square := mod(x.value(), prime)
	times := func(a, b number) number { return mod(mul(a, b), prime) }
	if p.Int64()&7 == 5 {
		// Atkin's formula.
		double := shift(square, 1)
		v := powerMod(double, shift(prime, -3), prime)
		return z.become(times(times(square, v), sub(times(double, times(v, v)), one)))
	}
	// The method of Tonelli and Shanks.
	twos := trailingZeros(sub(prime, one))
	odd := shift(prime, -twos)
	nonSquare := NewInt(2)
	for Jacobi(nonSquare, p) != -1 {
		nonSquare.become(add(nonSquare.value(), one))
	}
	root, fault := powerMod(square, shift(add(odd, one), -1), prime), powerMod(square, odd, prime)
	for fix := powerMod(nonSquare.value(), odd, prime); twos > 1; twos, fix = twos-1, times(fix, fix) {
		if compare(powerMod(fault, shift(one, twos-2), prime), one) != 0 {
			root, fault = times(root, fix), times(fault, times(fix, fix))
		}
	}
	return z.become(root)
}
