package main

func main() {
	switch a.b := x.(type) {
	}
}
