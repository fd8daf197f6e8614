package main

import (
	"errors"
	"fmt"
)

var ErrFunds = errors.New("insufficient funds")

type Cents int64

func (c Cents) String() string { return fmt.Sprintf("$%d.%02d", c/100, c%100) }

type Account struct {
	Owner   string
	Balance Cents
}

func (a *Account) Transfer(to *Account, amount Cents) error {
	if amount > a.Balance {
		return fmt.Errorf("%s sends %v: %w", a.Owner, amount, ErrFunds)
	}
	a.Balance -= amount
	to.Balance += amount
	return nil
}

func main() {
	a, b := Account{"A", 1050}, Account{Owner: "B"}
	for range 2 {
		fmt.Println(a.Transfer(&b, 705))
	}
	fmt.Printf("%v %+v\n", a, b)
}
