package main

type T struct
{
x int
}

var v = T
{
}
