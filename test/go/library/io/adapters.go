package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/ioutil"
	"os"
	"strings"
	"testing/iotest"
)

type stingy struct{ n int }

func (s stingy) Write(p []byte) (int, error) { return s.n, nil }

func all(r io.Reader) string {
	data, err := io.ReadAll(r)
	return fmt.Sprintf("%q %v", data, err)
}

func main() {
	text := strings.NewReader
	buf := make([]byte, 4)
	for _, s := range []string{"", "ab", "abcd", "abcdef"} {
		fmt.Println(io.ReadFull(iotest.OneByteReader(text(s)), buf))
		fmt.Println(io.ReadAtLeast(iotest.DataErrReader(text(s)), buf, 2))
		fmt.Println(io.CopyN(io.Discard, text(s), 4))
	}
	fmt.Println(io.ReadAtLeast(text("x"), buf, 5))
	for _, n := range []int{-1, 1, 9} {
		fmt.Println(io.Copy(stingy{n}, iotest.HalfReader(text("abc"))))
		fmt.Println(io.MultiWriter(io.Discard, stingy{n}).Write([]byte("abc")))
	}
	var seen bytes.Buffer
	fmt.Println(all(io.TeeReader(io.LimitReader(io.MultiReader(text("ab"), text(""), text("cdef")), 5), &seen)), &seen)
	fmt.Println(all(io.MultiReader(text("a"), iotest.ErrReader(errors.New("broken")))))
	fmt.Println(all(iotest.TimeoutReader(text("abc"))), len(all(text(strings.Repeat("x", 5000)))))
	fmt.Println(io.WriteString(iotest.TruncateWriter(os.Stdout, 3), "abcdef"))

	section := io.NewSectionReader(text("0123456789"), 2, 5)
	fmt.Println(section.ReadAt(buf, 3))
	for _, seek := range [][2]int{{1, 0}, {1, 1}, {-1, 2}, {-9, 1}, {0, 7}, {9, 0}} {
		at, err := section.Seek(int64(seek[0]), seek[1])
		fmt.Println(at, err, all(section))
	}
	fmt.Printf("%T %T %T\n", io.NopCloser(text("")), ioutil.NopCloser(section), io.EOF)

	r, w := io.Pipe()
	done := make(chan string)
	go func() {
		n, err := w.Write([]byte("hello"))
		m, again := w.Write([]byte("and more"))
		done <- fmt.Sprint(n, err, m, again)
	}()
	for range 3 {
		n, err := r.Read(buf)
		fmt.Printf("%q %v\n", buf[:n], err)
	}
	r.CloseWithError(errors.New("enough"))
	fmt.Println(<-done, all(r))

	r, w = io.Pipe()
	go func() {
		fmt.Fprint(w, "partial")
		w.CloseWithError(io.ErrUnexpectedEOF)
	}()
	fmt.Println(all(r))
	fmt.Println(w.Write(nil))
}
