package main

import (
	"crypto/md5"
	"crypto/sha1"
	"encoding/base32"
	"fmt"
	"log/slog"
)

func main() {
	for n := range 8 {
		for _, enc := range []*base32.Encoding{base32.StdEncoding, base32.HexEncoding.WithPadding(base32.NoPadding)} {
			text := enc.EncodeToString([]byte("\xffgo\x00\x81er")[:n])
			data, err := enc.DecodeString(text + "\n")
			fmt.Println(text, data, err, enc.EncodedLen(n), enc.DecodedLen(3*n))
		}
	}
	fmt.Println(base32.StdEncoding.DecodeString("MZXW6YTBOi======"))
	fmt.Printf("%T %T %T\n", md5.New(), sha1.New(), slog.Default().Handler())
}
