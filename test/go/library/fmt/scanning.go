// stdin: 3 Ada
// stdin: 1.5
// stdin:
// stdin: x rest
package main

import "fmt"

type letters string

func (l *letters) Scan(state fmt.ScanState, _ rune) error {
	token, err := state.Token(true, func(r rune) bool { return r >= 'a' })
	*l = letters(token)
	return err
}

func main() {
	var (
		n     int
		name  string
		f     float64
		small int8
		yes   bool
		r     rune
		word  letters
		z     complex128
	)
	fmt.Println(fmt.Scan(&n, &name))
	fmt.Println(fmt.Scanf("%f\n", &f))
	fmt.Println(fmt.Scanln(&n))
	fmt.Println(fmt.Scan(&n))
	fmt.Println(n, name, f)
	fmt.Println(fmt.Scan(&name, &name))

	fmt.Println(fmt.Sscanf("7:é 1f true abc1", "%d:%c %x %t %v", &n, &r, &small, &yes, &word))
	fmt.Println(n, r, small, yes, word)
	fmt.Println(fmt.Sscanf(`12345 "a b" (1-2i)`, "%2d%d %q %v", &small, &n, &name, &z))
	fmt.Println(small, n, name, z)
	fmt.Println(fmt.Sscan("300", &small))
	fmt.Println(fmt.Sscan("1", n))
	fmt.Println(fmt.Sscanln("1 2", &n))
	fmt.Println(fmt.Sscanf("1,2", "%d %d", &n, &n))
	fmt.Println(fmt.Sscanf("a", "b"))
}
