package net

import (
	"context"
	"errors"
	"internal/outside"
	"internal/sched"
	"internal/waitq"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// Listener accepts the connections that are made to an address.
type Listener interface {
	Accept() (Conn, error)
	Close() error
	Addr() Addr
}

// TCPListener is what Listen returns.
type TCPListener struct {
	address   *TCPAddr
	asked     string // the address as the program wrote it
	anyPort   bool
	backlog   []*TCPConn
	calls     int
	acceptors waitq.Queue
}

var (
	listeners = map[int]*TCPListener{}
	lastPort  = 40000
)

func freePort() int {
	for lastPort++; listeners[lastPort] != nil; lastPort++ {
	}
	return lastPort
}

// resolve leaves IP nil if address names no host.
func resolve(op, network, address string) (*TCPAddr, error) {
	fail := func(err error) (*TCPAddr, error) { return nil, &OpError{Op: op, Net: network, Err: err} }
	if network != "tcp" && network != "tcp4" && network != "tcp6" {
		sched.Unsupported("the " + strconv.Quote(network) + " network")
	}
	host, service, err := SplitHostPort(address)
	if err != nil {
		return fail(err)
	}
	ip := ParseIP(host)
	if strings.EqualFold(host, "localhost") {
		ip = IPv4(127, 0, 0, 1)
	}
	if host != "" && !ip.IsLoopback() && !ip.IsUnspecified() {
		sched.Unsupported("reaching " + host + " (there is no network here, only localhost)")
	}
	port, named := map[string]int{"": 0, "http": 80, "https": 443}[service]
	if !named {
		if port, err = strconv.Atoi(service); err != nil {
			return fail(errors.New("lookup tcp/" + service + ": unknown port"))
		}
	}
	if port < 0 || port > 65535 {
		return fail(&AddrError{"invalid port", service})
	}
	return &TCPAddr{IP: ip, Port: port}, nil
}

// Listen claims a TCP port on this machine, such as ":8080". Port 0 picks a free one.
func Listen(network, address string) (Listener, error) {
	at, err := resolve("listen", network, address)
	if err != nil {
		return nil, err
	}
	if listeners[at.Port] != nil {
		return nil, &OpError{Op: "listen", Net: network, Addr: at, Err: os.NewSyscallError("bind", syscall.EADDRINUSE)}
	}
	l := &TCPListener{address: at, asked: address, anyPort: at.Port == 0}
	if l.anyPort {
		at.Port = freePort()
	}
	if at.IP == nil || at.IP.IsUnspecified() {
		at.IP = make(IP, IPv6len)
	}
	listeners[at.Port] = l
	return l, nil
}

// Addr returns the address on which l listens.
func (l *TCPListener) Addr() Addr { return l.address }

func (l *TCPListener) obstacle(op string) error {
	if listeners[l.address.Port] != l {
		return &OpError{Op: op, Net: "tcp", Addr: l.address, Err: ErrClosed}
	}
	return nil
}

// Accept waits for the next connection.
func (l *TCPListener) Accept() (Conn, error) {
	for len(l.backlog) == 0 {
		if err := l.obstacle("accept"); err != nil {
			return nil, err
		}
		l.await()
	}
	c := l.backlog[0]
	l.backlog = l.backlog[1:]
	return c, nil
}

// await ends the run if nobody calls for long. A test's server, in the background on a port of the
// system's choosing, expects no call from outside, so a program that is stuck beside it is deadlocked.
func (l *TCPListener) await() {
	abandoned := false
	if !l.anyPort || sched.ID(sched.Current()) == 1 {
		defer outside.Keep(16, func() {
			abandoned = true
			l.acceptors.WakeAll()
		}).End()
	}
	if l.acceptors.Wait("IO wait", l); abandoned && len(l.backlog) == 0 {
		sched.Report("only-listens", "address", l.asked, "calls", strconv.Itoa(l.calls))
		sched.Exit(0)
	}
}

// Close gives up the port. An Accept that is waiting fails.
func (l *TCPListener) Close() error {
	if err := l.obstacle("close"); err != nil {
		return err
	}
	delete(listeners, l.address.Port)
	for _, c := range l.backlog {
		c.Close()
	}
	l.backlog = nil
	l.acceptors.WakeAll()
	return nil
}

// Dial connects to a TCP port on which this program listens, such as "localhost:8080".
func Dial(network, address string) (Conn, error) {
	at, err := resolve("dial", network, address)
	if err != nil {
		return nil, err
	}
	// Connecting takes a moment, in which a server that has just been started gets to listen.
	time.Sleep(100 * time.Microsecond)
	l := listeners[at.Port]
	if l == nil {
		return nil, &OpError{Op: "dial", Net: network, Addr: at, Err: os.NewSyscallError("connect", syscall.ECONNREFUSED)}
	}
	if !at.IP.IsLoopback() {
		at.IP = IPv4(127, 0, 0, 1)
	}
	client := &TCPConn{address: &TCPAddr{IP: at.IP, Port: freePort()}}
	client.peer = &TCPConn{address: at, peer: client}
	l.backlog = append(l.backlog, client.peer)
	l.calls++
	l.acceptors.WakeAll()
	return client, nil
}

// DialTimeout is Dial with a limit on the time that connecting may take. Here it never takes long.
func DialTimeout(network, address string, timeout time.Duration) (Conn, error) {
	return Dial(network, address)
}

// Dialer holds settings for making connections.
type Dialer struct {
	Timeout   time.Duration
	KeepAlive time.Duration
}

// Dial is the function Dial, with d's settings.
func (d *Dialer) Dial(network, address string) (Conn, error) { return Dial(network, address) }

// DialContext is like Dial, but fails if ctx has been cancelled.
func (d *Dialer) DialContext(ctx context.Context, network, address string) (Conn, error) {
	if err := ctx.Err(); err != nil {
		return nil, &OpError{Op: "dial", Net: network, Err: err}
	}
	return Dial(network, address)
}
