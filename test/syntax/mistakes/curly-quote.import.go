package main

import “fmt”
