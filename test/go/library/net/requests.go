package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing/fstest"
	"time"
)

func main() {
	r := httptest.NewRequest("POST", "/p?a=query&b=2", strings.NewReader("a=body&c=%21"))
	r.Header.Set("content-type", "application/x-www-form-urlencoded; charset=utf-8")
	r.SetBasicAuth("ada", "p:w")
	r.AddCookie(&http.Cookie{Name: "a", Value: "1 2"})
	r.AddCookie(&http.Cookie{Name: "b", Value: "x"})
	fmt.Println(r.FormValue("a"), r.PostFormValue("b") == "", r.Form, r.PostForm, r.Host, r.RemoteAddr, r.ContentLength, r.Header, r.Cookies())
	fmt.Println(r.BasicAuth())
	fmt.Println(r.Cookie("none"))

	w := httptest.NewRecorder()
	http.SetCookie(w, &http.Cookie{Name: "id", Value: "7", Path: "/", Domain: ".example.com", MaxAge: -1, Expires: time.Unix(0, 0), HttpOnly: true, Secure: true, SameSite: http.SameSiteLaxMode})
	io.WriteString(w, "<p>hi")
	w.Header().Set("Late", "ignored")
	w.WriteHeader(500)
	fmt.Printf("%s %v %+v\n", w.Result().Status, w.Result().Header, *w.Result().Cookies()[0])
	w = httptest.NewRecorder()
	w.WriteHeader(http.StatusNoContent)
	n, err := w.Write([]byte("x"))
	fmt.Println(n, err, w.Body.Len())
	for _, line := range []string{"", "a", "a b=1", `a="q"; b=2`, "a=1; Max-Age=x; Odd; SameSite=Wrong"} {
		fmt.Println(http.ParseCookie(line))
		fmt.Println(http.ParseSetCookie(line))
	}
	for _, data := range []string{"", `{"a":1}`, " <!doctype html>", "<b", "<?xml", "\x89PNG\r\n\x1a\n", "%PDF-1", "a\x00", "RIFF1234WAVE"} {
		fmt.Println(http.DetectContentType([]byte(data)))
	}
	data, err := io.ReadAll(http.MaxBytesReader(w, io.NopCloser(strings.NewReader("abcdef")), 4))
	fmt.Println(string(data), err, errors.As(err, new(*http.MaxBytesError)))

	out, _ := http.NewRequest("PUT", "http://example.com:/a b?q", io.MultiReader(strings.NewReader("data")))
	out.Header.Add("x-many", "1")
	out.Header.Add("X-MANY", "2")
	out.Write(os.Stdout)
	fmt.Println(http.NewRequest("B AD", "/", nil))
	resp, _ := http.ReadResponse(bufio.NewReader(strings.NewReader("HTTP/1.1 418 Tea\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n3\r\nc")), nil)
	data, err = io.ReadAll(resp.Body)
	fmt.Println(resp.Status, resp.ContentLength, resp.Header, string(data), err)

	files := http.FileServerFS(fstest.MapFS{"a.css": {Data: []byte("0123456789"), ModTime: time.Unix(1e9, 0)}, "site/index.html": {Data: []byte("home")}, "d/<x>": {}})
	for _, c := range [][3]string{{"/"}, {"/d/"}, {"/site"}, {"/site/"}, {"/site/index.html"}, {"/none"}, {"/a.css"}, {"/a.css/"}, {"/a.css", "Range", "bytes=2-4"},
		{"/a.css", "Range", "bytes=-3"}, {"/a.css", "Range", "bytes=20-"}, {"/a.css", "If-Modified-Since", "Sun, 09 Sep 2001 01:46:40 GMT"}} {
		w, r := httptest.NewRecorder(), httptest.NewRequest("", c[0], nil)
		r.Header.Set(c[1], c[2])
		files.ServeHTTP(w, r)
		fmt.Printf("%v %d %v %q\n", c, w.Code, w.Header(), w.Body)
	}
	for _, address := range []string{"a:1", "[::1]:2", "a", "a:b:c", "[a]", "[a:1", "a]:1"} {
		fmt.Println(net.SplitHostPort(address))
	}
	for _, address := range []string{"1.2.3.4", "01.2.3.4", "::", "1:0:0:2:0:0:0:3", "::ffff:1.2.3.4", "1::2::3", "1:2:3:4:5:6:7::", "A::"} {
		fmt.Print(net.ParseIP(address), " ")
	}
}
