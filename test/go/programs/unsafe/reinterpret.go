package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"sync/atomic"
	"unsafe"
)

type private struct {
	id   int
	name string
}

type public struct {
	ID   int
	Name string
}

type packet struct {
	kind   uint8
	length uint16
	serial uint32
}

type node struct{ next *node }

func cast[To, From any](x From) To { return *(*To)(unsafe.Pointer(&x)) }

func main() {
	f := 1.5
	bits := (*uint64)(unsafe.Pointer(&f))
	fmt.Printf("%#x\n", *bits)
	*bits ^= 1 << 63
	fmt.Println(f, cast[int32](float32(-2)), cast[int8](uint8(200)), cast[uint64](int64(-1)), cast[byte](true))
	fmt.Println(cast[[2]float64](complex(1, 2)), cast[float32](uint32(0x7f800000)))

	n := uint32(0x01020304)
	parts := (*[4]byte)(unsafe.Pointer(&n))
	parts[3] = 0xff
	fmt.Printf("%v %#x %v\n", *parts, n, binary.LittleEndian.Uint32(parts[:]) == n)
	fmt.Println(parts == (*[4]byte)(unsafe.Pointer(&n)), &parts[0] == (*byte)(unsafe.Pointer(&n)))
	*parts = [4]byte{1}
	fmt.Println(n, bytes.Contains(parts[:], []byte{1, 0}), unsafe.Pointer(parts) == unsafe.Pointer(&n))

	hidden := private{1, "ann"}
	shown := (*public)(unsafe.Pointer(&hidden))
	shown.Name += "a"
	fmt.Printf("%+v %+v %v %v\n", hidden, shown, &shown.ID == &hidden.id, *shown == public{1, "anna"})
	fmt.Println(fmt.Sprintf("%p", shown) == fmt.Sprintf("%p", &hidden))
	*shown = public{2, "bo"}
	fmt.Println(hidden, cast[[]public]([]private{hidden, {3, "cy"}}))

	wire := []byte{7, 0, 0x34, 0x12, 1, 0, 0, 0}
	header := (*packet)(unsafe.Pointer(&wire[0]))
	header.serial++
	fmt.Println(*header, wire)
	var received packet
	copy(unsafe.Slice((*byte)(unsafe.Pointer(&received)), unsafe.Sizeof(received)), wire)
	fmt.Println(received)

	words := []uint16{3, 1, 2, 0}
	pairs := unsafe.Slice((*uint32)(unsafe.Pointer(unsafe.SliceData(words))), 2)
	slices.Sort(pairs)
	fmt.Println(pairs, words)

	var head node
	tail := &node{}
	swapped := atomic.CompareAndSwapPointer((*unsafe.Pointer)(unsafe.Pointer(&head.next)), nil, unsafe.Pointer(tail))
	fmt.Println(swapped, head.next == tail, cast[uintptr](tail) == uintptr(unsafe.Pointer(tail)))
}
