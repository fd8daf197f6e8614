// Seeded sequences of calls on small buffers, where the edge cases are.
package main

import (
	"bufio"
	"fmt"
	"hash/crc32"
	"io"
	"strings"
	"testing/iotest"
)

var state uint32 = 7

func pick(n int) int {
	state = state*1664525 + 1013904223
	return int(state>>16) % n
}

func sample() string {
	pieces := []string{"a", "word", " ", "\n", "\r\n", "\r", "é", "世", "\xff", "0123456789", "\u00a0", "\t"}
	text := ""
	for range pick(30) {
		text += pieces[pick(len(pieces))]
	}
	return text
}

func source(text string) io.Reader {
	same := func(r io.Reader) io.Reader { return r }
	wrappers := []func(io.Reader) io.Reader{same, iotest.OneByteReader, iotest.HalfReader, iotest.TimeoutReader}
	return wrappers[pick(len(wrappers))](strings.NewReader(text))
}

func reading(log io.Writer) {
	r := bufio.NewReaderSize(source(sample()), 16)
	show := func(results ...any) { fmt.Fprintln(log, results, r.Buffered()) }
	for range 20 {
		switch pick(10) {
		case 0:
			show(r.ReadByte())
		case 1:
			show(r.UnreadByte())
		case 2:
			show(r.ReadRune())
		case 3:
			show(r.UnreadRune())
		case 4:
			show(r.Peek(pick(20) - 1))
		case 5:
			show(r.Discard(pick(8) - 1))
		case 6:
			show(r.Read(make([]byte, pick(20))))
		case 7:
			show(r.ReadLine())
		case 8:
			show(r.ReadString('\n'))
		case 9:
			show(r.ReadSlice(' '))
		}
	}
}

type tap struct{ log io.Writer }

func (t tap) Write(p []byte) (int, error) {
	fmt.Fprintf(t.log, "<%q>\n", p)
	if pick(25) == 0 {
		return len(p) / 2, io.ErrClosedPipe
	}
	return len(p), nil
}

func writing(log io.Writer) {
	w := bufio.NewWriterSize(tap{log}, 8)
	show := func(results ...any) { fmt.Fprintln(log, results, w.Buffered(), w.Available()) }
	for range 12 {
		text := "abcdefghijklmnopqrst"[:pick(20)]
		switch pick(6) {
		case 0:
			show(w.Write([]byte(text)))
		case 1:
			show(w.WriteString(text))
		case 2:
			show(w.WriteByte('b'))
		case 3:
			show(w.WriteRune([]rune("aé世")[pick(3)]))
		case 4:
			show(w.Flush())
		case 5:
			show(w.ReadFrom(source(text)))
		}
	}
}

func scanning(log io.Writer) {
	s := bufio.NewScanner(source(sample()))
	s.Split([]bufio.SplitFunc{bufio.ScanLines, bufio.ScanWords, bufio.ScanRunes, bufio.ScanBytes}[pick(4)])
	s.Buffer(nil, 8+pick(40))
	for s.Scan() {
		fmt.Fprintf(log, "%q\n", s.Text())
	}
	fmt.Fprintln(log, s.Err())
}

func main() {
	for _, exercise := range []func(io.Writer){reading, writing, scanning} {
		for range 10 {
			log := crc32.NewIEEE()
			for range 20 {
				exercise(log)
			}
			fmt.Printf("%08x ", log.Sum32())
		}
		fmt.Println()
	}
}
