package main

println("hi")
