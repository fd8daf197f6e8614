package main

import "fmt"

func main() {
	fmt.Println([...]int{5: 1, 2, 1: 9}, []string{2: "c", 0: "a"}, [4]bool{1: true}, len([...]byte{'z': 1}))
	fmt.Printf("%T %v\n", [...][2]int{{1}, {1: 2}}, *[]*[2]int{{3, 4}}[0])
}
