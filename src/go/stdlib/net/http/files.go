package http

import (
	"cmp"
	"errors"
	"fmt"
	"internal/sched"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"
)

// FileSystem is a tree of files for a FileServer.
type FileSystem interface {
	Open(name string) (File, error)
}

// File is an open file or directory of a FileSystem.
type File interface {
	io.Closer
	io.Reader
	io.Seeker
	Readdir(count int) ([]fs.FileInfo, error)
	Stat() (fs.FileInfo, error)
}

// Dir is the FileSystem under a directory. The empty Dir is the working directory.
type Dir string

// Open opens name within d. No name leads out of it.
func (d Dir) Open(name string) (File, error) {
	f, err := os.Open(path.Join(cmp.Or(string(d), "."), path.Clean("/"+name)))
	if err != nil {
		return nil, err
	}
	return f, nil
}

// FS turns an fs.FS into a FileSystem. Its files must be able to seek.
func FS(fsys fs.FS) FileSystem { return adaptedFS{fsys} }

type adaptedFS struct{ fsys fs.FS }
type adaptedFile struct{ fs.File }

func (a adaptedFS) Open(name string) (File, error) {
	f, err := a.fsys.Open(cmp.Or(strings.TrimPrefix(name, "/"), "."))
	if err != nil {
		return nil, err
	}
	return adaptedFile{f}, nil
}

func (f adaptedFile) Seek(offset int64, whence int) (int64, error) {
	if seeker, ok := f.File.(io.Seeker); ok {
		return seeker.Seek(offset, whence)
	}
	return 0, errors.New("io.File missing Seek method")
}

func (f adaptedFile) Readdir(count int) (infos []fs.FileInfo, err error) {
	dir, ok := f.File.(fs.ReadDirFile)
	if !ok {
		return nil, errors.New("io.File directory missing ReadDir method")
	}
	entries, err := dir.ReadDir(count)
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil {
			infos = append(infos, info)
		}
	}
	return infos, err
}

// FileServer returns a handler that serves the files of root. A directory shows its index.html, or else a list.
func FileServer(root FileSystem) Handler {
	return HandlerFunc(func(w ResponseWriter, r *Request) { serveName(w, r, root, path.Clean("/"+r.URL.Path), true) })
}

// FileServerFS is FileServer for an fs.FS.
func FileServerFS(root fs.FS) Handler { return FileServer(FS(root)) }

// ServeFile answers with the named file or directory.
func ServeFile(w ResponseWriter, r *Request, name string) {
	dir, file := path.Split(name)
	serveChosen(w, r, Dir(dir), file)
}

// ServeFileFS answers with the named file or directory of fsys.
func ServeFileFS(w ResponseWriter, r *Request, fsys fs.FS, name string) {
	serveChosen(w, r, FS(fsys), name)
}

func serveChosen(w ResponseWriter, r *Request, root FileSystem, name string) {
	if slices.Contains(strings.Split(r.URL.Path, "/"), "..") {
		Error(w, "invalid URL path", StatusBadRequest)
		return
	}
	serveName(w, r, root, name, false)
}

func openAndStat(root FileSystem, name string) (File, fs.FileInfo, error) {
	f, err := root.Open(name)
	if err != nil {
		return nil, nil, err
	}
	info, err := f.Stat()
	if err != nil {
		f.Close()
	}
	return f, info, err
}

func serveName(w ResponseWriter, r *Request, root FileSystem, name string, fromURL bool) {
	const index = "/index.html"
	moveTo := func(target string) {
		w.Header().Set("Location", strings.TrimSuffix(target+"?"+r.URL.RawQuery, "?"))
		w.WriteHeader(StatusMovedPermanently)
	}
	route := "/" + strings.TrimPrefix(r.URL.Path, "/")
	if strings.HasSuffix(route, index) {
		moveTo("./")
		return
	}
	f, info, err := openAndStat(root, name)
	if errors.Is(err, fs.ErrPermission) {
		Error(w, "403 Forbidden", StatusForbidden)
		return
	} else if err != nil {
		NotFound(w, r)
		return
	}
	defer f.Close()
	switch slashed := strings.HasSuffix(route, "/"); {
	case info.IsDir() && !slashed:
		moveTo(path.Base(route) + "/")
	case !info.IsDir() && slashed && fromURL:
		moveTo("../" + path.Base(route))
	case !info.IsDir():
		ServeContent(w, r, info.Name(), info.ModTime(), f)
	default:
		if page, pageInfo, err := openAndStat(root, path.Join(name, index)); err == nil {
			defer page.Close()
			ServeContent(w, r, index, pageInfo.ModTime(), page)
		} else if !unchanged(w, r, info.ModTime()) {
			listDirectory(w, f)
		}
	}
}

