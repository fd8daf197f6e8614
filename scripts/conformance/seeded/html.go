package main

import (
	"fmt"
	"html"
	"html/template"
	"strings"
)

const trials = 5000

func datum() any {
	text := pick(anyString(), "a b+c=d", "javascript:go()", "https://go.dev/x?q=1&r=%41%", "/p:q", "red", "1px;x", "title", "onclick", "</script>", "${x}", "")
	text = strings.ReplaceAll(text, `\`, "")
	return pick[any](text, text, text, &text, nil, below(100), -1.5, true, []string{text}, map[string]int{"k": 1},
		template.HTML("&amp; more"), template.URL(text), template.JS(text), template.JSStr(text), template.CSS(text), template.HTMLAttr(`dir="ltr"`))
}

func fragment() string {
	return pick("<p>{{.}}</p>", "1 < 2 {{.}}", "<!DOCTYPE html><br/>", "<!-- {{.}} -->", "<title>a<b {{.}}</title>", "<TEXTAREA>{{.}}</textarea>",
		`<a title="{{.}}">`, "<a title='x {{.}}'>", "<a title={{.}} id=x>", "<input {{.}}>", `<input {{if .}}checked{{end}} value="{{.}}">`,
		`<a href="{{.}}">`, `<a href="/x/{{.}}">`, `<img data-src="?q={{.}}&r={{. | urlquery}}">`, "<a href={{.}}>", `<meta name="a" content="{{.}}">`,
		`<a onclick="f({{.}}, '{{.}}')">`, "<script>let a = {{.}} / 2, b = \"{{.}}\"; // gone\n/* too */ `${a}{{.}}`</script>",
		"<script>if (/['\"]/.test(x)) { f({{.}}) }</script>", `<script type="text/plain">{{.}}</script>`, `<script type="application/json">{{.}}</script>`,
		`<p style="color: {{.}}">`, "<style>/* gone */ p { background: url(//x/y); color: {{.}} }</style>", "{{. | html}}",
		`{{range 2}}<li class="{{$}}">{{end}}`, `<b title="{{template "t" .}}">{{template "t" .}}`, `{{template "none"}}`)
}

func trial() string {
	if oneIn(4) {
		text := several(5, "&", "&#", "&#x", "amp", "lt", "copy", "eacute", "not", "notin", "hellip", "nLt", "Bogus", ";", ";", "0", "65", "150", "D800", "110000", "'<\"", " ")
		return text + " => " + html.UnescapeString(text) + " " + html.EscapeString(text)
	}
	source, data := fragment()+fragment(), datum()
	var out strings.Builder
	err := template.Must(template.New("page").Parse(`{{define "t"}}[{{.}}]{{end}}`+source)).Execute(&out, data)
	return fmt.Sprintf("%s on %T => %s, %v", source, data, &out, err)
}
