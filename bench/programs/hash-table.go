package main

import "fmt"

type generator struct{ state uint64 }

func (g *generator) next() uint64 {
	g.state += 0x9e3779b97f4a7c15
	z := g.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

type set struct {
	slots []uint64
	size  int
}

func (s *set) add(key uint64) {
	mask := uint64(len(s.slots) - 1)
	for i := key & mask; s.slots[i] != key; i = (i + 1) & mask {
		if s.slots[i] == 0 {
			s.slots[i] = key
			s.size++
			return
		}
	}
}

func main() {
	total := 0
	for round := 0; round < 10; round++ {
		s := set{slots: make([]uint64, 1<<18)}
		for pass := 0; pass < 3; pass++ {
			g := generator{uint64(round)}
			for i := 0; i < 150000; i++ {
				s.add(g.next())
			}
		}
		total += s.size
	}
	fmt.Println(total)
}
