package http

import (
	"cmp"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/url"
	"strings"
)

func (r *Request) mediaType() string {
	name, _, _ := strings.Cut(r.Header.Get("Content-Type"), ";")
	return strings.ToLower(trimSpace(name))
}

// ParseForm fills in r.Form and r.PostForm. It reads the body only of a POST, PUT or PATCH that says that it is a form.
func (r *Request) ParseForm() error {
	var bodyErr, queryErr error
	if r.PostForm == nil {
		var content []byte
		switch {
		case !sendsForm(r.Method):
		case r.Body == nil:
			bodyErr = errors.New("missing form body")
		case r.mediaType() == "application/x-www-form-urlencoded":
			if content, bodyErr = io.ReadAll(r.Body); bodyErr != nil {
				content = nil
			}
		}
		posted, err := url.ParseQuery(string(content))
		r.PostForm, bodyErr = posted, cmp.Or(bodyErr, err)
	}
	if r.Form == nil {
		r.Form = url.Values(Header(r.PostForm).Clone())
		var query url.Values
		if r.URL != nil {
			query, queryErr = url.ParseQuery(r.URL.RawQuery)
		}
		for key, values := range query {
			r.Form[key] = append(r.Form[key], values...)
		}
	}
	return cmp.Or(bodyErr, queryErr)
}

// The errors of multipart forms.
var (
	ErrMissingFile     = errors.New("http: no such file")
	ErrNotMultipart    = &ProtocolError{"request Content-Type isn't multipart/form-data"}
	ErrMissingBoundary = &ProtocolError{"no multipart boundary param in Content-Type"}
)

// ParseMultipartForm fills in r.MultipartForm from a multipart/form-data body, and adds its values to r.Form and r.PostForm.
func (r *Request) ParseMultipartForm(maxMemory int64) error {
	var formErr error
	if r.Form == nil {
		formErr = r.ParseForm()
	}
	switch {
	case r.MultipartForm != nil:
		return nil
	case r.Body == nil && r.Header.Get("Content-Type") != "":
		return errors.New("missing form body")
	case r.mediaType() != "multipart/form-data":
		return ErrNotMultipart
	}
	_, params, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	boundary, given := params["boundary"]
	if !given {
		return ErrMissingBoundary
	}
	form, err := multipart.NewReader(r.Body, boundary).ReadForm(maxMemory)
	if err != nil {
		return err
	}
	if r.MultipartForm = form; r.PostForm == nil {
		r.PostForm = url.Values{}
	}
	for key, values := range form.Value {
		r.Form[key], r.PostForm[key] = append(r.Form[key], values...), append(r.PostForm[key], values...)
	}
	return formErr
}

// What FormValue and its kin allow a form.
const formMemory = 32 << 20

// FormFile opens the first file that was uploaded under key.
func (r *Request) FormFile(key string) (multipart.File, *multipart.FileHeader, error) {
	if r.MultipartForm == nil {
		if err := r.ParseMultipartForm(formMemory); err != nil {
			return nil, nil, err
		}
	}
	for _, header := range r.MultipartForm.File[key] {
		file, err := header.Open()
		return file, header, err
	}
	return nil, nil, ErrMissingFile
}

// FormValue returns the first value for key in the body or else the query, or "". It ignores errors.
func (r *Request) FormValue(key string) string {
	if r.Form == nil {
		r.ParseMultipartForm(formMemory)
	}
	return r.Form.Get(key)
}

// PostFormValue is like FormValue, but ignores the query.
func (r *Request) PostFormValue(key string) string {
	if r.PostForm == nil {
		r.ParseMultipartForm(formMemory)
	}
	return r.PostForm.Get(key)
}

// MaxBytesError is the error for reading beyond the limit of a MaxBytesReader.
type MaxBytesError struct{ Limit int64 }

// Error says that the body is too large.
func (e *MaxBytesError) Error() string { return "http: request body too large" }

// MaxBytesReader limits a request's body to n bytes. Reading more gives a *MaxBytesError.
func MaxBytesReader(w ResponseWriter, r io.ReadCloser, n int64) io.ReadCloser {
	return &maxBytesReader{ReadCloser: r, limit: max(n, 0)}
}

type maxBytesReader struct {
	io.ReadCloser
	limit, taken int64
}

func (m *maxBytesReader) Read(p []byte) (n int, err error) {
	if allowed := m.limit - m.taken; allowed >= 0 {
		// One byte more than is allowed tells a body that is too long from one that just fits.
		n, err = m.ReadCloser.Read(p[:min(int64(len(p))-1, allowed)+1])
		if m.taken += int64(n); m.taken <= m.limit {
			return n, err
		}
		n--
	}
	return n, &MaxBytesError{m.limit}
}

// MaxBytesHandler returns a handler that limits the body to n bytes and then calls h.
func MaxBytesHandler(h Handler, n int64) Handler {
	return HandlerFunc(func(w ResponseWriter, r *Request) {
		limited := *r
		limited.Body = MaxBytesReader(w, r.Body, n)
		h.ServeHTTP(w, &limited)
	})
}
