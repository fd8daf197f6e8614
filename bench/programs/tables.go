package main

import "fmt"

const mod = 1_000_000_007

func commonLength(a, b string) int {
	table := make([][]int, len(a)+1)
	for i := range table {
		table[i] = make([]int, len(b)+1)
	}
	for i := 1; i <= len(a); i++ {
		for j := 1; j <= len(b); j++ {
			if a[i-1] == b[j-1] {
				table[i][j] = table[i-1][j-1] + 1
			} else {
				table[i][j] = larger(table[i-1][j], table[i][j-1])
			}
		}
	}
	return table[len(a)][len(b)]
}

func partitions(n int) int {
	ways := make([]int, n+1)
	ways[0] = 1
	for part := 1; part <= n; part++ {
		for sum := part; sum <= n; sum++ {
			ways[sum] = (ways[sum] + ways[sum-part]) % mod
		}
	}
	return ways[n]
}

func text(n, seed int) string {
	b := make([]byte, n)
	for i := range b {
		seed = (seed*1103515245 + 12345) % 2147483648
		b[i] = byte('a' + seed>>16%4)
	}
	return string(b)
}

func larger(a, b int) int {
	if a > b {
		return a
	}
	return b
}

func main() {
	fmt.Println(commonLength(text(2500, 1), text(2500, 2)), partitions(7000))
}
