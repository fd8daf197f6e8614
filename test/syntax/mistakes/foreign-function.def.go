package main

def f(x):
