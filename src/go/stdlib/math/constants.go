// Package math has constants and functions for floating-point numbers. Nearly all
// take and return float64, so convert an int first: math.Sqrt(float64(n)).
package math

const (
	// E is the base of natural logarithms.
	E = 2.71828182845904523536028747135266249775724709369995957496696763
	// Pi is the ratio of a circle's circumference to its diameter.
	Pi = 3.14159265358979323846264338327950288419716939937510582097494459
	// Phi is the golden ratio.
	Phi = 1.61803398874989484820458683436563811772030917980576286213544862
	// Sqrt2 is the square root of 2.
	Sqrt2 = 1.41421356237309504880168872420969807856967187537694807317667974
	// SqrtE is the square root of E.
	SqrtE = 1.64872127070012814684865078781416357165377610071014801157507931
	// SqrtPi is the square root of Pi.
	SqrtPi = 1.77245385090551602729816748334114518279754945612238712821380779
	// SqrtPhi is the square root of Phi.
	SqrtPhi = 1.27201964951406896425242246173749149171560804184009624861664038
	// Ln2 is the natural logarithm of 2.
	Ln2 = 0.693147180559945309417232121458176568075500134360255254120680009
	// Log2E is the binary logarithm of E.
	Log2E = 1 / Ln2
	// Ln10 is the natural logarithm of 10.
	Ln10 = 2.30258509299404568401799145468436420760110148862877297603332790
	// Log10E is the decimal logarithm of E.
	Log10E = 1 / Ln10
)

const (
	// MaxFloat32 is the largest finite float32, about 3.4e38.
	MaxFloat32 = 0x1.fffffep127
	// SmallestNonzeroFloat32 is the smallest float32 above 0, about 1.4e-45.
	SmallestNonzeroFloat32 = 0x1p-149
	// MaxFloat64 is the largest finite float64, about 1.8e308.
	MaxFloat64 = 0x1.fffffffffffffp1023
	// SmallestNonzeroFloat64 is the smallest float64 above 0, about 4.9e-324.
	SmallestNonzeroFloat64 = 0x1p-1074
)

const (
	// MaxInt is the largest int on a 64-bit machine.
	MaxInt = 9223372036854775807
	// MinInt is the smallest int on a 64-bit machine.
	MinInt = -9223372036854775808
	// MaxUint is the largest uint on a 64-bit machine.
	MaxUint = 18446744073709551615
	// MaxInt8 is the largest int8.
	MaxInt8 = 127
	// MinInt8 is the smallest int8.
	MinInt8 = -128
	// MaxUint8 is the largest uint8.
	MaxUint8 = 255
	// MaxInt16 is the largest int16.
	MaxInt16 = 32767
	// MinInt16 is the smallest int16.
	MinInt16 = -32768
	// MaxUint16 is the largest uint16.
	MaxUint16 = 65535
	// MaxInt32 is the largest int32.
	MaxInt32 = 2147483647
	// MinInt32 is the smallest int32.
	MinInt32 = -2147483648
	// MaxUint32 is the largest uint32.
	MaxUint32 = 4294967295
	// MaxInt64 is the largest int64.
	MaxInt64 = 9223372036854775807
	// MinInt64 is the smallest int64.
	MinInt64 = -9223372036854775808
	// MaxUint64 is the largest uint64.
	MaxUint64 = 18446744073709551615
)
