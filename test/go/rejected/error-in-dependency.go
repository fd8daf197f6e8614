package main

import _ "app/a"

func main() { unseen() }
-- go.mod --
module app

go 1.26
-- a/a.go --
package a

func f() { x := 1 }
