// Package binary converts between numbers and bytes, in a fixed size or as varints.
package binary

// ByteOrder reads and writes unsigned integers at the start of a slice.
type ByteOrder interface {
	Uint16([]byte) uint16
	Uint32([]byte) uint32
	Uint64([]byte) uint64
	PutUint16([]byte, uint16)
	PutUint32([]byte, uint32)
	PutUint64([]byte, uint64)
	String() string
}

// AppendByteOrder appends unsigned integers to a slice.
type AppendByteOrder interface {
	AppendUint16([]byte, uint16) []byte
	AppendUint32([]byte, uint32) []byte
	AppendUint64([]byte, uint64) []byte
	String() string
}

// LittleEndian puts the least significant byte first.
var LittleEndian littleEndian

// BigEndian puts the most significant byte first, as network protocols do.
var BigEndian bigEndian

// NativeEndian is the machine's order, which on amd64 is little-endian.
var NativeEndian nativeEndian

// Each method touches its last byte first, so that a short slice panics with the index that Go reports.

type littleEndian struct{}

func (littleEndian) String() string   { return "LittleEndian" }
func (littleEndian) GoString() string { return "binary.LittleEndian" }

func (littleEndian) Uint16(b []byte) uint16 { return uint16(b[1])<<8 | uint16(b[0]) }

func (littleEndian) Uint32(b []byte) uint32 {
	return uint32(b[3])<<24 | uint32(b[2])<<16 | uint32(b[1])<<8 | uint32(b[0])
}

func (o littleEndian) Uint64(b []byte) uint64 {
	_ = b[7]
	return uint64(o.Uint32(b[4:]))<<32 + uint64(o.Uint32(b))
}

func (littleEndian) PutUint16(b []byte, v uint16) { b[1], b[0] = byte(v>>8), byte(v) }

func (littleEndian) PutUint32(b []byte, v uint32) {
	b[3], b[2], b[1], b[0] = byte(v>>24), byte(v>>16), byte(v>>8), byte(v)
}

func (o littleEndian) PutUint64(b []byte, v uint64) {
	_ = b[7]
	o.PutUint32(b, uint32(v))
	o.PutUint32(b[4:], uint32(v>>32))
}

func (o littleEndian) AppendUint16(b []byte, v uint16) []byte { return put(b, 2, o.PutUint16, v) }
func (o littleEndian) AppendUint32(b []byte, v uint32) []byte { return put(b, 4, o.PutUint32, v) }
func (o littleEndian) AppendUint64(b []byte, v uint64) []byte { return put(b, 8, o.PutUint64, v) }

type bigEndian struct{}

func (bigEndian) String() string   { return "BigEndian" }
func (bigEndian) GoString() string { return "binary.BigEndian" }

func (bigEndian) Uint16(b []byte) uint16 { return uint16(b[1]) | uint16(b[0])<<8 }

func (bigEndian) Uint32(b []byte) uint32 {
	return uint32(b[3]) | uint32(b[2])<<8 | uint32(b[1])<<16 | uint32(b[0])<<24
}

func (o bigEndian) Uint64(b []byte) uint64 {
	_ = b[7]
	return uint64(o.Uint32(b))<<32 + uint64(o.Uint32(b[4:]))
}

func (bigEndian) PutUint16(b []byte, v uint16) { b[1], b[0] = byte(v), byte(v>>8) }

func (bigEndian) PutUint32(b []byte, v uint32) {
	b[3], b[2], b[1], b[0] = byte(v), byte(v>>8), byte(v>>16), byte(v>>24)
}

func (o bigEndian) PutUint64(b []byte, v uint64) {
	_ = b[7]
	o.PutUint32(b, uint32(v>>32))
	o.PutUint32(b[4:], uint32(v))
}

func (o bigEndian) AppendUint16(b []byte, v uint16) []byte { return put(b, 2, o.PutUint16, v) }
func (o bigEndian) AppendUint32(b []byte, v uint32) []byte { return put(b, 4, o.PutUint32, v) }
func (o bigEndian) AppendUint64(b []byte, v uint64) []byte { return put(b, 8, o.PutUint64, v) }

type nativeEndian struct{ littleEndian }

func (nativeEndian) String() string   { return "NativeEndian" }
func (nativeEndian) GoString() string { return "binary.NativeEndian" }

// put lengthens b by size bytes and has store fill them.
func put[T any](b []byte, size int, store func([]byte, T), v T) []byte {
	b = append(b, "\x00\x00\x00\x00\x00\x00\x00\x00"[:size]...)
	store(b[len(b)-size:], v)
	return b
}
