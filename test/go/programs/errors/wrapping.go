package main

import (
	"errors"
	"fmt"
)

var ErrMissing = errors.New("missing")

type QueryError struct {
	Query string
	Err   error
}

func (e *QueryError) Error() string { return e.Query + ": " + e.Err.Error() }
func (e *QueryError) Unwrap() error { return e.Err }

func main() {
	err := fmt.Errorf("load: %w", &QueryError{"users", ErrMissing})
	var q *QueryError
	fmt.Println(err, err == ErrMissing, errors.Is(err, ErrMissing), errors.As(err, &q))
	fmt.Println(q.Query, errors.Is(fmt.Errorf("%v", err), ErrMissing))
	for e := err; e != nil; e = errors.Unwrap(e) {
		fmt.Printf("%T\n", e)
	}
}
