package main

import _ "app/tool"

func main() {}
-- go.mod --
module app

go 1.26
-- tool/tool.go --
package main

func main() {}
