package main

import "./tools"

func main() { tools.Use() }
