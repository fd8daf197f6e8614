package main

import _ "app/a/internal/b"

func main() {}
-- go.mod --
module app

go 1.26
-- a/internal/b/b.go --
package b
