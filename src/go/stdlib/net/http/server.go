package http

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"internal/sched"
	"io"
	"log"
	"net"
	"runtime/debug"
	"strings"
	"time"
)

// ErrServerClosed is what Serve and ListenAndServe return after Shutdown or Close.
var ErrServerClosed = errors.New("http: Server closed")

// ErrAbortHandler, as the value of a panic, ends a handler without anything being logged.
var ErrAbortHandler = errors.New("net/http: abort Handler")

// DefaultMaxHeaderBytes is the usual limit on the size of a request's header.
const DefaultMaxHeaderBytes = 1 << 20

// Server holds the settings of an HTTP server. The zero value is ready to use.
type Server struct {
	Addr              string  // such as ":8080"
	Handler           Handler // nil means DefaultServeMux
	ReadTimeout       time.Duration
	ReadHeaderTimeout time.Duration
	WriteTimeout      time.Duration
	IdleTimeout       time.Duration
	MaxHeaderBytes    int
	ErrorLog          *log.Logger // nil means the standard logger
	BaseContext       func(net.Listener) context.Context
	ConnContext       func(ctx context.Context, c net.Conn) context.Context

	listeners  []net.Listener
	busy       map[net.Conn]bool // every open connection, and whether it is being answered
	closed     bool
	onShutdown []func()
}

// ListenAndServe serves HTTP on addr, with DefaultServeMux if handler is nil. It returns only with an error.
func ListenAndServe(addr string, handler Handler) error {
	return (&Server{Addr: addr, Handler: handler}).ListenAndServe()
}

// Serve serves HTTP on the connections that l accepts. It returns only with an error.
func Serve(l net.Listener, handler Handler) error { return (&Server{Handler: handler}).Serve(l) }

// ListenAndServe serves HTTP on s.Addr. It returns only with an error, which after Shutdown is ErrServerClosed.
func (s *Server) ListenAndServe() error {
	if s.closed {
		return ErrServerClosed
	}
	l, err := net.Listen("tcp", cmp.Or(s.Addr, ":http"))
	if err != nil {
		return err
	}
	return s.Serve(l)
}

// Serve serves HTTP on the connections that l accepts, each in a goroutine of its own, and closes l at the end.
func (s *Server) Serve(l net.Listener) error {
	defer l.Close()
	s.listeners = append(s.listeners, l)
	if s.busy == nil {
		s.busy = map[net.Conn]bool{}
	}
	base := context.Background()
	if s.BaseContext != nil {
		base = s.BaseContext(l)
	}
	for !s.closed {
		conn, err := l.Accept()
		if err != nil && !s.closed {
			return err
		}
		if err == nil {
			s.busy[conn] = false
			go s.converse(base, conn)
		}
	}
	sched.Acquire(s)
	return ErrServerClosed
}

func (s *Server) logger() *log.Logger { return cmp.Or(s.ErrorLog, log.Default()) }

func after(timeout time.Duration) (deadline time.Time) {
	if timeout > 0 {
		return time.Now().Add(timeout)
	}
	return deadline
}

// converse answers the requests on one connection.
func (s *Server) converse(ctx context.Context, conn net.Conn) {
	defer func() {
		if failure := recover(); failure != nil && failure != ErrAbortHandler {
			s.logger().Printf("http: panic serving %v: %v\n%s", conn.RemoteAddr(), failure, debug.Stack())
		}
		conn.Close()
		delete(s.busy, conn)
		sched.Release(s)
	}()
	if s.ConnContext != nil {
		ctx = s.ConnContext(ctx, conn)
	}
	for in := bufio.NewReader(conn); !s.closed; {
		conn.SetReadDeadline(after(cmp.Or(s.ReadTimeout, s.ReadHeaderTimeout)))
		r, status := s.receive(in)
		if r == nil {
			if status != "" {
				io.WriteString(conn, "HTTP/1.1 "+status+"\r\n"+field("Content-Type", plainText)+field("Connection", "close")+"\r\n"+status)
			}
			return
		}
		conn.SetReadDeadline(time.Time{})
		conn.SetWriteDeadline(after(s.WriteTimeout))
		if !s.answer(ctx, conn, in, r) {
			return
		}
	}
}

// receive reads a whole request, so that in is free to be watched while the handler runs.
// If it cannot, it returns the status with which to refuse, unless the client has gone.
func (s *Server) receive(in *bufio.Reader) (r *Request, status string) {
	r, err := ReadRequest(in)
	if err == nil && r.Body != NoBody {
		var content string
		content, err = drain(r.Body)
		r.Body = framing{length: int64(len(content))}.open(bufio.NewReader(strings.NewReader(content)))
	}
	const allowance = 4096
	switch _, broken := err.(net.Error); {
	case broken || err == io.EOF:
		return nil, ""
	case err != nil:
		return nil, "400 Bad Request"
	case len(r.Header.lines()) > cmp.Or(s.MaxHeaderBytes, DefaultMaxHeaderBytes)+allowance:
		return nil, "431 Request Header Fields Too Large"
	}
	return r, ""
}

// answer calls the handler, and reports whether another request follows on the connection.
func (s *Server) answer(ctx context.Context, conn net.Conn, in *bufio.Reader, r *Request) bool {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	r.ctx, r.RemoteAddr = ctx, conn.RemoteAddr().String()
	followed := make(chan bool, 1)
	go func() {
		_, err := in.Peek(1)
		if followed <- err == nil; err != nil {
			cancel()
		}
	}()
	handler := s.Handler
	if handler == nil {
		handler = DefaultServeMux
	}
	s.busy[conn] = true
	w := &response{server: s, conn: conn, request: r, header: Header{}, declared: unknownLength}
	handler.ServeHTTP(w, r)
	cancel()
	reusable := w.finish()
	s.busy[conn] = false
	sched.Release(s)
	conn.SetReadDeadline(after(cmp.Or(s.IdleTimeout, s.ReadTimeout)))
	return reusable && !s.closed && <-followed
}

// stop closes the listeners and the connections, sparing busy ones if asked to. It returns how many it spared.
func (s *Server) stop(spareBusy bool) (spared int) {
	s.closed = true
	sched.Release(s)
	sched.Acquire(s)
	for _, l := range s.listeners {
		l.Close()
	}
	s.listeners = nil
	for conn, busy := range s.busy {
		if busy && spareBusy {
			spared++
		} else {
			conn.Close()
		}
	}
	return spared
}

// Close stops the server at once, and cuts off any requests that are being answered.
func (s *Server) Close() error {
	s.stop(false)
	return nil
}

// Shutdown stops accepting requests, and waits until those under way have been answered or ctx is cancelled.
func (s *Server) Shutdown(ctx context.Context) error {
	for _, f := range s.onShutdown {
		go f()
	}
	for pause := time.Millisecond; s.stop(true) > 0; pause = min(2*pause, 500*time.Millisecond) {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause):
		}
	}
	return nil
}

// RegisterOnShutdown has Shutdown call f, in a goroutine of its own.
func (s *Server) RegisterOnShutdown(f func()) { s.onShutdown = append(s.onShutdown, f) }
