package main

import (
	"encoding/xml"
	"fmt"
	"os"
	"strings"
	"time"
)

type Stamp struct {
	At time.Time `xml:"at,attr"`
}

type Price struct {
	Unit  string  `xml:"unit,attr,omitempty"`
	Value float32 `xml:",chardata"`
}

type Shout string

func (s Shout) MarshalXML(e *xml.Encoder, start xml.StartElement) error {
	return e.EncodeElement(strings.ToUpper(string(s)), start)
}

func (s *Shout) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	var text string
	err := d.DecodeElement(&text, &start)
	*s = Shout(text + "!")
	return err
}

type Book struct {
	XMLName xml.Name `xml:"book"`
	Stamp
	ID      uint8 `xml:"id,attr"`
	Title   Shout
	Note    string   `xml:",comment"`
	Authors []string `xml:"by>author"`
	Editor  string   `xml:"by>editor,omitempty"`
	Prices  []Price  `xml:"price"`
	Sold    *bool    `xml:"sale>sold"`
	Blurb   struct {
		Text string `xml:",cdata"`
	}
	Skipped int `xml:"-"`
}

type Shelf struct {
	XMLName xml.Name `xml:"urn:shelf shelf"`
	Books   []*Book  `xml:"book"`
	Raw     string   `xml:",innerxml"`
}

func main() {
	book := Book{ID: 7, Title: "a <b> & 'c'\n", Note: " new ", Authors: []string{"Ann", "Bo"}, Prices: []Price{{"€", 1.1}, {}}, Sold: new(true)}
	book.Blurb.Text = "x ]]> y"
	for _, v := range []any{book, Shelf{Books: []*Book{{}, nil}, Raw: "<i/>"}, []int{1, 2}, nil, map[string]int{}, struct{ A int }{}} {
		out, err := xml.MarshalIndent(v, ">", "  ")
		fmt.Println(string(out), err)
		fmt.Println("", xml.NewEncoder(os.Stdout).Encode(v))
	}
	written, _ := xml.Marshal(book)
	inputs := []string{
		xml.Header + string(written), `<book id='300'/>`, `<book><price> 2 </price><price/><price>x</price></book>`, "",
		"<novel/>", "<book>\n<Title></book>", "<book>", "<book id=1>", "<book id>", "</book>", "<book><1a/>", "<book>a < b</book>",
		`<book xmlns="u" xmlns:p="v" p:x="&#65;&#x42;"><p:by><author q:y="">A<!--c-->B</author></p:by><title>t</title></book>`,
		`<shelf xmlns="urn:shelf"> <other/></shelf>`, "<shelf/>",
	}
	for _, input := range inputs {
		var b Book
		var s Shelf
		fmt.Println(xml.Unmarshal([]byte(input), &b), xml.Unmarshal([]byte(input), &s), b.Sold != nil, s)
		b.Sold = nil
		fmt.Printf("%+v\n", b)
		for d := xml.NewDecoder(strings.NewReader(input)); ; {
			token, err := d.Token()
			if err != nil {
				fmt.Println(err)
				break
			}
			fmt.Printf("%T%s ", token, token)
		}
	}
	fmt.Println(xml.Unmarshal(written, book), xml.Unmarshal(written, new(map[string]int)))
}
