package main

import "fmt"

type Celsius float64
type Count uint8

func (c Celsius) String() string { return fmt.Sprintf("%.1f°C", float64(c)) }

func main() {
	boil := Celsius(100)
	n := Count(250)
	n += 10
	fmt.Println(boil/3, float64(boil), n)
	fmt.Printf("%T %v %g %d %T\n", boil*2, boil, boil, n, n<<1)
}
