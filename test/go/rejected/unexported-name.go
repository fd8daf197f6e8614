package main

import "app/a"

func main() { a.hidden() }
-- go.mod --
module app

go 1.26
-- a/a.go --
package a

func hidden() {}
