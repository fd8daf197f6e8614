package multipart

import (
	"internal/sched"
	"io"
	"mime"
	"net/textproto"
	"path"
	"strings"
)

// Reader reads a body of several parts.
type Reader struct {
	r        io.Reader
	boundary string
}

// NewReader returns a Reader for a body whose Content-Type names this boundary.
func NewReader(r io.Reader, boundary string) *Reader { return &Reader{r, boundary} }

// Form holds a form's ordinary values and its files, by field name.
type Form struct {
	Value map[string][]string
	File  map[string][]*FileHeader
}

// RemoveAll deletes the form's temporary files. Here it has none.
func (f *Form) RemoveAll() error { return nil }

// FileHeader describes an uploaded file.
type FileHeader struct {
	Filename string
	Header   textproto.MIMEHeader
	Size     int64
	content  string
}

// File is an uploaded file, open for reading.
type File interface {
	io.Reader
	io.ReaderAt
	io.Seeker
	io.Closer
}

type upload struct{ *strings.Reader }

func (upload) Close() error { return nil }

// Open returns the file's content.
func (fh *FileHeader) Open() (File, error) { return upload{strings.NewReader(fh.content)}, nil }

func require(holds bool) {
	if !holds {
		sched.Unsupported("reading a multipart form that is cut short, malformed, encoded or very large")
	}
}

// ReadForm reads the whole body as a form. Here the files stay in memory, whatever maxMemory is.
func (r *Reader) ReadForm(maxMemory int64) (*Form, error) {
	data, err := io.ReadAll(r.r)
	delimiter := "\r\n--" + r.boundary
	body, _, closed := strings.Cut("\r\n"+string(data), delimiter+"--")
	parts := strings.Split(body, delimiter+"\r\n")[1:]
	require(err == nil && closed && len(parts) < 1000 && len(data) < 10<<20)
	form := &Form{map[string][]string{}, map[string][]*FileHeader{}}
	for _, text := range parts {
		head, content, found := strings.Cut(text, "\r\n\r\n")
		header := textproto.MIMEHeader{}
		for line := range strings.SplitSeq(head, "\r\n") {
			key, value, isField := strings.Cut(line, ":")
			require(found && isField)
			header.Add(key, strings.TrimSpace(value))
		}
		require(header.Get("Content-Transfer-Encoding") == "")
		kind, params, _ := mime.ParseMediaType(header.Get("Content-Disposition"))
		switch name, file := params["name"], params["filename"]; {
		case kind != "form-data" || name == "":
		case file == "":
			form.Value[name] = append(form.Value[name], content)
		default:
			form.File[name] = append(form.File[name], &FileHeader{path.Base(file), header, int64(len(content)), content})
		}
	}
	return form, nil
}
