package main

func f([]int, b int) {}
