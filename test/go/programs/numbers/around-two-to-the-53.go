package main

import "fmt"

func main() {
	x := 1<<53 - 2
	for range 5 {
		fmt.Println(x, x+x, x*3, -x-1, x/3, x%10, x == 1<<53, float64(x))
		x++
	}
	big := 1 << 60
	fmt.Println(big-(big-7), big/big, big>>58 == 4, map[int]string{7: "seven"}[big-(big-7)])
	fmt.Println(94906267*x/x, x*x, 3037000500*(x>>22))
}
