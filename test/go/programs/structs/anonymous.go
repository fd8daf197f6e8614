package main

import "fmt"

func main() {
	rows := []struct {
		in   string
		want int
	}{{"a", 1}, {in: "bc"}}
	var config struct {
		Server struct{ Port int } `tag:"x"`
	}
	config.Server.Port = 80
	fmt.Printf("%v %+v\n%T\n%T\n", rows, config, rows, config)
}
