package main

class Dog {
}
