package main

import "fmt"

const (
	huge  = 1 << 200
	third = 1.0 / 3
	tiny  = 1e-400
)

func main() {
	fmt.Println(huge>>198, huge/(huge>>3), float64(huge), third*3 == 1, tiny*1e401)
	fmt.Println(7/2, 7/2.0, 7.0/2, -7%3, 1<<3.0, 'a'*1.0)
}
