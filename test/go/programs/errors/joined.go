package main

import (
	"errors"
	"fmt"
	"io"
	"strconv"
)

type code int

func (c code) Error() string        { return "code " + strconv.Itoa(int(c)) }
func (c code) Is(target error) bool { t, ok := target.(code); return ok && t/100 == c/100 }

func main() {
	err := errors.Join(code(404), nil, io.EOF)
	c, ok := errors.AsType[code](err)
	fmt.Println(err)
	fmt.Println(errors.Is(err, code(400)), errors.Is(err, code(500)), int(c), ok, errors.Join(nil, nil))
}
