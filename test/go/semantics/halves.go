package main

import (
	"encoding/json"
	"fmt"
	"math"
	"sort"
	"sync/atomic"
)

// Fields, package variables, parameters and results that are kept in halves, seen from everywhere that knows
// nothing of halves.

type source interface{ next() uint64 }

type generator struct {
	label string
	state uint64
	drift int64
	Seen  uint64
}

type tagged struct {
	label string `json:"label"`
	state uint64
	drift int64
	Seen  uint64
}

func (g *generator) next() uint64 {
	g.state += 0x9e3779b97f4a7c15
	g.drift = g.drift*6364136223846793005 - 1
	return finish(g.state, 31)
}

func finish(x uint64, by uint) uint64 { return (x ^ x>>by) * 0xbf58476d1ce4e5b9 }

type word uint64

func (w word) mixed(_ uint64, other word) word { return w ^ other<<7 }

type box[T any] struct{ state T }

func twice[T any](x T, salt uint64) (T, uint64) { return x, salt ^ salt<<40 }

func guarded(x uint64) (result uint64) {
	defer func() {
		if recover() != nil {
			result ^= x
		}
	}()
	result = x << 33
	p := &x
	*p++
	return result / (x & 1)
}

func rescue(x uint64) { fmt.Println(recover(), x) }

var seed uint64 = 1 << 63
var walk int64 = -5

func step() uint64 {
	seed ^= seed >> 7
	walk = walk*1103515245 + 12345
	return seed
}

func bitSet() {
	var words [3]uint64
	for i := range uint64(40) {
		at := finish(i, 7) % 192
		words[at/64] ^= 1<<(at%64) | uint64(uint8(i))<<(at%128)
		words[0] += finish(i, 9)/(1<<40) + finish(i, 9)/1 + finish(i, 9)/(1<<32) + 3<<i
	}
	fmt.Println(words)
}

func remainders() {
	values := []int{0, 1, -1, 7, 1<<31 - 1, -1 << 31, 1 << 32, 1000000006, -1 << 53, 1<<62 + 3, math.MinInt64, math.MaxInt64}
	var sum uint32
	for _, a := range values {
		for _, b := range values {
			for _, m := range values[1:] {
				for _, r := range []int{a * b % m, (a*b + m) % 1000000007, (a*a - b*b) % m, (a*1103515245 + b) % (1 << 31), (b - a*22695477) & 0x7fffffff,
					int((uint(a)*uint(b) + 1) % uint(m)), int(uint(a) * 1664525001 % 1024), min(a, b), max(a, b, m)} {
					for _, c := range fmt.Sprint(r, 1/float64(r) > 0) {
						sum = sum*31 + uint32(c)
					}
				}
			}
		}
	}
	fmt.Println(sum)
}

func main() {
	g := generator{label: "g", state: math.MaxUint64 - 3}
	var s source = &g
	method, plain := g.next, finish
	fmt.Println(g.next(), s.next(), method(), plain(1<<60, 3), (*generator).next(&g))
	fmt.Printf("%v %+v %#v\n", g, &g, tagged(g))
	text, _ := json.Marshal(g)
	fmt.Println(string(text))

	copied, p := g, &g.state
	*p ^= 1 << 55
	atomic.AddUint64(&g.state, 1<<63)
	fmt.Println(g == copied, g.state, copied.state, any(g) == any(copied), g.drift < 0, g.state > copied.state)
	g = copied
	fmt.Println(g == copied, *p, map[generator]int{g: 1}[copied])

	all := make([]generator, 4)
	for i := range all {
		all[i].state = step() * uint64(i)
	}
	sort.Slice(all, func(i, j int) bool { return all[i].state >= all[j].state })
	all[0].state, all[1].state = all[1].state, all[0].state^all[1].state
	fmt.Println(append(all, generator{}), seed, walk)

	fmt.Println(box[uint64]{1 << 63}, box[string]{"s"}, box[int64]{-1 << 60}, word(1<<63).mixed(0, 1<<50))
	fmt.Println(twice(seed, 1<<22))
	fmt.Println(guarded(1<<30), guarded(1<<30+1))

	state := uint64(88172645463325252)
	next := func() uint64 {
		state ^= state << 13
		return state
	}
	var later []func() uint64
	for x := next(); len(later) < 3; x ^= x << 9 {
		later = append(later, func() uint64 { return x })
	}
	fmt.Println(next(), state, later[0](), later[2]())
	remainders()
	bitSet()

	defer rescue(state)
	var none *generator
	none.next()
}
