// Rat and Float: arithmetic, rounding and text.
// include: ../seeded.shared.go
package main

import (
	"fmt"
	"math"
	"math/big"
)

func fraction() *big.Rat {
	return big.NewRat(random.Int63n(pick[int64](20, 1<<62))-10, 1+random.Int63n(pick[int64](10, 1<<40)))
}

func float() *big.Float {
	f := new(big.Float).SetPrec(pick[uint](3, 24, 53, 64, 200)).SetMode(big.RoundingMode(random.Intn(6)))
	if random.Intn(6) == 0 {
		return f.SetFloat64(pick(0, math.Copysign(0, -1), math.Inf(1), math.Inf(-1), 1e21, 100000))
	}
	return f.SetMantExp(f.SetRat(fraction()), pick(0, 0, 0, -60, 90, -1060))
}

func literal() string {
	return mix(5, "0", "1", "25", ".", "e", "e-", "p2", "0x", "_", "/", "-", "Inf")
}

func main() {
	check("Rat", 200, func() string {
		x, y := fraction(), fraction()
		return show(x, x.RatString(), x.FloatString(random.Intn(5)), x.Cmp(y), new(big.Rat).Add(x, y), new(big.Rat).Sub(x, y), new(big.Rat).Mul(x, y)) +
			show(x.Float64()) + show(x.Float32()) + show(x.FloatPrec()) + show(new(big.Rat).SetFloat64(random.NormFloat64())) + show(x.Quo(x, y))
	})
	check("Rat.SetString", 500, func() string { text := literal(); return text + show(new(big.Rat).SetString(text)) })
	for i, f := range []func(z, x, y *big.Float) *big.Float{(*big.Float).Add, (*big.Float).Sub, (*big.Float).Mul, (*big.Float).Quo} {
		check(fmt.Sprint("Float", i), 120, func() string {
			x, y, z := float(), float(), pick(float(), new(big.Float))
			return fmt.Sprintf("%x %x %d ", x, y, x.Cmp(y)) + show(f(z, x, y).Text('p', 0), z.Acc(), z.Prec())
		})
	}
	check("convert", 200, func() string {
		x := float()
		return show(x.Text('b', 0), x.IsInt(), x.MinPrec(), x.MantExp(nil)) + show(x.Float64()) + show(x.Float32()) + show(x.Int64()) + show(x.Int(nil))
	})
	check("Sqrt", 60, func() string { return fmt.Sprintf("%.50g", new(big.Float).SetPrec(200).Sqrt(float())) })
	check("Format", 500, func() string {
		format := "%" + pick("", "", "+", "-", "0", " ") + pick("", "20") + pick("", "", ".0", ".3", ".25") + pick("v", "g", "G", "e", "f", "x", "s")
		x := float()
		return fmt.Sprintf("%s %b ", format, x) + fmt.Sprintf(format, x)
	})
	check("Parse", 500, func() string { text := literal(); return text + show(new(big.Float).SetString(text)) })
}
