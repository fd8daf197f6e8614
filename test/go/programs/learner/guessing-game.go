// stdin: 50
// stdin: ten
// stdin: 25
// stdin: 37
package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

func main() {
	reader := bufio.NewReader(os.Stdin)
	for tries := 1; ; tries++ {
		fmt.Print("guess: ")
		line, err := reader.ReadString('\n')
		if err != nil {
			return
		}
		guess, err := strconv.Atoi(strings.TrimSpace(line))
		if err != nil {
			fmt.Println(err)
		} else if guess > 37 {
			fmt.Println("lower")
		} else if guess < 37 {
			fmt.Println("higher")
		} else {
			fmt.Println("found in", tries)
			return
		}
	}
}
