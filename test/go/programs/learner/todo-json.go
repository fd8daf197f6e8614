package main

import (
	"encoding/json"
	"fmt"
)

type Task struct {
	ID     int      `json:"id"`
	Title  string   `json:"title"`
	Done   bool     `json:"done,omitempty"`
	Tags   []string `json:"tags"`
	secret int
}

func main() {
	var tasks []Task
	if err := json.Unmarshal([]byte(`[{"id":1,"TITLE":"read","extra":0},{"id":2,"title":"a<b","tags":["x"]}]`), &tasks); err != nil {
		panic(err)
	}
	tasks[0].Done, tasks[0].secret = true, 1
	out, _ := json.MarshalIndent(tasks, "", "  ")
	fmt.Println(string(out))
}
