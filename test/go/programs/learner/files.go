package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
)

func save(name string, lines ...string) (err error) {
	f, err := os.Create(name)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, f.Close()) }()
	w := bufio.NewWriter(f)
	for _, l := range lines {
		fmt.Fprintln(w, l)
	}
	return w.Flush()
}

func main() {
	fmt.Println(save("notes.txt", "one", "two"), save("missing/notes.txt"))
	data, err := os.ReadFile("notes.txt")
	fmt.Printf("%q %v\n", data, err)
}
