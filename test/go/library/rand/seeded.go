// Seeded generators give Go's own sequences.
// include: ../seeded.shared.go
package main

import (
	"fmt"
	"math/rand"
	v2 "math/rand/v2"
)

type counter struct{ n int64 }

func (c *counter) Seed(seed int64) { c.n = seed }
func (c *counter) Int63() int64    { c.n = (c.n*6364136223846793005 + 1) & (1<<63 - 1); return c.n }

func main() {
	for _, r := range []*rand.Rand{rand.New(rand.NewSource(42)), rand.New(rand.NewSource(0)), rand.New(rand.NewSource(-1 << 62)), rand.New(&counter{})} {
		zipf := rand.NewZipf(r, 1.5, 2, 100)
		check("v1", 60, func() string {
			letters, noise := []rune("abcdefg"), make([]byte, 5)
			r.Shuffle(len(letters), func(i, j int) { letters[i], letters[j] = letters[j], letters[i] })
			r.Read(noise)
			return show(r.Int(), r.Intn(100), r.Intn(1<<30+1), r.Intn(1<<62+1), r.Int31n(64), r.Uint32(), r.Uint64(), r.Float64(), r.Float32(),
				r.Perm(5), string(letters), noise, zipf.Uint64())
		})
	}
	check("normal", 4000, func() string { return show(random.NormFloat64(), random.ExpFloat64()) })

	pcg, chacha := v2.NewPCG(1, 2), v2.NewChaCha8([32]byte([]byte("a seed of exactly thirty-two b's")))
	for _, r := range []*v2.Rand{v2.New(pcg), v2.New(chacha)} {
		zipf := v2.NewZipf(r, 2, 1, 50)
		check("v2", 100, func() string {
			return show(r.Int(), r.Int32(), r.Uint32(), r.IntN(100), r.Int32N(8), r.Uint64N(1<<63+1), r.Float64(), r.Float32(), r.Perm(5),
				r.NormFloat64(), r.ExpFloat64(), zipf.Uint64())
		})
	}
	check("state", 150, func() string {
		noise := make([]byte, random.Intn(20))
		chacha.Read(noise)
		saved, _ := chacha.MarshalBinary()
		*chacha = v2.ChaCha8{}
		return show(noise, saved, chacha.UnmarshalBinary(saved), pcg.UnmarshalBinary(saved)) + show(pcg.MarshalBinary())
	})

	faces := map[int]bool{}
	for range 500 {
		faces[rand.Intn(3)], faces[10+v2.IntN(3)], faces[20+int(v2.N[uint8](2))], faces[30+int(2*rand.Float64())] = true, true, true, true
	}
	fmt.Println(faces)
	rand.Seed(1)
	first := rand.Int()
	rand.Seed(1)
	fmt.Println("Seed repeats:", first == rand.Int())
	fmt.Println(attempt(func() string { return show(rand.Intn(0)) }), attempt(func() string { return show(v2.N(-1)) }))
}
