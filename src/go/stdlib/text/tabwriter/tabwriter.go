// Package tabwriter lines up tab-terminated cells of text in columns.
package tabwriter

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// Flags for NewWriter and Init.
const (
	FilterHTML          uint = 1 << iota // tags have no width, and an entity counts as one character
	StripEscape                          // Escape characters are left out of the output
	AlignRight                           // cells are padded on the left
	DiscardEmptyColumns                  // a column of empty cells that end in \v takes no space
	TabIndent                            // empty cells at the start of a line are padded with tabs
	Debug                                // a bar is drawn between columns
)

// Escape, before and after some text, keeps the tabs and newlines in it from ending a cell.
const Escape = '\xff'

type cell struct {
	text    string
	width   int
	hardTab bool
	column  int // the width of its column, padding included
}

// Writer holds text back until it knows how wide the columns are, so call Flush at the end.
// A column is made of the tab-terminated cells of neighbouring lines.
type Writer struct {
	output                      io.Writer
	minwidth, tabwidth, padding int
	padchar                     byte
	flags                       uint

	lines   [][]*cell // finished lines
	line    []*cell   // the finished cells of the current line
	current cell
	run     []byte // the end of the current cell, not yet measured
	closer  byte   // what ends the escape, tag or entity that run is in, or 0
}

// NewWriter returns a Writer that is set up as by Init.
func NewWriter(output io.Writer, minwidth, tabwidth, padding int, padchar byte, flags uint) *Writer {
	return new(Writer).Init(output, minwidth, tabwidth, padding, padchar, flags)
}

// Init resets b. Each column is padding wider than its widest cell, at least minwidth,
// and filled with padchar; if that is a tab, tabwidth says how wide one is shown.
func (b *Writer) Init(output io.Writer, minwidth, tabwidth, padding int, padchar byte, flags uint) *Writer {
	if min(minwidth, tabwidth, padding) < 0 {
		panic("negative minwidth, tabwidth, or padding")
	}
	if padchar == '\t' {
		flags &^= AlignRight
	}
	*b = Writer{output: output, minwidth: minwidth, tabwidth: tabwidth, padding: padding, padchar: padchar, flags: flags}
	return b
}

func (b *Writer) has(flag uint) bool { return b.flags&flag != 0 }

// Write takes more text. It fails only if the output does.
func (b *Writer) Write(buf []byte) (n int, err error) {
	for i, c := range buf {
		switch {
		case b.closer != 0:
			if b.keep(c); c == b.closer {
				b.measure()
			}
		case c == '\t' || c == '\v':
			b.endCell(c == '\t')
		case c == '\n' || c == '\f':
			if err := b.endLine(c == '\f'); err != nil {
				return i + 1, err
			}
		case c == Escape:
			b.begin(c, Escape)
		case c == '<' && b.has(FilterHTML):
			b.begin(c, '>')
		case c == '&' && b.has(FilterHTML):
			b.begin(c, ';')
		default:
			b.keep(c)
		}
	}
	return len(buf), nil
}

func (b *Writer) begin(opener, closer byte) {
	b.measure()
	b.closer = closer
	b.keep(opener)
}

func (b *Writer) keep(c byte) {
	if c != Escape || b.closer != Escape || !b.has(StripEscape) {
		b.run = append(b.run, c)
	}
}

// measure moves the run into the current cell.
func (b *Writer) measure() {
	width := utf8.RuneCount(b.run)
	switch {
	case b.closer == '>':
		width = 0
	case b.closer == ';':
		width = 1
	case b.closer == Escape && !b.has(StripEscape):
		width -= 2
	}
	b.current.text += string(b.run)
	b.current.width += width
	b.run, b.closer = b.run[:0], 0
}

func (b *Writer) endCell(hardTab bool) {
	b.measure()
	b.line = append(b.line, &cell{text: b.current.text, width: b.current.width, hardTab: hardTab})
	b.current = cell{}
}

func (b *Writer) endLine(formFeed bool) error {
	b.endCell(false)
	// A line without tabs ends every column, so all before it can go out.
	endsColumns := formFeed || len(b.line) == 1
	b.lines, b.line = append(b.lines, b.line), nil
	switch {
	case formFeed && b.has(Debug):
		return b.emit("Write", "---\n")
	case endsColumns:
		return b.emit("Write", "")
	}
	return nil
}

// Flush writes all that is held back. Text after it starts new columns.
func (b *Writer) Flush() error {
	if b.current.text != "" || len(b.run) > 0 {
		b.endCell(false)
	}
	b.closer = 0
	return b.emit("Flush", "")
}

func (b *Writer) emit(operation, trailer string) error {
	lines := append(b.lines, b.line)
	b.lines, b.line = nil, nil
	b.size(lines, 0)
	text := ""
	for i, line := range lines {
		if i > 0 {
			text += "\n"
		}
		text += b.render(line)
	}
	if text += trailer; text == "" {
		return nil
	}
	defer func() {
		if cause := recover(); cause != nil {
			panic(fmt.Sprintf("tabwriter: panic during %s (%v)", operation, cause))
		}
	}()
	n, err := b.output.Write([]byte(text))
	if err == nil && n != len(text) {
		return io.ErrShortWrite
	}
	return err
}

// size sets the column width of the cells at position index and beyond. A line's last cell is in no column.
func (b *Writer) size(lines [][]*cell, index int) {
	for start := 0; start < len(lines); start++ {
		end, width, empty := start, b.minwidth, b.has(DiscardEmptyColumns)
		for ; end < len(lines) && index < len(lines[end])-1; end++ {
			c := lines[end][index]
			width = max(width, c.width+b.padding)
			empty = empty && c.width <= 0 && !c.hardTab
		}
		if empty {
			width = 0
		}
		for _, line := range lines[start:end] {
			line[index].column = width
		}
		b.size(lines[start:end], index+1)
		start = end
	}
}

func (b *Writer) render(line []*cell) string {
	text, indenting := "", b.has(TabIndent)
	for i, c := range line {
		if i > 0 && b.has(Debug) {
			text += "|"
		}
		indenting = indenting && c.text == ""
		switch {
		case i == len(line)-1:
			text += c.text
		case b.has(AlignRight):
			text += b.filler(c, indenting) + c.text
		default:
			text += c.text + b.filler(c, indenting)
		}
	}
	return text
}

func (b *Writer) filler(c *cell, indenting bool) string {
	if b.padchar != '\t' && !indenting {
		return strings.Repeat(string([]byte{b.padchar}), c.column-c.width)
	}
	if b.tabwidth == 0 {
		return ""
	}
	tabsToCover := func(width int) int { return (width + b.tabwidth - 1) / b.tabwidth }
	return strings.Repeat("\t", tabsToCover(tabsToCover(c.column)*b.tabwidth-c.width))
}
