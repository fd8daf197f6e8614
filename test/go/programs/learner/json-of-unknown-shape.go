package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
)

func walk(path string, v any) {
	switch v := v.(type) {
	case map[string]any:
		for _, k := range slices.Sorted(maps.Keys(v)) {
			walk(path+"."+k, v[k])
		}
	case []any:
		for i, e := range v {
			walk(fmt.Sprintf("%s[%d]", path, i), e)
		}
	default:
		fmt.Printf("%s = %v (%T)\n", path, v, v)
	}
}

func main() {
	var doc any
	json.Unmarshal([]byte(`{"id": 12345678901, "tags": ["a", null], "owner": {"active": true}}`), &doc)
	walk("doc", doc)
}
