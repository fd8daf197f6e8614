package main

int add(int a, int b) {
}
