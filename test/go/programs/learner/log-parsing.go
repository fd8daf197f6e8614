package main

import (
	"fmt"
	"regexp"
	"strings"
)

var line = regexp.MustCompile(`^(\w+) (/\S*) (\d{3})$`)

func main() {
	byStatus := map[string][]string{}
	for text := range strings.Lines("GET / 200\nnonsense\nPOST /login 401\nGET /a 200\n") {
		if m := line.FindStringSubmatch(strings.TrimSpace(text)); m != nil {
			byStatus[m[3]] = append(byStatus[m[3]], m[2])
		}
	}
	fmt.Println(byStatus)
}
