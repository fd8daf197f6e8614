// stdin: 3
// stdin: 1.5 2.5
// stdin: 8 oops
package main

import "fmt"

func main() {
	var n int
	fmt.Scan(&n)
	total := 0.0
	for range n + 1 {
		var x float64
		if _, err := fmt.Scan(&x); err != nil {
			fmt.Println("error:", err)
			break
		}
		total += x
	}
	fmt.Printf("mean %.2f\n", total/float64(n))
}
