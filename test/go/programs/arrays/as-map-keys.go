package main

import "fmt"

func main() {
	seen := map[[2]int]string{}
	key := [2]int{1, 23}
	seen[key] = "first"
	key[0], key[1] = 12, 3
	seen[key] = "second"
	words := map[[2]string]int{{"a,", "b"}: 1, {"a", ",b"}: 2}
	fmt.Println(seen, len(words), seen[[2]int{1, 23}])
}
