// args: -n 3 --name=Ada -v rest -n 4
package main

import (
	"errors"
	"flag"
	"fmt"
	"net"
	"os"
	"strings"
	"time"
)

type list []string

func (l *list) String() string     { return strings.Join(*l, ",") }
func (l *list) Set(s string) error { *l = append(*l, s); return nil }

type fragile struct{ p *string }

func (f fragile) String() string   { return *f.p }
func (f fragile) Set(string) error { return errors.New("never") }

func main() {
	n, name, verbose := flag.Int("n", 1, "how many"), flag.String("name", "you", "whom to `greet`"), flag.Bool("v", false, "say more")
	flag.Parse()
	fmt.Println(*n, *name, *verbose, flag.Args(), flag.NFlag(), flag.Arg(9) == "", flag.Set("x", "1"))

	for i, line := range []string{
		"-h", "-x", "-i", "-i=x", "-i 99999999999999999999", "-u -1", "-b=maybe", "-b false", "---b", "-=1", "-d 5", "-f 1e999",
		"-i 0x10 -d 1m -tag a -tag b -- -b", "- -b", "-ip 1.2.3", "-ip ::ffff:0:1 -say hi -beep", "-fragile 1",
	} {
		set := flag.NewFlagSet("demo", flag.ContinueOnError)
		set.SetOutput(os.Stdout)
		if i > 0 {
			set.Usage = func() {}
		}
		set.Int64("i", 0, "an integer")
		set.Uint("u", 7, "two\nlines")
		set.Bool("b", true, "a switch")
		set.Float64("f", 0.5, "a float")
		set.String("s", "", "a string")
		set.Duration("d", time.Second, "a duration")
		set.Var(&list{"x"}, "tag", "may be repeated")
		set.Var(fragile{new("f")}, "fragile", "has no zero")
		set.TextVar(new(net.IP), "ip", net.IPv4(10, 0, 0, 1), "an address")
		set.Func("say", "prints", func(s string) error { fmt.Println(s); return nil })
		set.BoolFunc("beep", "fails", func(s string) error { return errors.New(s) })
		fmt.Println(line, "=>", set.Parse(strings.Fields(line)), set.Args())
		set.Visit(func(f *flag.Flag) { fmt.Println(" ", f.Name, f.Value, f.DefValue) })
	}
	fmt.Printf("%T\n", flag.Lookup("n").Value.(flag.Getter).Get())

	strict := flag.NewFlagSet("strict", flag.ExitOnError)
	strict.Bool("ok", false, "the only flag")
	strict.Parse([]string{"-no"})
}
