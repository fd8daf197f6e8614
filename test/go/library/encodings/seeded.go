// CSV, base64 and hex, on input that is often malformed.
// include: ../seeded.shared.go
package main

import (
	"encoding/base64"
	"encoding/csv"
	"encoding/hex"
	"fmt"
	"io"
	"strings"
)

func main() {
	check("csv.Reader", 700, func() string {
		input := mix(10, "a", "é", ",", ",", `"`, `""`, `"x"`, " ", "\n", "\n", "\r\n", "\r", "#")
		r := csv.NewReader(strings.NewReader(input))
		r.LazyQuotes, r.TrimLeadingSpace, r.Comment, r.FieldsPerRecord = pick(true, false), pick(true, false), pick(0, '#'), pick(0, -1, 2)
		results := fmt.Sprintf("%q %v %v ", input, r.LazyQuotes, r.TrimLeadingSpace)
		for {
			record, err := r.Read()
			if results += fmt.Sprintf("%#v %v %d;", record, err, r.InputOffset()); err == io.EOF {
				return results
			}
			if err == nil {
				results += show(r.FieldPos(len(record) - 1))
			}
		}
	})
	check("csv.Writer", 150, func() string {
		var out strings.Builder
		field := func() string { return mix(3, "a", ",", ";", `"`, " ", "\n", "\r", `\.`) }
		w := csv.NewWriter(&out)
		w.Comma, w.UseCRLF = pick(',', ';', '"'), pick(true, false)
		return show(w.WriteAll([][]string{{field(), field()}, {field()}, nil}), w.Error(), out.String())
	})
	encodings := []*base64.Encoding{base64.StdEncoding, base64.RawURLEncoding, base64.URLEncoding.Strict(), base64.RawStdEncoding.Strict()}
	check("base64 decode", 900, func() string {
		which, input := random.Intn(4), mix(6, "QQ", "Q", "QUJD", "QUJD", "R", "=", "==", "\n", "-", "/")
		return show(which, input, encodings[which].DecodedLen(len(input))) + show(encodings[which].DecodeString(input))
	})
	check("base64 streams", 100, func() string {
		var out strings.Builder
		encoding, data := pick(encodings...), mix(6, "a", "\xff\xfe", "???", "~")
		w := base64.NewEncoder(encoding, &out)
		io.WriteString(w, data)
		io.WriteString(w, data)
		unfinished := out.String()
		w.Close()
		return show(encoding.EncodeToString([]byte(data)), unfinished, &out) + show(io.ReadAll(base64.NewDecoder(encoding, strings.NewReader(out.String()+"\n"))))
	})
	check("hex", 200, func() string {
		input := mix(12, "0", "4f", "A9", "e", "c3", "c3", "7e", "20") + pick("", "", "g", "\x01", "é")
		data, err := hex.DecodeString(input)
		return show(data, err, hex.EncodeToString(data), hex.Dump([]byte(input))) + show(io.ReadAll(hex.NewDecoder(strings.NewReader(input))))
	})
}
