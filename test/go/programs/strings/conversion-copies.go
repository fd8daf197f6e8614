package main

import "fmt"

type Text string
type Bytes []byte

func main() {
	s := "hello"
	b := []byte(s)
	b[0] = 'j'
	t := string(b)
	b[1] = 'a'
	fmt.Println(s, t, Text(Bytes(b)), string(append(b[:2], "zz"...)), copy(b, "xy"), string(b))
	fmt.Println([]byte("") == nil, string([]byte(nil)) == "", []rune(Text("hé")))
}
