package main

import (
	"fmt"
	"hash/maphash"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/mail"
	"strings"
)

func main() {
	for _, s := range []string{" a.b+c@d.e ", "Ann Lee <a@b>", "<a@b>", "", "bad", "bad.example", "a@", "@b.c", "two words", "a b@c.d"} {
		fmt.Println(mail.ParseAddress(s))
	}

	outgoing, _ := http.NewRequest("PUT", "http://example.org/a?b", strings.NewReader("y"))
	for _, r := range []*http.Request{httptest.NewRequest("POST", "/a", strings.NewReader("x")), httptest.NewRequest("GET", "http://example.org/", nil), outgoing} {
		r.Header.Add("accept", "*/*")
		dump, err := httputil.DumpRequest(r, true)
		left, _ := io.ReadAll(r.Body)
		fmt.Printf("%q %v %q\n", dump, err, left)
	}

	var h maphash.Hash
	h.WriteString("g")
	h.WriteByte('o')
	seen := map[uint64]bool{}
	for i := range 1000 {
		seen[maphash.String(h.Seed(), fmt.Sprint(i))] = true
	}
	fmt.Println(h.Sum64() == maphash.Bytes(h.Seed(), []byte("go")), h.Sum64() == maphash.String(maphash.MakeSeed(), "go"), len(seen), h.Sum(nil)[0] == byte(h.Sum64()))
}
