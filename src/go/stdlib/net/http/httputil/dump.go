// Package httputil shows HTTP requests as text, for debugging.
package httputil

import (
	"bytes"
	"cmp"
	"fmt"
	"internal/sched"
	"io"
	"net/http"
	"strings"
)

// DumpRequest returns a request that a handler received, much as it was sent. The body can still be read afterwards.
func DumpRequest(req *http.Request, body bool) ([]byte, error) {
	if len(req.TransferEncoding) > 0 {
		sched.Unsupported("dumping a chunked request")
	}
	var out bytes.Buffer
	target := req.RequestURI
	if target == "" {
		target = req.URL.RequestURI()
	}
	fmt.Fprintf(&out, "%s %s HTTP/%d.%d\r\n", cmp.Or(req.Method, http.MethodGet), target, req.ProtoMajor, req.ProtoMinor)
	namesHost := strings.HasPrefix(req.RequestURI, "http://") || strings.HasPrefix(req.RequestURI, "https://")
	if host := cmp.Or(req.Host, req.URL.Host); host != "" && !namesHost {
		fmt.Fprintf(&out, "Host: %s\r\n", host)
	}
	req.Header.WriteSubset(&out, map[string]bool{"Host": true, "Transfer-Encoding": true, "Trailer": true})
	out.WriteString("\r\n")
	if body && req.Body != nil && req.Body != http.NoBody {
		content, err := io.ReadAll(req.Body)
		if err == nil {
			err = req.Body.Close()
		}
		if err != nil {
			return nil, err
		}
		req.Body = io.NopCloser(bytes.NewBuffer(content))
		out.Write(content)
	}
	return out.Bytes(), nil
}
