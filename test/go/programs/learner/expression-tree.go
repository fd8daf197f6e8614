package main

import "fmt"

type Expr interface{ isExpr() }
type (
	Num int
	Neg struct{ X Expr }
	Add struct{ L, R Expr }
)

func (Num) isExpr() {}
func (Neg) isExpr() {}
func (Add) isExpr() {}
func eval(e Expr) int {
	switch e := e.(type) {
	case Num:
		return int(e)
	case Neg:
		return -eval(e.X)
	case Add:
		return eval(e.L) + eval(e.R)
	}
	panic("unknown expression")
}

func main() {
	e := Add{Num(2), Neg{Add{Num(3), Num(4)}}}
	fmt.Printf("%d %v %#v %v\n", eval(e), e, e.R, e.R == Neg{Add{Num(3), Num(4)}})
}
