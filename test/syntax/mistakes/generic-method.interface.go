package main

type I interface{ f[P any]() }

func main() {}
