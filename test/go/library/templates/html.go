package main

import (
	"fmt"
	"html"
	"html/template"
	"os"
)

const page = `<title>{{.}}</title><!-- gone -->
<a href="{{.}}" title='{{.}}' onclick="f('{{.}}')">{{.}}</a>
<img src="/find?q={{.}}" alt={{.}} style="color: {{.}}">
<script>const v = {{.}}; // gone
</script>
`

func main() {
	t := template.Must(template.New("page").Parse(page))
	for _, data := range []any{"red", `javascript:alert("<b> & 'c'")`, 42, nil, template.URL("tel:+1 2")} {
		fmt.Println(t.Execute(os.Stdout, data))
	}
	_, err := t.Parse("later")
	fmt.Println(err, t.ExecuteTemplate(os.Stdout, "none", nil))
	fmt.Println(template.Must(template.New("t").Parse(`{{.}} 1 < 2`)).Execute(os.Stdout, template.HTML("<b>trusted</b>")))
	fmt.Println(template.Must(template.New("t").Parse(`{{template "none"}}`)).Execute(os.Stdout, nil))
	fmt.Println(html.EscapeString(`<a href="x">'&'</a>`), html.UnescapeString("&lt;&eacute;&#233;&#xE9;&#150;&copy2 &bogus;"))
}
