package main

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math"
	"math/bits"
	"math/rand"
	"reflect"
	"slices"
	"sort"
	"sync"
	"sync/atomic"
)

// Arrays of uint64 in a program that hashes, seen from everywhere that knows nothing of halves.

var edges = []uint64{0, 1, 1<<31 - 1, 1 << 31, 1<<32 - 1, 1 << 32, 1<<53 - 1, 1 << 53, 1<<63 - 1, 1 << 63, math.MaxUint64}

func mix(z uint64) uint64 {
	z = (z ^ z>>31) * 0xd6e8feb86659fd93
	return z ^ z>>29 + 0x51
}

func digest(values ...uint64) (h uint64) {
	for _, v := range values {
		h = mix(h ^ v)
	}
	return
}

func filled(n int) (values []uint64) {
	for i := range n {
		values = append(values, mix(uint64(i))>>(i%64))
	}
	return
}

func try(name string, f func()) {
	defer func() { fmt.Println(name, recover()) }()
	f()
}

type word uint64

type board struct {
	Rows  [3]uint64
	Words []word
}

func values() {
	a := [3]uint64{1 << 63, 2: 5}
	b := a
	b[1] |= 1 << 60
	p := &a
	q := &a[2]
	*p = b
	*q <<= 61
	fmt.Println(a, b, a == b, any(a) == any(*p), q == &p[2], map[[3]uint64]int{a: 1, b: 2}[b])
	a[0], a[1], a[2] = a[2], a[0], a[1]
	for i, v := range a {
		a[2] = 7
		fmt.Print(i, v, " ")
	}
	sparse := [40]uint64{3: 1 << 62, 39: 9}
	grid := make([][2]uint64, 2, 3)
	grid[1][1]--
	grid = append(grid[:3], grid[1])
	grid[3][0] = mix(4)
	var deep [2][2][2]uint64
	deep[1][0][1] = ^deep[0][0][0]
	fmt.Println(digest(sparse[:]...), grid, deep)
}

func moves(n int) {
	s := filled(n)
	fmt.Print(len(s), cap(s), digest(s...), " ")
	copy(s[1:], s)
	copy(s, s[2:])
	clear(s[3:5])
	s = append(s[:2], s[3:]...)
	s = append(s, s[0], s[1]*s[2])
	view := (*[3]uint64)(s[2:])
	view[1] = math.MaxUint64 - 1
	s[4] = 1 << 55
	whole := [3]uint64(s[2:])
	fmt.Print(*view, whole == *view, &view[1] == &s[3], " ")
	slices.Sort(view[:])
	slices.Sort(s[5:])
	fmt.Print(digest(s...), " ")
	sort.Slice(s[1:], func(i, j int) bool { return s[i+1] > s[j+1] })
	s = slices.Insert(slices.Compact(slices.Clone(s)), 2, edges...)
	slices.Reverse(s)
	fmt.Println(digest(s...), slices.Max(s), slices.Index(s, 1<<53), slices.Contains(s, 1<<31))
}

func library() {
	b := board{[3]uint64{1, 1 << 53, math.MaxUint64}, []word{1 << 40, 3}}
	text, _ := json.Marshal(b)
	var back board
	fmt.Println(json.Unmarshal(text, &back), string(text), reflect.DeepEqual(b, back))
	back.Words[0] <<= 23
	back.Words = append(back.Words, b.Words...)
	copy(b.Words, back.Words)
	fmt.Printf("%x %#v %T\n", back, b, b.Words[0])

	var buffer bytes.Buffer
	binary.Write(&buffer, binary.BigEndian, edges)
	read := make([]uint64, len(edges))
	fmt.Println(binary.Read(&buffer, binary.BigEndian, read), slices.Equal(read, edges))
	v := reflect.ValueOf(read)
	v.Index(0).SetUint(1 << 63)
	reflect.Copy(v.Slice(1, 4), v)
	fmt.Println(reflect.Append(v, v.Index(10)).Interface())
	fmt.Sscan("18446744073709551614", &read[0])
	rand.New(rand.NewSource(1)).Shuffle(len(read), reflect.Swapper(read))
	var group sync.WaitGroup
	for range 3 {
		group.Go(func() { atomic.AddUint64(&read[1], 1<<62) })
	}
	group.Wait()
	fmt.Println(read)
}

func pair() (uint64, uint64) { return 1<<64 - 3, 1<<63 + 5 }

func counting() {
	all := append(filled(70), edges...)
	var h uint64
	for _, x := range all {
		h = digest(h, uint64(bits.OnesCount64(x)), uint64(bits.Len64(x)), uint64(bits.LeadingZeros64(x)), uint64(bits.TrailingZeros64(x)))
		h = digest(h, x%1_000_000_007, x%3, x%(1<<40+1), uint64((int64(x)*0x7fffffffffffffff)%1_000_003))
		for _, y := range all {
			hi, lo := bits.Mul64(x, y)
			h = digest(h, hi, lo)
		}
	}
	fmt.Println(h, bits.TrailingZeros64(0), bits.Len64(0), bits.OnesCount64(1<<64-1))
	fmt.Println(bits.Mul64(pair()))
	change := func() int { h = 1; return 0 }
	fmt.Println(bits.Len64(h), change(), bits.Len64(h))
}

func main() {
	values()
	for _, n := range []int{9, 100, 20000} {
		moves(n)
	}
	library()
	counting()
	var none *[2]uint64
	s, at := filled(2), 2
	try("read", func() { fmt.Println(s[at]) })
	try("write", func() { s[at-3] |= 1 })
	try("value first", func() { s[at] = s[at+1] })
	try("nil read", func() { fmt.Println(none[1]) })
	try("nil write", func() { none[1] = 3 })
	try("nil copy", func() { *none = [2]uint64{} })
	try("nil range", func() {
		for _, v := range none {
			fmt.Println(v)
		}
	})
}
