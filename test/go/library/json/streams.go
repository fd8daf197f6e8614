package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
)

func main() {
	reader, writer := io.Pipe()
	go func() {
		for _, piece := range []string{`{"N": 1`, `2} {"N`, `": 3, "x": 0}`, ` {"N":`} {
			io.WriteString(writer, piece)
		}
		writer.Close()
	}()
	decoder := json.NewDecoder(reader)
	decoder.DisallowUnknownFields()
	for range 3 {
		var v struct{ N int }
		err := decoder.Decode(&v)
		fmt.Println(v, err, decoder.InputOffset())
	}

	decoder = json.NewDecoder(strings.NewReader(`{"a": [1.50, "b", null]} 7`))
	decoder.UseNumber()
	for {
		token, err := decoder.Token()
		fmt.Printf("%T %v %t %v\n", token, token, decoder.More(), err)
		if err != nil {
			break
		}
	}

	encoder := json.NewEncoder(os.Stdout)
	encoder.Encode("<a>")
	encoder.SetEscapeHTML(false)
	encoder.SetIndent(">", "\t")
	encoder.Encode(map[string]any{"<": []int{}, "b": []int{1}})

	var out bytes.Buffer
	fmt.Println(json.Compact(&out, []byte(` [1, "a b"] `)), json.Indent(&out, []byte(`{"a":{}}`), "", " "), json.Valid([]byte("01")), &out)
}
