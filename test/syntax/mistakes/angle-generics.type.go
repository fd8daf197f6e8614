package main

type Box<T> struct{}
