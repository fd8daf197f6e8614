package main

import (
	"bytes"
	"crypto/hmac"
	"crypto/sha256"
	"crypto/sha512"
	"crypto/subtle"
	"fmt"
	"hash"
	"hash/adler32"
	"unique"
)

func main() {
	for _, length := range []int{0, 3, 111, 112, 128, 300} {
		data := bytes.Repeat([]byte{byte(200 + length)}, length)
		fmt.Printf("%x %x\n", sha512.Sum512(data), adler32.Checksum(data))
		for _, h := range []func() hash.Hash{sha256.New, sha512.New384, sha512.New512_224, sha512.New512_256} {
			mac := hmac.New(h, data)
			mac.Write(data)
			first := mac.Sum(nil)
			mac.Reset()
			fmt.Printf("%.12x %v %d\n", first, hmac.Equal(first, mac.Sum(nil)), subtle.ConstantTimeCompare(first, mac.Sum(nil)))
		}
	}
	fmt.Println(unique.Make("a") == unique.Make("a"), unique.Make(1) == unique.Make(2), unique.Make[any](1).Value())
}
