package main

import _ "app/a"

func main() {}
-- go.mod --
module app

go 1.26
-- a/a.go --
package a

import _ "app/b"
-- b/b.go --
package b

import _ "app/a"
