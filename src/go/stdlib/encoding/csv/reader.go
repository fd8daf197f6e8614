// Package csv reads and writes comma-separated values (RFC 4180).
package csv

import (
	"bufio"
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	// ErrBareQuote means that a quote stands inside a field that did not begin with one.
	ErrBareQuote = errors.New(`bare " in non-quoted-field`)
	// ErrQuote means that a quoted field does not end properly.
	ErrQuote = errors.New(`extraneous or missing " in quoted-field`)
	// ErrFieldCount means that a record has another number of fields than FieldsPerRecord.
	ErrFieldCount = errors.New("wrong number of fields")
	// ErrTrailingComma is never returned.
	//
	// Deprecated: a trailing comma starts an empty field.
	ErrTrailingComma = errors.New("extra delimiter at end of line")

	errDelimiter = errors.New("csv: invalid field or comment delimiter")
)

// ParseError says what is wrong with the input, and where. Lines and columns count from 1.
type ParseError struct {
	// StartLine is where the record begins.
	StartLine int
	// Line is where the fault is.
	Line int
	// Column counts bytes.
	Column int
	// Err is the fault, such as ErrQuote.
	Err error
}

// Error gives the place and the fault.
func (e *ParseError) Error() string {
	line, fault := strconv.Itoa(e.Line), "<nil>"
	if e.Err != nil {
		fault = e.Err.Error()
	}
	if e.Err == ErrFieldCount {
		return "record on line " + line + ": " + fault
	}
	text := "parse error on line " + line + ", column " + strconv.Itoa(e.Column) + ": " + fault
	if e.StartLine != e.Line {
		text = "record on line " + strconv.Itoa(e.StartLine) + "; " + text
	}
	return text
}

// Unwrap returns the fault, for errors.Is.
func (e *ParseError) Unwrap() error { return e.Err }

// Reader reads records. Set its fields before the first Read. Blank lines are skipped.
type Reader struct {
	// Comma separates fields. NewReader sets it to ','.
	Comma rune
	// Comment, unless 0, marks lines to skip when it is their first character.
	Comment rune
	// FieldsPerRecord is how many fields each record must have. At 0 the first record
	// sets it, and a negative number allows any.
	FieldsPerRecord int
	// LazyQuotes lets stray quotes pass as text.
	LazyQuotes bool
	// TrimLeadingSpace drops white space from the start of each field.
	TrimLeadingSpace bool
	// ReuseRecord lets each Read overwrite the slice that the last one returned.
	ReuseRecord bool
	// TrailingComma has no effect.
	//
	// Deprecated: a trailing comma is always allowed.
	TrailingComma bool

	source *bufio.Reader
	// rest is the unparsed part of the current line, and at is where it begins.
	rest       string
	at         place
	readError  error
	consumed   int64
	fieldStart []place
	reusable   []string
}

type place struct{ line, column int }

// NewReader returns a Reader of the records in r.
func NewReader(r io.Reader) *Reader { return &Reader{Comma: ',', source: bufio.NewReader(r)} }

// Read returns the fields of the next record, or nil and io.EOF. With a ParseError
// it returns the fields that it had read.
func (r *Reader) Read() (record []string, err error) {
	record, err = r.record()
	if r.ReuseRecord && record != nil {
		r.reusable = append(r.reusable[:0], record...)
		record = r.reusable
	}
	return record, err
}

// ReadAll returns all the remaining records. Reaching the end is no error; after any other it returns nil.
func (r *Reader) ReadAll() (records [][]string, err error) {
	for {
		switch record, err := r.record(); err {
		case nil:
			records = append(records, record)
		case io.EOF:
			return records, nil
		default:
			return nil, err
		}
	}
}

// FieldPos returns where a field of the latest record begins. It panics if there is no such field.
func (r *Reader) FieldPos(field int) (line, column int) {
	if uint(field) >= uint(len(r.fieldStart)) {
		panic("out of range index passed to FieldPos")
	}
	return r.fieldStart[field].line, r.fieldStart[field].column
}

