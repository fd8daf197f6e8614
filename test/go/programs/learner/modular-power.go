package main

import "fmt"

const modulus = 1_000_000_007

func power(base, exp int) int {
	result := 1
	for ; exp > 0; exp >>= 1 {
		if exp&1 == 1 {
			result = result * base % modulus
		}
		base = base * base % modulus
	}
	return result
}

func main() {
	inverse := power(123456789, modulus-2)
	fmt.Println(power(2, 1e18), inverse, inverse*123456789%modulus)
}
