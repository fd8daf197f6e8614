package main

import "fmt"

func main() {
	zero := 0.0
	nan, inf := zero/zero, 1/zero
	fmt.Println(nan, inf, -inf, -zero, inf-inf, 0*inf)
	fmt.Println(nan == nan, nan != nan, nan < 1, !(nan >= 1), zero == -zero)
	fmt.Println(any(nan) == any(nan), [1]float64{nan} == [1]float64{nan}, struct{ f float64 }{zero} == struct{ f float64 }{-zero})
}
