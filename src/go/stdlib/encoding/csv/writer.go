package csv

import (
	"bufio"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Writer writes records. It buffers them, so nothing appears until Flush.
type Writer struct {
	// Comma separates fields. NewWriter sets it to ','.
	Comma rune
	// UseCRLF ends lines with \r\n instead of \n.
	UseCRLF bool

	sink *bufio.Writer
}

// NewWriter returns a Writer of records to w.
func NewWriter(w io.Writer) *Writer { return &Writer{Comma: ',', sink: bufio.NewWriter(w)} }

// Write adds one record to the buffer, quoting the fields that need it.
func (w *Writer) Write(record []string) error {
	if !canDelimit(w.Comma) {
		return errDelimiter
	}
	comma := string(w.Comma)
	cells := make([]string, len(record))
	for i, field := range record {
		first, _ := utf8.DecodeRuneInString(field)
		// On a line of its own, \. would end the data for PostgreSQL.
		if strings.ContainsAny(field, comma+"\"\r\n") || unicode.IsSpace(first) || field == `\.` {
			field = `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
		}
		cells[i] = field
	}
	line := strings.Join(cells, comma) + "\n"
	if w.UseCRLF {
		line = strings.ReplaceAll(strings.ReplaceAll(line, "\r", ""), "\n", "\r\n")
	}
	_, err := w.sink.WriteString(line)
	return err
}

// WriteAll writes the records and then flushes.
func (w *Writer) WriteAll(records [][]string) error {
	for i := range records {
		if err := w.Write(records[i]); err != nil {
			return err
		}
	}
	return w.sink.Flush()
}

// Flush passes the buffered records on. Call Error to learn whether that worked.
func (w *Writer) Flush() { w.sink.Flush() }

// Error returns the first error of any Write or Flush so far.
func (w *Writer) Error() error {
	_, err := w.sink.WriteString("")
	return err
}
