package main

import (
	"fmt"
	"math/bits"
)

type BitSet [2]uint64

func (b *BitSet) Add(n int)     { b[n/64] |= 1 << (n % 64) }
func (b BitSet) Has(n int) bool { return b[n/64]>>(n%64)&1 == 1 }

func main() {
	var b BitSet
	for _, n := range []int{0, 31, 32, 63, 64, 127} {
		b.Add(n)
	}
	fmt.Printf("%#x %v %v %d\n", b, b.Has(63), b.Has(62), bits.OnesCount64(b[0]))
}
