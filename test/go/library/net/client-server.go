package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"time"
)

var address string

func say(values ...any) {
	fmt.Print(strings.ReplaceAll(fmt.Sprintln(values...), address, "HOST"))
}

func show(resp *http.Response, err error) {
	if err != nil {
		var netErr net.Error
		say(err, errors.As(err, &netErr) && netErr.Timeout(), errors.Is(err, context.DeadlineExceeded))
		return
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(resp.Body)
	_, dateErr := http.ParseTime(resp.Header.Get("Date"))
	resp.Header.Del("Date")
	say(resp.Status, resp.Header, resp.ContentLength, resp.TransferEncoding, fmt.Sprintf("%.300q", body), err, dateErr)
}

func main() {
	abandoned := make(chan error, 9)
	mux := http.NewServeMux()
	mux.HandleFunc("/echo", func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		fmt.Fprintln(w, r.Method, r.URL, r.Proto, r.Host, r.Header, r.ContentLength, string(body))
	})
	mux.HandleFunc("/empty", func(w http.ResponseWriter, r *http.Request) {})
	mux.HandleFunc("/gone", func(w http.ResponseWriter, r *http.Request) { w.WriteHeader(204); say(w.Write([]byte("x"))) })
	mux.HandleFunc("/long", func(w http.ResponseWriter, r *http.Request) { io.WriteString(w, strings.Repeat("\x00", 3000)) })
	mux.HandleFunc("/late", func(w http.ResponseWriter, r *http.Request) {
		io.WriteString(w, "<html>")
		http.Error(w, "too late", 500)
	})
	mux.HandleFunc("/short", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Length", "5")
		io.WriteString(w, "ab")
	})
	mux.HandleFunc("/panic", func(w http.ResponseWriter, r *http.Request) { panic(http.ErrAbortHandler) })
	slow := func(w http.ResponseWriter, r *http.Request) {
		if r.FormValue("flush") != "" {
			io.WriteString(w, "first")
			http.NewResponseController(w).Flush()
		}
		<-r.Context().Done()
		abandoned <- r.Context().Err()
	}
	mux.HandleFunc("/slow", slow)
	mux.Handle("/limited", http.TimeoutHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { time.Sleep(time.Second) }), time.Millisecond, "busy"))
	mux.Handle("/see", http.RedirectHandler("/echo", http.StatusSeeOther))
	mux.Handle("/again", http.RedirectHandler("/echo", http.StatusTemporaryRedirect))
	mux.Handle("/loop", http.RedirectHandler("/loop", http.StatusFound))

	server := httptest.NewUnstartedServer(mux)
	var logged strings.Builder
	server.Config.ErrorLog = log.New(&logged, "", 0)
	server.Start()
	address = server.Listener.Addr().String()
	patient := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	show(patient.Get(server.URL + "/panic"))
	for _, path := range []string{"/empty", "/gone", "/long", "/late", "/short", "/limited", "/loop", "/none"} {
		show(http.Get(server.URL + path))
	}
	say(strings.Contains(logged.String(), "superfluous response.WriteHeader call from main.main.func"))
	show(http.Head(server.URL + "/late"))
	show(http.Get("http://ada:pw@" + address + "/echo?q=1"))
	show(http.PostForm(server.URL+"/echo", url.Values{"a": {"b c"}}))
	show(http.Post(server.URL+"/see", "text/plain", strings.NewReader("lost")))
	show(http.Post(server.URL+"/again", "text/plain", strings.NewReader("kept")))
	show((&http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}).Get(server.URL + "/see"))
	show(http.Get("example.com"))

	hasty := &http.Client{Timeout: 100 * time.Millisecond}
	show(hasty.Get(server.URL + "/slow"))
	show(hasty.Get(server.URL + "/slow?flush=1"))
	ctx, cancel := context.WithCancel(context.Background())
	time.AfterFunc(100*time.Millisecond, cancel)
	req, _ := http.NewRequestWithContext(ctx, "GET", server.URL+"/slow", nil)
	show(server.Client().Do(req))
	say(<-abandoned, <-abandoned, <-abandoned)

	conn, _ := net.Dial("tcp", address)
	io.WriteString(conn, "GET /empty HTTP/1.1\r\nHost: x\r\n\r\nnonsense\r\n\r\n")
	for lines := bufio.NewScanner(conn); lines.Scan(); {
		if !strings.HasPrefix(lines.Text(), "Date") {
			say(lines.Text())
		}
	}
	say(http.ListenAndServe(address, nil))
	server.Close()
	show(patient.Get(server.URL))

	finished := make(chan error)
	graceful := &http.Server{Addr: address, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		time.Sleep(200 * time.Millisecond)
		io.WriteString(w, "finished first")
	})}
	go func() { finished <- graceful.ListenAndServe() }()
	time.Sleep(50 * time.Millisecond)
	time.AfterFunc(100*time.Millisecond, func() { finished <- graceful.Shutdown(context.Background()) })
	show(http.Get(server.URL))
	say(<-finished, <-finished)
}
