// Each hash, on input of every length around its block size, written in pieces.
// include: ../seeded.shared.go
package main

import (
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"encoding"
	"fmt"
	"hash"
	"hash/crc32"
	"hash/fnv"
)

func main() {
	data := make([]byte, 140)
	random.Read(data)
	for i, h := range []hash.Hash{md5.New(), sha1.New(), sha256.New(), sha256.New224(), fnv.New32(), fnv.New32a(), fnv.New64(), fnv.New64a(),
		fnv.New128(), fnv.New128a(), crc32.NewIEEE(), crc32.New(crc32.MakeTable(crc32.Castagnoli))} {
		length := -1
		check(fmt.Sprint("hash", i), len(data), func() string {
			length++
			h.Reset()
			h.Write(data[:length/3])
			early := h.Sum([]byte("x"))
			h.Write(data[length/3 : length])
			return fmt.Sprintf("%x %x %d %d", early, h.Sum(nil), h.Size(), h.BlockSize())
		})
	}
	fmt.Printf("%x %x %x %x\n", md5.Sum(data), sha1.Sum(data), sha256.Sum256(data), sha256.Sum224(data))
	short, long, saved := fnv.New32a(), fnv.New64a(), sha256.New()
	for _, h := range []hash.Hash{short, long, saved} {
		h.Write(data)
	}
	fmt.Println(short.Sum32(), long.Sum64())
	fmt.Println(saved.(encoding.BinaryMarshaler).MarshalBinary())
}
