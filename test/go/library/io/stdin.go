// stdin: 3 Ada
// stdin: second line
// stdin: a,b,STOP,c
package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
)

func main() {
	var n int
	var name string
	fmt.Scanln(&n, &name)
	in := bufio.NewReader(os.Stdin)
	line, err := in.ReadString('\n')
	out := bufio.NewWriter(os.Stdout)
	fmt.Fprintf(out, "%d %s %q %v\n", n, name, line, err)

	fields := bufio.NewScanner(in)
	fields.Split(func(data []byte, atEOF bool) (int, []byte, error) {
		field, _, found := bytes.Cut(data, []byte(","))
		if string(field) == "STOP" {
			return 0, nil, bufio.ErrFinalToken
		}
		if !found {
			return 0, nil, nil
		}
		return len(field) + 1, field, nil
	})
	for fields.Scan() {
		fmt.Fprintln(out, fields.Text())
	}
	fmt.Println("unbuffered comes first", fields.Err())
	out.Flush()
	fmt.Fprintln(out, "never flushed")
}
