package main

import "fmt"

func add(a, b int) int { return a*10 + b }

func main() {
	ch := make(chan int)
	go func() {
		for n := 1; ; n++ {
			ch <- n
		}
	}()
	s := make([]int, 20)
	s[<-ch] = add(<-ch, <-ch) - <-ch
	if <-ch == 5 && <-ch == 0 || <-ch == 7 {
		fmt.Println(s[1], map[int]int{<-ch: <-ch})
	}
	for i := <-ch; i < 13; i = <-ch {
		fmt.Print(i, " ")
	}
	switch <-ch {
	case <-ch - 1:
		fmt.Println("consecutive")
	}
}
