package main

import (
	"fmt"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("app: ")
	defer fmt.Println("never")
	if _, err := os.Open("absent.txt"); err != nil {
		log.Fatal(err)
	}
}