func listDirectory(w ResponseWriter, dir File) {
	infos, err := dir.Readdir(-1)
	if err != nil {
		Error(w, "Error reading directory", StatusInternalServerError)
		return
	}
	slices.SortFunc(infos, func(a, b fs.FileInfo) int { return cmp.Compare(a.Name(), b.Name()) })
	page := "<!doctype html>\n<meta name=\"viewport\" content=\"width=device-width\">\n<pre>\n"
	for _, info := range infos {
		name := info.Name()
		if info.IsDir() {
			name += "/"
		}
		page += fmt.Sprintf("<a href=\"%s\">%s</a>\n", &url.URL{Path: name}, escapeHTML(name))
	}
	w.Header().Set("Content-Type", htmlText)
	io.WriteString(w, page+"</pre>\n")
}

// unchanged answers with status 304, and says so, if the client's copy is still good.
func unchanged(w ResponseWriter, r *Request, modified time.Time) bool {
	if r.Header.has("If-Match") || r.Header.has("If-Unmodified-Since") || r.Header.has("If-Range") {
		sched.Unsupported("serving a file for If-Match, If-Unmodified-Since or If-Range")
	}
	dated := !modified.IsZero() && modified.Unix() != 0
	if dated {
		w.Header().Set("Last-Modified", modified.UTC().Format(TimeFormat))
	}
	since, err := ParseTime(r.Header.Get("If-Modified-Since"))
	good, tag := dated && err == nil && modified.Unix() <= since.Unix(), w.Header().Get("Etag")
	if tags := r.Header.Get("If-None-Match"); tags != "" {
		good = tags == "*" || tag != "" && strings.Contains(tags, strings.TrimPrefix(tag, "W/"))
	}
	if !good || r.Method != MethodGet && r.Method != MethodHead {
		return false
	}
	if w.Header().Del("Content-Type"); tag != "" {
		w.Header().Del("Last-Modified")
	}
	w.WriteHeader(StatusNotModified)
	return true
}

func typeOfName(name string) string {
	switch ext := strings.ToLower(strings.TrimPrefix(path.Ext(name), ".")); ext {
	case "html", "htm":
		return htmlText
	case "txt":
		return plainText
	case "js", "mjs":
		return "text/javascript; charset=utf-8"
	case "css", "csv", "xml":
		return "text/" + ext + "; charset=utf-8"
	case "json", "pdf", "wasm":
		return "application/" + ext
	case "avif", "gif", "jpeg", "png", "webp":
		return "image/" + ext
	case "jpg":
		return "image/jpeg"
	case "svg":
		return "image/svg+xml"
	}
	return ""
}

// ServeContent answers with content, heeding Range and If-Modified-Since. The type comes from name's extension, or is guessed.
func ServeContent(w ResponseWriter, req *Request, name string, modtime time.Time, content io.ReadSeeker) {
	if unchanged(w, req, modtime) {
		return
	}
	if _, err := content.Seek(0, io.SeekStart); err != nil {
		Error(w, "seeker can't seek", StatusInternalServerError)
		return
	}
	data, _ := io.ReadAll(content)
	h, status := w.Header(), StatusOK
	if !h.has("Content-Type") {
		h.Set("Content-Type", cmp.Or(typeOfName(name), DetectContentType(data)))
	}
	if wanted := req.Header.Get("Range"); wanted != "" && len(data) > 0 {
		start, end, problem := parseRange(wanted, len(data))
		if problem != "" {
			if h.Del("Last-Modified"); start >= len(data) {
				h.Set("Content-Range", fmt.Sprint("bytes */", len(data)))
			}
			Error(w, problem, StatusRequestedRangeNotSatisfiable)
			return
		}
		h.Set("Content-Range", fmt.Sprintf("bytes %d-%d/%d", start, end-1, len(data)))
		data, status = data[start:end], StatusPartialContent
	}
	h.Set("Accept-Ranges", "bytes")
	h.Set("Content-Length", strconv.Itoa(len(data)))
	if w.WriteHeader(status); req.Method != MethodHead {
		w.Write(data)
	}
}

func parseRange(header string, size int) (start, end int, problem string) {
	if strings.Contains(header, ",") {
		sched.Unsupported("serving several ranges of a file at once")
	}
	span, isBytes := strings.CutPrefix(header, "bytes=")
	from, to, dashed := strings.Cut(trimSpace(span), "-")
	first, firstErr := strconv.Atoi(from)
	last, lastErr := strconv.Atoi(to)
	switch {
	case !isBytes || !dashed || last < 0:
	case from == "" && lastErr == nil:
		return max(size-last, 0), size, ""
	case firstErr == nil && first >= size:
		return first, 0, "invalid range: failed to overlap"
	case firstErr == nil && to == "":
		return first, size, ""
	case firstErr == nil && lastErr == nil && first <= last:
		return first, min(last, size-1) + 1, ""
	}
	return 0, 0, "invalid range"
}