// InputOffset returns the byte position at which the latest record ends.
func (r *Reader) InputOffset() int64 { return r.consumed }

func canDelimit(r rune) bool {
	return utf8.ValidRune(r) && !strings.ContainsRune("\x00\"\r\n\uFFFD", r)
}

// nextLine loads a line, whose ending becomes a plain newline, and tells whether there was one.
func (r *Reader) nextLine() bool {
	line, err := r.source.ReadString('\n')
	r.consumed += int64(len(line))
	if line != "" && err == io.EOF {
		line, err = strings.TrimSuffix(line, "\r"), nil
	}
	if text, found := strings.CutSuffix(line, "\r\n"); found {
		line = text + "\n"
	}
	r.rest, r.readError = line, err
	if line != "" {
		r.at = place{r.at.line + 1, 1}
	}
	return line != ""
}

func (r *Reader) take(n int) string {
	taken := r.rest[:n]
	r.rest, r.at.column = r.rest[n:], r.at.column+n
	return taken
}

func (r *Reader) accept(text string) bool {
	found := strings.HasPrefix(r.rest, text)
	if found {
		r.take(len(text))
	}
	return found
}

func (r *Reader) atLineEnd() bool { return r.rest == "" || r.rest == "\n" }

func (r *Reader) record() ([]string, error) {
	if !canDelimit(r.Comma) || r.Comment == r.Comma || r.Comment != 0 && !canDelimit(r.Comment) {
		return nil, errDelimiter
	}
	for r.nextLine(); r.atLineEnd() || r.Comment != 0 && r.accept(string(r.Comment)); r.nextLine() {
		if r.readError != nil {
			return nil, r.readError
		}
	}
	startLine := r.at.line
	fields, fault := r.fields()
	if r.readError == io.EOF {
		r.readError = nil
	}
	switch {
	case r.FieldsPerRecord == 0:
		r.FieldsPerRecord = len(fields)
	case r.FieldsPerRecord > 0 && r.FieldsPerRecord != len(fields) && fault == nil && r.readError == nil:
		return fields, &ParseError{startLine, startLine, 1, ErrFieldCount}
	}
	if fault != nil {
		return fields, &ParseError{startLine, r.at.line, r.at.column, fault}
	}
	return fields, r.readError
}

func (r *Reader) fields() (fields []string, fault error) {
	comma := string(r.Comma)
	r.fieldStart = r.fieldStart[:0]
	for more := true; more; more = r.accept(comma) {
		if r.TrimLeadingSpace {
			text := strings.TrimSuffix(r.rest, "\n")
			r.take(len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace)))
		}
		start := r.at
		var field string
		if r.accept(`"`) {
			field, fault = r.quoted(comma)
		} else {
			field, fault = r.bare(comma)
		}
		if fault != nil {
			break
		}
		fields, r.fieldStart = append(fields, field), append(r.fieldStart, start)
	}
	return fields[:len(fields):len(fields)], fault
}

func (r *Reader) bare(comma string) (string, error) {
	field, _, _ := strings.Cut(strings.TrimSuffix(r.rest, "\n"), comma)
	if quote := strings.IndexByte(field, '"'); quote != -1 && !r.LazyQuotes {
		r.take(quote)
		return "", ErrBareQuote
	}
	return r.take(len(field)), nil
}

func (r *Reader) quoted(comma string) (string, error) {
	field := ""
	for {
		quote := strings.IndexByte(r.rest, '"')
		if quote == -1 {
			field += r.take(len(r.rest))
			if r.nextLine() {
				continue
			}
			if r.LazyQuotes || r.readError != nil && r.readError != io.EOF {
				return field, nil
			}
			return "", ErrQuote
		}
		field += r.take(quote)
		r.take(1)
		if r.atLineEnd() || strings.HasPrefix(r.rest, comma) {
			return field, nil
		}
		if !r.accept(`"`) && !r.LazyQuotes {
			r.at.column--
			return "", ErrQuote
		}
		field += `"`
	}
}
