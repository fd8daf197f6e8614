package main

import (
	"bytes"
	"fmt"
	"strconv"
)

func main() {
	text := []rune("aaabccééé")
	var out bytes.Buffer
	for i, j := 0, 0; i < len(text); i = j {
		for j < len(text) && text[j] == text[i] {
			j++
		}
		out.WriteString(strconv.Itoa(j - i))
		out.WriteRune(text[i])
	}
	fmt.Println(out.String(), out.Len(), &out)
}
