package main

type Pair[K, V] struct{}
