package main

function f(x) {
}
