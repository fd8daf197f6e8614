package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"sort"
)

type counting struct {
	io.Writer
	n int
}

func (c *counting) Write(p []byte) (int, error) {
	c.n += len(p)
	return c.Writer.Write(bytes.ToUpper(p))
}

type reversed struct{ sort.Interface }

func (r reversed) Less(i, j int) bool { return r.Interface.Less(j, i) }

func main() {
	c := &counting{Writer: os.Stdout}
	s := []int{2, 3, 1}
	sort.Sort(reversed{sort.IntSlice(s)})
	fmt.Fprintln(c, "sorted", s)
	fmt.Println(c.n)
}
