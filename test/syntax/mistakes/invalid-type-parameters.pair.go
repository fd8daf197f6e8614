package main

func f[K comparable, V](x K) {}
