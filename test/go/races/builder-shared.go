package main

import (
	"fmt"
	"strings"
	"sync"
	"time"
)

func main() {
	var b strings.Builder
	var wg sync.WaitGroup
	wg.Go(func() {
		b.WriteString("a")
	})
	wg.Go(func() {
		time.Sleep(5 * time.Millisecond)
		b.WriteString("b")
	})
	wg.Wait()
	fmt.Println(b.Len())
}
