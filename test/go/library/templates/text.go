package main

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"text/template"
)

type order struct {
	Customer string
	Items    []string
	Prices   map[string]float64
	Next     *order
	note     string
}

func (o order) Has(item string) bool { return strings.Contains(strings.Join(o.Items, " "), item) }
func (order) Ship() (string, error)  { return "", errors.New("no address") }

func main() {
	data := order{"Ada", []string{"tea", "jam", "oats"}, map[string]float64{"tea": 2.5, "jam": 3}, nil, ""}
	for _, source := range []string{
		`{{.Customer | upper | printf "%q"}} {{len .Items}} {{index .Items 1}} {{slice .Items 1}} {{.Prices.none}}`,
		`{{range $i, $item := .Items}}{{if $i}}, {{end}}{{if eq $item "oats"}}{{break}}{{end}}{{$item}}{{end}}`,
		`{{range $name, $price := .Prices -}} {{$name}}={{$price}}; {{- end}} {{range 3}}{{.}}{{end}}`,
		`{{with .Next}}next{{else with .Customer}}{{.}}{{end}} {{and (.Has "tea") (lt 1 2) "both"}} {{or 0 "" "last"}}`,
		`{{define "row"}}<{{.}}>{{end}}{{template "row" .Customer}}{{block "foot" 1.5}}{{.}}{{end}}{{/* silent */}}`,
		`{{$n := 1}}{{if true}}{{$n = 2}}{{end}}{{$n}} {{html "<a>"}} {{js "it's"}} {{urlquery "a b&c"}}`,
		`{{.Missing}}`, `{{.note}}`, "a\n {{.Next.Customer}}", `{{.Ship}}`, `{{upper 1}}`, `{{index .Items 5}}`, `{{eq 1 "a"}}`, `{{template "none"}}`,
		`{{.Customer`, `{{if true}}`, `{{end}}`, `{{shout .}}`, `{{$x}}`, `{{.Customer}`,
	} {
		t, err := template.New("t").Funcs(template.FuncMap{"upper": strings.ToUpper}).Parse(source)
		if err == nil {
			err = t.Execute(os.Stdout, data)
		}
		fmt.Println(" =>", err)
	}

	os.WriteFile("page.tmpl", []byte("[[.]] from a file\n"), 0o644)
	page := template.Must(template.New("set").Delims("[[", "]]").ParseGlob("*.tmpl"))
	fmt.Println(page.Execute(os.Stdout, 1))
	fmt.Println(page.ExecuteTemplate(os.Stdout, "page.tmpl", 1), page.DefinedTemplates())
}
