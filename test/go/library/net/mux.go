package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
)

func echo(w http.ResponseWriter, r *http.Request) {
	fmt.Fprintf(w, "%s id=%s rest=%s", r.Pattern, r.PathValue("id"), r.PathValue("rest"))
}

func register(patterns ...string) {
	defer func() {
		fmt.Println(patterns, regexp.MustCompile(`at \S+\)`).ReplaceAllString(fmt.Sprint(recover()), "at _)"))
	}()
	mux := http.NewServeMux()
	for _, pattern := range patterns {
		mux.HandleFunc(pattern, echo)
	}
}

func main() {
	mux := http.NewServeMux()
	for _, pattern := range []string{"/{$}", "GET /items/{id}", "DELETE /items/{id}", "GET /items/new", "/files/{rest...}", "/tree/", "POST /only/", "api.test/", "/a%2Fb"} {
		mux.HandleFunc(pattern, echo)
	}
	mux.Handle("/old/", http.StripPrefix("/old", http.RedirectHandler("../new é?x=<", http.StatusFound)))
	for _, line := range []string{
		"GET /", "GET /none", "GET /items/7", "HEAD /items/a%20b", "GET /items/new", "DELETE /items/new", "PUT /items/7", "GET /items/",
		"GET /files/a/b%2Fc", "GET /files", "GET /tree?x=1", "POST /tree", "GET /tree/a/../b", "GET //tree", "GET /only", "GET /a%2fb", "GET /a/b",
		"GET http://api.test:80/items/7", "GET /old/a/b",
	} {
		method, target, _ := strings.Cut(line, " ")
		w := httptest.NewRecorder()
		mux.ServeHTTP(w, httptest.NewRequest(method, target, nil))
		fmt.Printf("%s: %d %v %q\n", line, w.Code, w.Header(), w.Body)
	}
	for _, bad := range []string{"", "x", "GET x", "G@T /", "{x}/", "/a{x}", "/{x", "/{$}/a", "/{x...}/a", "/{}", "/{1}", "/{x}/{x}", "GET /a/../b"} {
		register(bad)
	}
	register("/a", "/a")
	register("/{x}/", "/{y}/{z...}")
	register("GET /", "/index")
	register("/index", "GET /")
	register("/a/{x}", "/{y}/b")
	register("/a/", "/{y}/b/{$}")
	register("/a/{x}", "/a/{$}", "/a/", "GET /a/b", "HEAD /a/b")
}
