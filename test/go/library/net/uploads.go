package main

import (
	"bytes"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net"
	"net/http/httptest"
)

func main() {
	var body bytes.Buffer
	w := multipart.NewWriter(&body)
	fmt.Println(len(w.Boundary()), w.SetBoundary("cut"), w.WriteField("a", "1\r\n2"), w.WriteField("empty", ""))
	file, _ := w.CreateFormFile("doc", `dir/a "b";.txt`)
	io.WriteString(file, "content")
	w.Close()
	fmt.Println(file.Write(nil))
	fmt.Printf("%q\n", body.String())
	for _, kind := range []string{w.FormDataContentType(), "multipart/form-data", `Text/HTML; Charset="utf-8" ;q=1`, ""} {
		fmt.Println(mime.ParseMediaType(kind))
		r := httptest.NewRequest("POST", "/?a=0", bytes.NewReader(body.Bytes()))
		r.Header.Set("Content-Type", kind)
		fmt.Printf("%q %q %q\n", r.FormValue("a"), r.Form, r.PostForm)
		for _, key := range []string{"doc", "a"} {
			f, header, err := r.FormFile(key)
			if fmt.Println(err); err == nil {
				content, _ := io.ReadAll(f)
				fmt.Println(header.Filename, header.Size, header.Header, string(content), f.Close())
			}
		}
	}

	fmt.Println(mime.FormatMediaType("A/b", map[string]string{"Z": `"a" \`, "e": "", "q": "1"}), mime.FormatMediaType("a b", nil))

	near, far := net.Pipe()
	go func() {
		io.CopyN(far, far, 2)
		far.Close()
	}()
	fmt.Println(near.Write([]byte("hi")))
	fmt.Println(io.ReadAll(near))
	fmt.Println(near.Write([]byte("late")))
	fmt.Println(near.Close(), near.RemoteAddr())
	fmt.Println(near.Read(nil))
}
