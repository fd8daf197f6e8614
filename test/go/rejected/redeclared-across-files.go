package main

func f() {}

func main() {}
-- go.mod --
module app

go 1.26
-- other.go --
package main

func f() {}
