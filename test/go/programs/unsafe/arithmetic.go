package main

import (
	"fmt"
	"reflect"
	"unsafe"
)

type point struct{ x, y int32 }

type shape struct {
	visible bool
	name    string
	corners [3]point
	scale   float64
}

func main() {
	primes := [5]int{2, 3, 5, 7, 11}
	first := unsafe.Pointer(&primes[0])
	for i := range uintptr(len(primes)) {
		fmt.Print(*(*int)(unsafe.Pointer(uintptr(first) + i*unsafe.Sizeof(primes[0]))), " ")
	}
	third := (*int)(unsafe.Add(first, 16))
	*third = 50
	fmt.Println(primes, third == &primes[2], unsafe.Add(unsafe.Pointer(third), -16) == unsafe.Pointer(&primes))

	var s shape
	inner := &s.corners[1].y
	fmt.Println(uintptr(unsafe.Pointer(inner)) - uintptr(unsafe.Pointer(&s)))
	*(*string)(unsafe.Add(unsafe.Pointer(&s), unsafe.Offsetof(s.name))) = "triangle"
	*(*float64)(unsafe.Pointer(uintptr(unsafe.Pointer(&s)) + unsafe.Offsetof(s.scale))) = 1.5
	*(*bool)(unsafe.Pointer(&s)) = true
	*(*int32)(unsafe.Add(unsafe.Pointer(inner), 4)) = 9
	whole := (*shape)(unsafe.Add(unsafe.Pointer(&s.corners), -int(unsafe.Offsetof(s.corners))))
	fmt.Println(s, whole == &s)

	points := make([]point, 1, 4)
	next := (*point)(unsafe.Add(unsafe.Pointer(&points[0]), unsafe.Sizeof(point{})))
	next.y = 4
	fmt.Println(points[:2], unsafe.Slice(next, 3), unsafe.SliceData(points) == &points[0])

	grid := [2][3]int{{1, 2, 3}, {4, 5, 6}}
	flat := unsafe.Slice(&grid[0][0], 6)
	flat[4] = 0
	fmt.Println(grid, append(flat[2:], 7), (*[1 << 20]int)(unsafe.Pointer(&grid))[1:4:4])

	field := reflect.ValueOf(&s).Elem().FieldByName("name")
	reflect.NewAt(field.Type(), unsafe.Pointer(field.UnsafeAddr())).Elem().SetString("reflected")
	fmt.Println(s.name, reflect.SliceAt(reflect.TypeFor[int](), first, 2))

	fmt.Println(unsafe.Pointer(uintptr(0)) == nil, unsafe.Add(nil, 32))
	for _, length := range []int{-1, 1} {
		func() {
			defer func() { fmt.Println(recover()) }()
			fmt.Println(unsafe.Slice((*int)(nil), length))
		}()
	}
	defer func() { fmt.Println(recover()) }()
	fmt.Println(*(*int)(unsafe.Add(nil, 32)))
}
