package main

import (
	"fmt"
	"math"
	"os"
	"strconv"
)

var state uint32

// main prints one line for each call of the program's trial, so that a difference stays on its line.
func main() {
	seed, err := strconv.ParseUint(os.Args[1], 10, 31)
	if err != nil {
		panic(err)
	}
	state = uint32(seed)*2 + 1
	for range trials {
		line := strconv.QuoteToASCII(trial())
		fmt.Println(line[1 : len(line)-1])
	}
}

func random() uint32 {
	state ^= state << 13
	state ^= state >> 17
	state ^= state << 5
	return state
}

func below(n int) int { return int(random()>>4) % n }

func oneIn(n int) bool { return below(n) == 0 }

func pick[T any](choices ...T) T { return choices[below(len(choices))] }

// several joins up to most picks.
func several(most int, choices ...string) string {
	text := ""
	for range below(most + 1) {
		text += pick(choices...)
	}
	return text
}

// damage deletes, inserts or replaces a little of text, or cuts it short.
func damage(text string, insertions ...string) string {
	at := below(len(text) + 1)
	if oneIn(5) {
		return text[:at]
	}
	return text[:at] + several(1, insertions...) + text[min(at+below(2), len(text)):]
}

func anyBits() uint64 { return uint64(random())<<32 | uint64(random()) }

func anyInt() int64 {
	if oneIn(4) {
		return pick[int64](1, -1)<<below(64) - int64(below(2))
	}
	return int64(anyBits()) >> below(64)
}

func anyFloat() float64 {
	switch below(7) {
	case 0:
		return math.Float64frombits(anyBits())
	case 1:
		return float64(math.Float32frombits(random()))
	case 2:
		return math.Ldexp(pick(1.0, -1.0), below(2100)-1076)
	case 3:
		// Few bits, so that rounding often meets a tie.
		return math.Ldexp(float64(below(4000)-2000), -below(12))
	case 4:
		return pick(0, math.Copysign(0, -1), math.Inf(1), math.Inf(-1), math.NaN(), math.MaxFloat64, 1e21, 1e20, 1e6, 1e-4, 1e-7)
	case 5:
		return float64(anyInt())
	}
	return float64(below(2000000)-1000000) / pick(1.0, 10, 100, 1e3, 1e5, 1e9)
}

func anyRune() rune { return rune(below(pick(0x80, 0x100, 0x3100, 0x20000, 0x120000))) }

func anyString() string {
	if oneIn(5) {
		return string([]rune{anyRune(), anyRune()})
	}
	return several(5, "a", "Go", " ", "\n", "\t", "\"", "'", "`", "\\", "é", "世", "😀", "\xff", "\xe2\x82", "\x00", "\x7f", "\b", "<", "&", "\u2028", "\ufffd", "\ufeff")
}
