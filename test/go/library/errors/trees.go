package main

import (
	"errors"
	"fmt"
)

type codeError struct{ code int }

func (e codeError) Error() string { return fmt.Sprint("code ", e.code) }

type listError []string

func (listError) Error() string        { return "list" }
func (listError) Is(target error) bool { return target == errors.ErrUnsupported }
func (listError) Temporary() bool      { return true }

func attempt(target any) {
	defer func() { fmt.Println(recover()) }()
	errors.As(codeError{}, target)
}

func main() {
	base := errors.New("base")
	tree := fmt.Errorf("top: %w", errors.Join(base, nil, fmt.Errorf("mid: %w", codeError{7}), listError{}))
	fmt.Printf("%q %T %#v\n", tree, errors.Unwrap(tree), base)
	fmt.Println(base == errors.New("base"), errors.Join(nil), errors.Unwrap(errors.Unwrap(tree)))
	for _, target := range []error{base, codeError{7}, codeError{8}, listError{}, errors.ErrUnsupported, nil} {
		fmt.Print(errors.Is(tree, target), " ")
	}

	var code codeError
	var pointer *codeError
	var temporary interface{ Temporary() bool }
	fmt.Println(errors.As(tree, &code), code.code, errors.As(tree, &pointer), errors.As(tree, &temporary), temporary)
	fmt.Println(errors.AsType[codeError](tree))
	fmt.Println(errors.AsType[*codeError](tree))
	attempt(nil)
	attempt(code)
	attempt(new(int))
}
