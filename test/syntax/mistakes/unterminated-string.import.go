package main

import "fmt
