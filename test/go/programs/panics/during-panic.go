package main

func main() {
	defer func() {
		panic("cleanup failed")
	}()
	panic("work failed")
}
