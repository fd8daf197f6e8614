// Package multipart writes and reads bodies of several parts, such as a form that uploads a file.
package multipart

import (
	"errors"
	"fmt"
	"internal/sched"
	"internal/tokens"
	"io"
	"maps"
	"net/textproto"
	"slices"
	"strings"
)

// Writer writes a body, one part after another. Close it to end the body.
type Writer struct {
	w        io.Writer
	boundary string
	current  *part
}

type part struct {
	w        io.Writer
	finished bool
}

func (p *part) Write(b []byte) (int, error) {
	if p.finished {
		return 0, errors.New("multipart: can't write to finished part")
	}
	return p.w.Write(b)
}

// NewWriter returns a Writer with a random boundary.
func NewWriter(w io.Writer) *Writer {
	boundary := ""
	for range 15 {
		boundary += fmt.Sprintf("%04x", uint16(sched.Random()))
	}
	return &Writer{w: w, boundary: boundary}
}

// Boundary returns the text that separates the parts.
func (w *Writer) Boundary() string { return w.boundary }

// SetBoundary replaces the random boundary. Call it before the first part.
func (w *Writer) SetBoundary(boundary string) error {
	if w.current != nil || len(boundary) > 70 || !tokens.Valid(boundary) || strings.ContainsAny(boundary, "!#$%&*^`|~") {
		sched.Unsupported("setting a multipart boundary late, or to more than a plain word")
	}
	w.boundary = boundary
	return nil
}

// FormDataContentType returns the Content-Type to send with the body.
func (w *Writer) FormDataContentType() string { return "multipart/form-data; boundary=" + w.boundary }

// CreatePart starts a part with the given header, and returns where to write its content.
func (w *Writer) CreatePart(header textproto.MIMEHeader) (io.Writer, error) {
	text := "--" + w.boundary + "\r\n"
	if w.current != nil {
		text, w.current.finished = "\r\n"+text, true
	}
	for _, key := range slices.Sorted(maps.Keys(header)) {
		for _, value := range header[key] {
			text += key + ": " + value + "\r\n"
		}
	}
	if _, err := io.WriteString(w.w, text+"\r\n"); err != nil {
		return nil, err
	}
	w.current = &part{w: w.w}
	return w.current, nil
}

func quote(name string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\r", "%0D", "\n", "%0A").Replace(name) + `"`
}

// CreateFormFile starts the part for an uploaded file.
func (w *Writer) CreateFormFile(fieldname, filename string) (io.Writer, error) {
	return w.CreatePart(textproto.MIMEHeader{
		"Content-Disposition": {"form-data; name=" + quote(fieldname) + "; filename=" + quote(filename)},
		"Content-Type":        {"application/octet-stream"},
	})
}

// CreateFormField starts the part for an ordinary field.
func (w *Writer) CreateFormField(fieldname string) (io.Writer, error) {
	return w.CreatePart(textproto.MIMEHeader{"Content-Disposition": {"form-data; name=" + quote(fieldname)}})
}

// WriteField writes an ordinary field with its value.
func (w *Writer) WriteField(fieldname, value string) error {
	content, err := w.CreateFormField(fieldname)
	if err == nil {
		_, err = io.WriteString(content, value)
	}
	return err
}

// Close writes the closing boundary.
func (w *Writer) Close() error {
	if w.current != nil {
		w.current.finished, w.current = true, nil
	}
	_, err := io.WriteString(w.w, "\r\n--"+w.boundary+"--\r\n")
	return err
}
