package httptest

import (
	"context"
	"net"
	"net/http"
)

// Server is an HTTP server on a free port of localhost. Close it when the test is over.
type Server struct {
	URL      string // such as "http://127.0.0.1:40001"
	Listener net.Listener
	Config   *http.Server // may be changed before Start

	client *http.Client
}

// NewServer starts a server that answers with handler.
func NewServer(handler http.Handler) *Server {
	s := NewUnstartedServer(handler)
	s.Start()
	return s
}

// NewUnstartedServer returns a server that waits for Start, so that its Config can be changed first.
func NewUnstartedServer(handler http.Handler) *Server {
	l, _ := net.Listen("tcp", "127.0.0.1:0")
	return &Server{Listener: l, Config: &http.Server{Handler: handler}}
}

// Start begins to serve, and sets URL.
func (s *Server) Start() {
	if s.URL != "" {
		panic("Server already started")
	}
	address := s.Listener.Addr().String()
	s.URL = "http://" + address
	s.client = &http.Client{Transport: &http.Transport{
		DialContext: func(ctx context.Context, network, wanted string) (net.Conn, error) {
			if host, _, _ := net.SplitHostPort(wanted); host == "example.com" {
				wanted = address
			}
			return new(net.Dialer).DialContext(ctx, network, wanted)
		},
	}}
	go s.Config.Serve(s.Listener)
}

// Client returns a client for calling s. Its requests to example.com go to s too.
func (s *Server) Client() *http.Client { return s.client }

// Close stops the server, and waits until the requests under way have been answered.
func (s *Server) Close() {
	s.Listener.Close()
	s.Config.Shutdown(context.Background())
}
