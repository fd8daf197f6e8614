package binary

import (
	"errors"
	"io"
	"math"
	"reflect"
)

var errShortBuffer = errors.New("buffer too small")

// Size returns how many bytes Write would produce for v, or -1 if v holds
// something without a fixed size, such as an int or a string.
func Size(v any) int { return sizeOfValue(reflect.Indirect(reflect.ValueOf(v))) }

func sizeOfValue(v reflect.Value) int {
	switch v.Kind() {
	case reflect.Invalid:
		return -1
	case reflect.Slice:
		return sizeOfMany(v.Type().Elem(), v.Len())
	}
	return sizeOfType(v.Type())
}

func sizeOfMany(t reflect.Type, count int) int {
	if size := sizeOfType(t); size >= 0 {
		return size * count
	}
	return -1
}

func sizeOfType(t reflect.Type) int {
	switch kind := t.Kind(); {
	case kind == reflect.Array:
		return sizeOfMany(t.Elem(), t.Len())
	case kind == reflect.Struct:
		total := 0
		for field := range t.Fields() {
			size := sizeOfType(field.Type)
			if size < 0 {
				return -1
			}
			total += size
		}
		return total
	case kind > reflect.Complex128, kind == reflect.Int, kind == reflect.Uint, kind == reflect.Uintptr:
		return -1
	}
	return int(t.Size())
}

// Write writes data, which must be of fixed size or a slice of such values, to w. Fields named _ become zeros.
func Write(w io.Writer, order ByteOrder, data any) error {
	encoded, err := encode("Write", order, data)
	if err == nil {
		_, err = w.Write(encoded)
	}
	return err
}

// Append is like Write, but appends to buf.
func Append(buf []byte, order ByteOrder, data any) ([]byte, error) {
	encoded, err := encode("Append", order, data)
	if err != nil {
		return nil, err
	}
	return append(buf, encoded...), nil
}

// Encode is like Write, but fills the start of buf and returns the number of bytes.
func Encode(buf []byte, order ByteOrder, data any) (int, error) {
	encoded, err := encode("Encode", order, data)
	if len(encoded) > len(buf) {
		return 0, errShortBuffer
	}
	return copy(buf, encoded), err
}

func encode(function string, order ByteOrder, data any) ([]byte, error) {
	size := Size(data)
	if size < 0 {
		return nil, errors.New("binary." + function + ": some values are not fixed-sized in type " + reflect.TypeOf(data).String())
	}
	encoded := make([]byte, size)
	t := tape{encoded, order}
	t.walk(reflect.Indirect(reflect.ValueOf(data)), t.write)
	return encoded, nil
}

// Read fills data, a pointer to a value of fixed size or a slice of such values, from r.
// The error is io.EOF only if no byte was read.
func Read(r io.Reader, order ByteOrder, data any) error {
	target, size, err := destination("Read", data)
	if err != nil {
		return err
	}
	t := tape{make([]byte, size), order}
	if _, err = io.ReadFull(r, t.rest); err == nil {
		t.walk(target, t.read)
	}
	return err
}

// Decode is like Read, but takes the bytes from the start of buf and returns how many it used.
func Decode(buf []byte, order ByteOrder, data any) (int, error) {
	target, size, err := destination("Decode", data)
	if err != nil {
		return 0, err
	}
	if size > len(buf) {
		return 0, errShortBuffer
	}
	t := tape{buf, order}
	t.walk(target, t.read)
	return size, nil
}

func destination(function string, data any) (target reflect.Value, size int, err error) {
	v := reflect.ValueOf(data)
	if size = Size(data); size < 0 || v.Kind() != reflect.Pointer && v.Kind() != reflect.Slice {
		err = errors.New("binary." + function + ": invalid type " + reflect.TypeOf(data).String())
	}
	return reflect.Indirect(v), size, err
}

// A tape is the bytes that are still to be written or read.
type tape struct {
	rest  []byte
	order ByteOrder
}

func (t *tape) take(size int) []byte {
	taken := t.rest[:size]
	t.rest = t.rest[size:]
	return taken
}

// walk hands each number and boolean in v to visit, with its size.
func (t *tape) walk(v reflect.Value, visit func(reflect.Value, int)) {
	switch v.Kind() {
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			t.walk(v.Index(i), visit)
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if field.Name == "_" {
				t.take(sizeOfType(field.Type))
			} else {
				t.walk(value, visit)
			}
		}
	default:
		visit(v, int(v.Type().Size()))
	}
}

func (t *tape) write(v reflect.Value, size int) {
	switch {
	case v.CanInt():
		t.putWord(uint64(v.Int()), size)
	case v.CanUint():
		t.putWord(v.Uint(), size)
	case v.CanFloat():
		t.putFloat(v.Float(), size)
	case v.CanComplex():
		t.putFloat(real(v.Complex()), size/2)
		t.putFloat(imag(v.Complex()), size/2)
	case v.Bool():
		t.putWord(1, size)
	default:
		t.putWord(0, size)
	}
}

func (t *tape) read(v reflect.Value, size int) {
	switch {
	case v.CanInt():
		v.SetInt(int64(t.word(size)))
	case v.CanUint():
		v.SetUint(t.word(size))
	case v.CanFloat():
		v.SetFloat(t.float(size))
	case v.CanComplex():
		v.SetComplex(complex(t.float(size/2), t.float(size/2)))
	default:
		v.SetBool(t.word(size) != 0)
	}
}

func (t *tape) putFloat(f float64, size int) {
	if size == 4 {
		t.putWord(uint64(math.Float32bits(float32(f))), size)
	} else {
		t.putWord(math.Float64bits(f), size)
	}
}

func (t *tape) float(size int) float64 {
	if size == 4 {
		return float64(math.Float32frombits(uint32(t.word(size))))
	}
	return math.Float64frombits(t.word(size))
}

func (t *tape) putWord(n uint64, size int) {
	switch b := t.take(size); size {
	case 1:
		b[0] = byte(n)
	case 2:
		t.order.PutUint16(b, uint16(n))
	case 4:
		t.order.PutUint32(b, uint32(n))
	default:
		t.order.PutUint64(b, n)
	}
}

func (t *tape) word(size int) uint64 {
	switch b := t.take(size); size {
	case 1:
		return uint64(b[0])
	case 2:
		return uint64(t.order.Uint16(b))
	case 4:
		return uint64(t.order.Uint32(b))
	default:
		return t.order.Uint64(b)
	}
}
