package main

import (
	"encoding/json"
	"fmt"
)

func main() {
	var data map[string]any
	json.Unmarshal([]byte(`{"age": 30}`), &data)
	fmt.Println(data["age"].(int))
}
