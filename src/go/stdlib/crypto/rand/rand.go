// Package rand gives random bytes for keys and tokens. In this bot they follow from
// the run's seed, so never use them as real secrets.
package rand

import (
	"errors"
	"internal/sched"
	"io"
	"math/big"
)

// Reader is an endless stream of random bytes.
var Reader io.Reader = new(reader)

type reader struct{}

func (*reader) Read(b []byte) (int, error) {
	for i := range b {
		b[i] = byte(sched.Random())
	}
	return len(b), nil
}

// Read fills b from Reader. It never returns an error.
func Read(b []byte) (n int, err error) {
	if n, err = io.ReadFull(Reader, b); err != nil {
		sched.Fatal("crypto/rand: failed to read random data (see https://go.dev/issue/66821): " + err.Error())
	}
	return n, nil
}

// Text returns 26 random capital letters and digits, enough for a token or password.
func Text() string {
	var text [26]byte
	Read(text[:])
	for i, b := range text {
		text[i] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"[b%32]
	}
	return string(text[:])
}

func readBits(source io.Reader, count int) (*big.Int, error) {
	drawn := make([]byte, (count+7)/8)
	if _, err := io.ReadFull(source, drawn); err != nil {
		return nil, err
	}
	if count%8 != 0 {
		drawn[0] %= 1 << (count % 8)
	}
	return new(big.Int).SetBytes(drawn), nil
}

// Int returns a random number from 0 to max-1, drawn from rand. It panics unless max is positive.
func Int(rand io.Reader, max *big.Int) (n *big.Int, err error) {
	if max.Sign() <= 0 {
		panic("crypto/rand: argument to Int is <= 0")
	}
	count := new(big.Int).Sub(max, big.NewInt(1)).BitLen()
	for {
		if n, err = readBits(rand, count); err != nil || n.Cmp(max) < 0 {
			return n, err
		}
	}
}

// Prime returns a random number of that many bits which is almost certainly prime. Since Go 1.26, r is ignored.
func Prime(r io.Reader, bits int) (*big.Int, error) {
	if bits < 2 {
		return nil, errors.New("crypto/rand: prime size must be at least 2-bit")
	}
	for {
		n, _ := readBits(new(reader), bits)
		if n.SetBit(n, bits-1, 1).SetBit(n, bits-2, 1).SetBit(n, 0, 1).ProbablyPrime(20) {
			return n, nil
		}
	}
}
