// Builder, Buffer and the two Readers under random sequences of calls.
// include: ../seeded.shared.go
package main

import (
	"bytes"
	"fmt"
	"io"
	"strings"
)

type reader interface {
	io.ReadSeeker
	io.ReaderAt
	io.RuneScanner
	io.ByteScanner
	io.WriterTo
	Len() int
}

func text() string { return strings.Repeat(mix(4, "a", "é", "\n", "世", "\xff"), pick(1, 1, 1, 30)) }

func step(r reader) string {
	p := make([]byte, random.Intn(4))
	switch random.Intn(16) / 2 {
	case 0:
		return show(r.Read(p))
	case 1:
		return show(r.ReadAt(p, int64(random.Intn(20)-2)))
	case 2:
		return show(r.ReadRune())
	case 3:
		return show(r.UnreadRune())
	case 4:
		return show(r.ReadByte())
	case 5:
		return show(r.UnreadByte())
	case 6:
		return show(r.Seek(int64(random.Intn(12)-6), random.Intn(4)))
	}
	return show(r.WriteTo(io.Discard))
}

func main() {
	for _, r := range []reader{strings.NewReader("héllo, \xff世界"), bytes.NewReader([]byte("héllo, \xff世界"))} {
		check("Reader", 400, func() string { return step(r) + show(r.Len()) })
	}

	var b bytes.Buffer
	check("Buffer", 1500, func() string {
		return pick(
			func() string { return show(b.WriteString(text())) },
			func() string { return show(b.WriteRune(pick[rune]('a', '世', -1))) },
			func() string { return show(b.WriteByte('x')) },
			func() string { return show(b.Read(make([]byte, random.Intn(40)))) },
			func() string { return show(b.ReadRune()) },
			func() string { return show(b.ReadByte()) },
			func() string { return show(b.UnreadRune()) },
			func() string { return show(b.UnreadByte()) },
			func() string { return show(b.ReadString('\n')) },
			func() string { return show(b.Next(random.Intn(5))) },
			func() string { return show(b.Peek(random.Intn(5))) },
			func() string { b.Truncate(random.Intn(30) - 1); return "" },
			func() string { b.Grow(random.Intn(100) - 1); return "" },
			func() string { b = bytes.Buffer{}; return "" },
			func() string { return show(b.ReadFrom(strings.NewReader(text()))) },
		)() + show(b.Len(), b.Cap(), b.String())
	})

	var sb strings.Builder
	check("Builder", 400, func() string {
		pick(
			func() { sb.WriteString(text()) }, func() { sb.WriteString(text()) }, func() { sb.WriteByte(0xfe) },
			func() { sb.WriteRune('世') }, func() { sb.Grow(random.Intn(50) - 1) }, func() { fmt.Fprint(&sb, 12) },
			func() { sb.Write([]byte(text())) },
		)()
		if sb.Len() > 4000 {
			sb.Reset()
		}
		return show(sb.Len(), sb.Cap(), sb.String())
	})

	var first strings.Builder
	fmt.Printf("%v %+v\n", first, b)
	first.WriteString("hi")
	second := first
	first.WriteString("!")
	fmt.Println(second.String(), first.String(), strings.HasSuffix(fmt.Sprint(first), " [104 105 33]}"))
	fmt.Println(attempt(func() string { return show(second.WriteString("x")) }))
	fmt.Printf("%+v\n", strings.NewReader("abc"))
}
