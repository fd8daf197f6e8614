package main

type Dog struct implements Animal {
}
