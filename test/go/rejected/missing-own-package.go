package main

import _ "app/absent"

func main() {}
-- go.mod --
module app

go 1.26
