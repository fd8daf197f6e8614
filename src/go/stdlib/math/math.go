package math

// Abs returns x without its sign. There is none for integers: write max(n, -n).
func Abs(x float64) float64

// Ceil rounds x up to a whole number.
func Ceil(x float64) float64

// Floor rounds x down to a whole number, so Floor(-1.5) is -2.
func Floor(x float64) float64

// Trunc drops the fraction of x, rounding towards zero.
func Trunc(x float64) float64

// Round rounds x to the nearest whole number, and halves away from zero.
func Round(x float64) float64

// RoundToEven rounds x to the nearest whole number, and halves to the even one.
func RoundToEven(x float64) float64

// Modf splits f into its whole part and its fraction, both with the sign of f.
func Modf(f float64) (integer float64, fractional float64)

// Mod is % for floats: the remainder of x/y, with the sign of x.
func Mod(x, y float64) float64

// Remainder returns x minus the nearest multiple of y, which may be negative.
func Remainder(x, y float64) float64

// Max returns the larger of two floats. The built-in max takes any ordered type.
func Max(x, y float64) float64

// Min returns the smaller of two floats. The built-in min takes any ordered type.
func Min(x, y float64) float64

// Dim returns x-y, or 0 if that is negative.
func Dim(x, y float64) float64

// Copysign returns f with the sign of its second argument.
func Copysign(f, sign float64) float64

// Signbit tells whether x is negative, counting negative zero.
func Signbit(x float64) bool

// Inf returns negative infinity if sign is negative, and otherwise positive infinity.
func Inf(sign int) float64

// IsInf tells whether f is infinite: positively if sign > 0, negatively if sign < 0, either way if it is 0.
func IsInf(f float64, sign int) bool

// NaN returns "not a number", which equals nothing, not even itself.
func NaN() float64

// IsNaN tells whether f is "not a number". Comparing with NaN() never works.
func IsNaN(f float64) (is bool)

// Float32bits returns the IEEE 754 bits of f.
func Float32bits(f float32) uint32

// Float32frombits returns the float32 whose IEEE 754 bits are b.
func Float32frombits(b uint32) float32

// Float64bits returns the IEEE 754 bits of f.
func Float64bits(f float64) uint64

// Float64frombits returns the float64 whose IEEE 754 bits are b.
func Float64frombits(b uint64) float64

// Frexp splits f into frac × 2**exp, where the size of frac is at least 0.5 and below 1.
func Frexp(f float64) (frac float64, exp int)

// Ldexp returns frac × 2**exp, undoing Frexp.
func Ldexp(frac float64, exp int) float64

// Logb returns the binary exponent of x.
func Logb(x float64) float64

// Ilogb returns the binary exponent of x as an int.
func Ilogb(x float64) int

// Nextafter returns the float64 next to x on the side of y.
func Nextafter(x, y float64) (r float64)

// Nextafter32 returns the float32 next to x on the side of y.
func Nextafter32(x, y float32) (r float32)

// FMA returns x*y + z, rounded only once.
func FMA(x, y, z float64) float64

// Sqrt returns the square root of x, or NaN if x is negative.
func Sqrt(x float64) float64

// Cbrt returns the cube root of x.
func Cbrt(x float64) float64

// Hypot returns Sqrt(p*p + q*q), without overflowing on the way.
func Hypot(p, q float64) float64

// Pow returns x to the power y. Go has no operator for this: ^ is exclusive or.
func Pow(x, y float64) float64

// Pow10 returns 10 to the power n.
func Pow10(n int) float64

// Exp returns E to the power x.
func Exp(x float64) float64

// Exp2 returns 2 to the power x.
func Exp2(x float64) float64

// Expm1 returns Exp(x) - 1, accurately even for x near 0.
func Expm1(x float64) float64

// Log returns the natural logarithm of x: -Inf for 0, and NaN for a negative x.
func Log(x float64) float64

// Log2 returns the logarithm of x to base 2.
func Log2(x float64) float64

// Log10 returns the logarithm of x to base 10.
func Log10(x float64) float64

// Log1p returns Log(1 + x), accurately even for x near 0.
func Log1p(x float64) float64

// Sin returns the sine of x, an angle in radians.
func Sin(x float64) float64

// Cos returns the cosine of x, an angle in radians.
func Cos(x float64) float64

// Tan returns the tangent of x, an angle in radians.
func Tan(x float64) float64

// Sincos returns both Sin(x) and Cos(x).
func Sincos(x float64) (sin, cos float64)

// Asin returns the angle in radians whose sine is x, or NaN outside -1 to 1.
func Asin(x float64) float64

// Acos returns the angle in radians whose cosine is x, or NaN outside -1 to 1.
func Acos(x float64) float64

// Atan returns the angle in radians whose tangent is x.
func Atan(x float64) float64

// Atan2 returns the angle of the point (x, y), from -Pi to Pi. Note that y comes first.
func Atan2(y, x float64) float64

// Sinh is the hyperbolic sine.
func Sinh(x float64) float64

// Cosh is the hyperbolic cosine.
func Cosh(x float64) float64

// Tanh is the hyperbolic tangent.
func Tanh(x float64) float64

// Asinh is the inverse of Sinh.
func Asinh(x float64) float64

// Acosh is the inverse of Cosh, and NaN below 1.
func Acosh(x float64) float64

// Atanh is the inverse of Tanh, and NaN outside -1 to 1.
func Atanh(x float64) float64

// Gamma extends the factorial to all numbers: Gamma(n+1) is n!.
func Gamma(x float64) float64

// Lgamma returns the natural logarithm of the size of Gamma(x), and its sign.
func Lgamma(x float64) (lgamma float64, sign int)

// Erf is the error function of statistics.
func Erf(x float64) float64

// Erfc returns 1 - Erf(x), accurately even for large x.
func Erfc(x float64) float64

// Erfinv is the inverse of Erf.
func Erfinv(x float64) float64

// Erfcinv is the inverse of Erfc.
func Erfcinv(x float64) float64

// J0 is the Bessel function of the first kind and order 0.
func J0(x float64) float64

// J1 is the Bessel function of the first kind and order 1.
func J1(x float64) float64

// Jn is the Bessel function of the first kind and order n.
func Jn(n int, x float64) float64

// Y0 is the Bessel function of the second kind and order 0.
func Y0(x float64) float64

// Y1 is the Bessel function of the second kind and order 1.
func Y1(x float64) float64

// Yn is the Bessel function of the second kind and order n.
func Yn(n int, x float64) float64
