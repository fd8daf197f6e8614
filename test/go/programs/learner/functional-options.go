package main

import (
	"fmt"
	"time"
)

type Server struct {
	Host    string
	Port    int
	Timeout time.Duration
}
type Option func(*Server)

func WithPort(p int) Option              { return func(s *Server) { s.Port = p } }
func WithTimeout(d time.Duration) Option { return func(s *Server) { s.Timeout = d } }

var defaults = Server{"example", 80, time.Minute}

func New(options ...Option) *Server {
	s := defaults
	for _, o := range options {
		o(&s)
	}
	return &s
}

func main() {
	fmt.Printf("%+v\n%+v\n", New(WithPort(8080), WithTimeout(1500*time.Millisecond)), New())
}
