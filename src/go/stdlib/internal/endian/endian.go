// Package endian reads and writes fixed-width numbers, for packages that must not pay for encoding/binary.
package endian

// Big32 reads four bytes of b from at, the most significant first.
func Big32(b []byte, at int) uint32 {
	return uint32(b[at])<<24 | uint32(b[at+1])<<16 | uint32(b[at+2])<<8 | uint32(b[at+3])
}

// Little32 reads four bytes of b from at, the least significant first.
func Little32(b []byte, at int) uint32 {
	return uint32(b[at+3])<<24 | uint32(b[at+2])<<16 | uint32(b[at+1])<<8 | uint32(b[at])
}

// Big64 reads eight bytes of b from at, the most significant first.
func Big64(b []byte, at int) uint64 { return uint64(Big32(b, at))<<32 | uint64(Big32(b, at+4)) }

// AppendBig32 adds n to b, the most significant byte first.
func AppendBig32(b []byte, n uint32) []byte {
	return append(b, byte(n>>24), byte(n>>16), byte(n>>8), byte(n))
}

// AppendLittle32 adds n to b, the least significant byte first.
func AppendLittle32(b []byte, n uint32) []byte {
	return append(b, byte(n), byte(n>>8), byte(n>>16), byte(n>>24))
}

// AppendBig64 adds n to b, the most significant byte first.
func AppendBig64(b []byte, n uint64) []byte {
	return AppendBig32(AppendBig32(b, uint32(n>>32)), uint32(n))
}
