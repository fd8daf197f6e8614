package main

import (
	"fmt"
	"io"
	"os"
	"strings"
)

type rot13 struct{ r io.Reader }

func (r rot13) Read(p []byte) (int, error) {
	n, err := r.r.Read(p)
	for i, c := range p[:n] {
		if lower := c | 0x20; 'a' <= lower && lower <= 'z' {
			p[i] = c - lower + 'a' + (lower-'a'+13)%26
		}
	}
	return n, err
}

func main() {
	n, err := io.Copy(os.Stdout, rot13{strings.NewReader("Tbcuref qvt qrrc!\n")})
	fmt.Println(n, err)
}
