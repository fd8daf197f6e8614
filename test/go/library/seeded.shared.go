// Helpers for programs that put a package through many seeded cases.
package main

import (
	"fmt"
	"hash/crc32"
	"math/rand"
)

var random = rand.New(rand.NewSource(1))

// check prints the first results of a seeded case in full, and a checksum of them all.
func check(name string, rounds int, result func() string) {
	var sum uint32
	for round := range rounds {
		text := attempt(result)
		if round < 2 {
			fmt.Printf("%s: %.150q\n", name, text)
		}
		sum = crc32.Update(sum, crc32.IEEETable, []byte(text))
	}
	fmt.Printf("%s: %08x\n", name, sum)
}

func attempt(result func() string) (text string) {
	defer func() {
		if problem := recover(); problem != nil {
			text = fmt.Sprint("panic: ", problem)
		}
	}()
	return result()
}

func show(values ...any) string  { return fmt.Sprintln(values...) }
func pick[T any](choices ...T) T { return choices[random.Intn(len(choices))] }

func mix(most int, pieces ...string) (text string) {
	for range random.Intn(most + 1) {
		text += pick(pieces...)
	}
	return text
}
