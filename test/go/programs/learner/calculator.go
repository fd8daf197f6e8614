package main

import (
	"fmt"
	"strconv"
	"unicode"
)

type parser struct {
	text string
	at   int
}

func (p *parser) eat(c byte) bool {
	if p.at < len(p.text) && p.text[p.at] == c {
		p.at++
		return true
	}
	return false
}
func (p *parser) sum() float64 {
	v := p.product()
	for {
		if p.eat('+') {
			v += p.product()
		} else if p.eat('-') {
			v -= p.product()
		} else {
			return v
		}
	}
}
func (p *parser) product() float64 {
	v := p.atom()
	for {
		if p.eat('*') {
			v *= p.atom()
		} else if p.eat('/') {
			v /= p.atom()
		} else {
			return v
		}
	}
}
func (p *parser) atom() float64 {
	if p.eat('(') {
		defer p.eat(')')
		return p.sum()
	}
	start := p.at
	for p.at < len(p.text) && unicode.IsDigit(rune(p.text[p.at])) {
		p.at++
	}
	v, err := strconv.ParseFloat(p.text[start:p.at], 64)
	if err != nil {
		panic(fmt.Sprintf("number expected at %d", start))
	}
	return v
}

func main() {
	for _, text := range []string{"1+2*3", "(1+2)*(7-3)/8", "1/0", "2*+"} {
		func() {
			defer func() {
				if r := recover(); r != nil {
					fmt.Println(text, "fails:", r)
				}
			}()
			fmt.Println(text, "=", (&parser{text: text}).sum())
		}()
	}
}
