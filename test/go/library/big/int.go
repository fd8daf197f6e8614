// Integers of any size: arithmetic, number theory and text.
// include: ../seeded.shared.go
package main

import (
	"crypto/rand"
	"fmt"
	"math/big"
)

func number() *big.Int {
	n := new(big.Int).Rand(random, new(big.Int).Lsh(big.NewInt(1), pick[uint](1, 4, 30, 64, 150)))
	if random.Intn(3) == 0 {
		n.Neg(n)
	}
	return n
}

func main() {
	for i, f := range []func(z, x, y *big.Int) *big.Int{(*big.Int).Add, (*big.Int).Sub, (*big.Int).Mul, (*big.Int).Quo, (*big.Int).Rem,
		(*big.Int).Div, (*big.Int).Mod, (*big.Int).And, (*big.Int).AndNot, (*big.Int).Or, (*big.Int).Xor} {
		check(fmt.Sprint("binary", i), 60, func() string { x, y := number(), number(); return show(x, y, x.Cmp(y), f(x, x, y)) })
	}
	check("parts", 150, func() string {
		x, i := number(), random.Intn(70)
		return show(x, *x, x.Int64(), x.Uint64(), x.IsInt64(), x.IsUint64(), x.BitLen(), x.TrailingZeroBits(), x.Bit(i), x.Bytes(), x.Bits(),
			new(big.Int).SetBit(x, i, uint(i%2)), new(big.Int).Rsh(x, uint(i)), new(big.Int).SetBytes(x.Bytes()), x.Text(2+i%61)) +
			show(x.Float64()) + show(x.GobEncode()) + show(x.Sqrt(x))
	})
	check("GCD", 150, func() string {
		a, b, x, y := number(), number(), new(big.Int), new(big.Int)
		// Go can leave a factor as -0, which arithmetic clears.
		return show(a, b, new(big.Int).GCD(x, y, a, b), x.Add(x, x), y.Add(y, y))
	})
	check("Exp", 150, func() string {
		x, y, m := number(), big.NewInt(random.Int63n(12)-3), number()
		if y.Sign() < 0 {
			x.Abs(x) // Go gets the sign of a negative number's inverse wrong.
		}
		return show(x, y, m, new(big.Int).Exp(x, y, m), new(big.Int).Exp(x, y, nil))
	})
	check("primes", 200, func() string {
		x, p := number(), big.NewInt(pick[int64](7, 13, 17, 97, 65537, 998244353))
		return show(x, p, x.ProbablyPrime(5), new(big.Int).ModSqrt(x, p), new(big.Int).ModInverse(x, p)) + show(big.Jacobi(x, number()))
	})
	check("ranges", 60, func() string {
		a, b := random.Int63n(40)-5, random.Int63n(40)-5
		return show(a, b, new(big.Int).MulRange(a, b), new(big.Int).Binomial(a, b))
	})
	check("Format", 400, func() string {
		format := "%" + mix(2, "+", "-", "#", " ", "0") + pick("", "8", "30") + pick("", "", ".0", ".12") + pick("d", "v", "s", "x", "X", "o", "O", "b", "f")
		return format + fmt.Sprintf(format, number())
	})
	check("SetString", 600, func() string {
		text, base := mix(4, "0", "1", "7", "9", "0x", "0b", "f", "Z", "_", "-", "+"), pick(0, 0, 10, 16, 62)
		return show(text, base) + show(new(big.Int).SetString(text, base))
	})
	var a, b big.Int
	fmt.Println(fmt.Sscan("123456789012345678901234567890 -0x1f", &a, &b))
	fmt.Println(&a, &b, (*big.Int)(nil), big.Int{})

	prime, _ := rand.Prime(rand.Reader, 96)
	below, _ := rand.Int(rand.Reader, prime)
	fmt.Println(prime.BitLen(), prime.ProbablyPrime(10), below.Cmp(prime), len(rand.Text()))
	fmt.Println(rand.Int(random, &a))
}
