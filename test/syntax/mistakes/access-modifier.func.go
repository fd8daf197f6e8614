package main

public func f() {}
