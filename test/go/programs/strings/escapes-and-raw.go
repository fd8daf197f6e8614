package main

import "fmt"

func main() {
	raw := `a\n"b"
	${c} \`
	fmt.Println(raw, len(raw))
	fmt.Printf("%q\n", "\a\b\f\n\r\t\v\\\"\101\x41\u0041\u2028\x00</script>")
}
