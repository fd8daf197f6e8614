package main

import "fmt"

func main() {
	a := []int{0, 1, 2, 3, 4, 5}
	b := a[1:3:4]
	b = append(b, 30)
	b = append(b, 40)
	b[0] = 10
	fmt.Println(a, b, cap(a[2:]), cap(a[2:2:2]), a[6:], a[1:2][:4])
}
