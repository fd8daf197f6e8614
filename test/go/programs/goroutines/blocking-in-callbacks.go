package main

import (
	"fmt"
	"sort"
	"strconv"
	"strings"
	"time"
)

type remote chan string

func (r remote) String() string { return <-r }

func main() {
	r := make(remote)
	go func() {
		for i := 0; ; i++ {
			r <- "v" + strconv.Itoa(i)
		}
	}()
	fmt.Printf("%v %s\n", r, []remote{r, r})
	s := []int{3, 1, 2}
	sort.Slice(s, func(i, j int) bool { <-r; return s[i] < s[j] })
	fmt.Println(s, strings.Map(func(c rune) rune { time.Sleep(time.Microsecond); return c + 1 }, "HAL"))
}
