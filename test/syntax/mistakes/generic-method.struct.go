package main

type T int

func (t T) f[P any]() {}
