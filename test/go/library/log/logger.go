package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"regexp"
)

func helper(l *log.Logger) { l.Output(2, "names the caller") }

func main() {
	var out bytes.Buffer
	for _, flags := range []int{0, log.LstdFlags, log.Lmicroseconds | log.LUTC, log.Ldate | log.Lmsgprefix} {
		log.New(&out, "app: ", flags).Print("a", 1, 2)
	}
	fmt.Print(regexp.MustCompile(`\d\d`).ReplaceAllString(out.String(), "##"))

	l := log.New(os.Stdout, "", log.Lshortfile)
	l.Printf("%d\n", 1)
	l.Println()
	helper(l)

	fmt.Println(log.Flags(), log.Writer() == os.Stderr, log.Default().Prefix() == "")
	log.SetFlags(log.Lshortfile | log.Lmsgprefix)
	log.SetPrefix("> ")
	defer fmt.Println("Fatal skips this")
	func() {
		defer func() { fmt.Printf("%q\n", recover()) }()
		log.Panicln("bad", 1)
	}()
	log.Fatalf("fatal: %v", os.ErrNotExist)
}
