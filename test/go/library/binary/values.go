package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
)

type header struct {
	Magic [2]byte
	Size  int32
	_     [3]byte
	Ratio float32
	Valid bool
	Total uint64
}

func main() {
	for _, order := range []binary.ByteOrder{binary.BigEndian, binary.LittleEndian} {
		var buffer bytes.Buffer
		fmt.Println(order, binary.Write(&buffer, order, header{Magic: [2]byte{'G', 'o'}, Size: -2, Ratio: 1.5, Valid: true, Total: math.MaxUint64 - 1}))
		fmt.Printf("% x %d\n", buffer.Bytes(), order.Uint32(buffer.Bytes()))
		var back header
		fmt.Println(binary.Read(&buffer, order, &back), binary.Read(&buffer, order, &back))
		fmt.Println(back)
	}
	fmt.Println(binary.Size([]int16{1, 2}), binary.Size(1), binary.BigEndian.AppendUint16(nil, 258))
	fmt.Println(binary.Write(new(bytes.Buffer), binary.BigEndian, 1))
	fmt.Println(binary.Read(new(bytes.Buffer), binary.BigEndian, header{}))
	fmt.Println(binary.Encode(make([]byte, 1), binary.BigEndian, uint16(1)))
	fmt.Println(binary.Decode([]byte{1}, binary.BigEndian, new(int)))

	for _, n := range []int64{0, -1, 300, math.MinInt64} {
		encoded := binary.AppendVarint(nil, n)
		back, size := binary.Varint(encoded)
		read, err := binary.ReadVarint(bytes.NewReader(encoded[:len(encoded)-1]))
		fmt.Println(encoded, back, size, read, err)
	}
	fmt.Println(binary.Uvarint(bytes.Repeat([]byte{0xff}, 11)))
}
