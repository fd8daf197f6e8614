package main

import "fmt"

func collatz(n int) (steps int) {
again:
	if n == 1 {
		goto done
	}
	steps++
	if n%2 == 0 {
		n /= 2
		goto again
	}
	n = 3*n + 1
	goto again
done:
	return
}

func main() {
	var fs []func() int
	i := 0
top:
	v := i * i
	fs = append(fs, func() int { return v })
	for {
		if i++; i < 3 {
			goto top
		}
		break
	}
	fmt.Println(collatz(27), fs[0](), fs[1](), fs[2]())
}
