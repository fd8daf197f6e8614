// Seeded URLs, built from the pieces that matter.
package main

import (
	"fmt"
	"hash/crc32"
	"net/url"
)

var state uint32 = 3

func one(pieces ...string) string {
	state = state*1664525 + 1013904223
	return pieces[int(state>>16)%len(pieces)]
}

func sample() string {
	text := one("", "", "http:", "HTTPS:", "mailto:", "a+b:", ":", "1:") + one("", "//", "//", "//", "///") +
		one("", "", "", "u@", "u:p%40@", "u p@") + one("", "host", "host", "é.com", "a b", "[::1]", "[fe80::1%25e]", "[::1", "%41") +
		one("", "", "", ":80", ":", ":x", ":1:2")
	for range 4 {
		text += one("", "", "/", "/", "/a", "/..", "/.", "%2F", "%20", " ", "é", "(!)", "*", ";", "%z", "b:c")
	}
	return text + one("", "", "?", "?a=1&a=2", "?q=a+b%21&&x", "?a;b=1&c=%") + one("", "", "#", "#top", "#a b%2F", "#%")
}

func main() {
	u, _ := url.Parse("https://ada:secret@example.com:8080/a%2Fb/c d?q=go&q=2#top")
	fmt.Printf("%#v\n%v %v %v\n", *u.JoinPath("..", "x/").ResolveReference(&url.URL{Host: "h"}), u.Redacted(), u.Query(), u.Query().Encode())
	fmt.Println(url.JoinPath("https://example.com"))
	fmt.Println(url.Parse("http://[fe80::1%25%65n%200]:80"))
	fmt.Println(url.Parse("http://[name]"))
	for range 10 {
		log := crc32.NewIEEE()
		show := func(results ...any) { fmt.Fprintln(log, results...) }
		for range 150 {
			text, other := sample(), one("", "x", "../y", "/z?k", "?k", "#f", "./", "//h/p", "s:o", "a//b/..")
			show(text, other, url.QueryEscape(text), url.PathEscape(text))
			show(url.QueryUnescape(text))
			show(url.ParseRequestURI(text))
			u, err := url.Parse(text)
			if show(u, err); err != nil {
				continue
			}
			show(u.Scheme, u.Opaque, u.User, u.Host, u.Path, u.RawPath, u.Fragment, u.RawFragment, u.ForceQuery, u.OmitHost)
			show(u.Hostname(), u.Port(), u.RequestURI(), u.JoinPath(other))
			show(url.ParseQuery(u.RawQuery))
			show(u.Parse(other))
		}
		fmt.Printf("%08x\n", log.Sum32())
	}
}
