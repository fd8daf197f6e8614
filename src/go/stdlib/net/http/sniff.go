package http

import "strings"

const sniffLength = 512

// How files begin, from the WHATWG's MIME Sniffing standard. A ? stands for any byte.
var signatures = [][2]string{
	{"%PDF-", "application/pdf"},
	{"%!PS-Adobe-", "application/postscript"},
	{"\xfe\xff??", "text/plain; charset=utf-16be"},
	{"\xff\xfe??", "text/plain; charset=utf-16le"},
	{"\xef\xbb\xbf?", plainText},
	{"\x00\x00\x01\x00", "image/x-icon"},
	{"\x00\x00\x02\x00", "image/x-icon"},
	{"BM", "image/bmp"},
	{"GIF87a", "image/gif"},
	{"GIF89a", "image/gif"},
	{"RIFF????WEBPVP", "image/webp"},
	{"\x89PNG\r\n\x1a\n", "image/png"},
	{"\xff\xd8\xff", "image/jpeg"},
	{"FORM????AIFF", "audio/aiff"},
	{"ID3", "audio/mpeg"},
	{"OggS\x00", "application/ogg"},
	{"MThd\x00\x00\x00\x06", "audio/midi"},
	{"RIFF????AVI ", "video/avi"},
	{"RIFF????WAVE", "audio/wave"},
	{"\x00\x00\x00?ftypmp4", "video/mp4"},
	{"\x1a\x45\xdf\xa3", "video/webm"},
	{"\x00\x01\x00\x00", "font/ttf"},
	{"OTTO", "font/otf"},
	{"ttcf", "font/collection"},
	{"wOFF", "font/woff"},
	{"wOF2", "font/woff2"},
	{"\x1f\x8b\x08", "application/x-gzip"},
	{"PK\x03\x04", "application/zip"},
	{"Rar!\x1a\x07\x00", "application/x-rar-compressed"},
	{"Rar!\x1a\x07\x01\x00", "application/x-rar-compressed"},
	{"\x00asm", "application/wasm"},
}

const (
	plainText = "text/plain; charset=utf-8"
	htmlText  = "text/html; charset=utf-8"
	htmlTags  = "!DOCTYPE HTML|HTML|HEAD|SCRIPT|IFRAME|H1|DIV|FONT|TABLE|A|STYLE|TITLE|B|BODY|BR|P|!--"
)

func hasSignature(text, signature string) bool {
	for i := range len(signature) {
		if i == len(text) || signature[i] != '?' && signature[i] != text[i] {
			return false
		}
	}
	return true
}

// DetectContentType guesses a Content-Type from the first 512 bytes of data. JSON looks like plain text.
func DetectContentType(data []byte) string {
	text := string(data[:min(len(data), sniffLength)])
	markup := strings.TrimLeft(text, "\t\n\f\r ")
	for _, tag := range strings.Split(htmlTags, "|") {
		end := 1 + len(tag)
		if end < len(markup) && strings.EqualFold(markup[:end], "<"+tag) && (markup[end] == ' ' || markup[end] == '>') {
			return htmlText
		}
	}
	if strings.HasPrefix(markup, "<?xml") {
		return "text/xml; charset=utf-8"
	}
	for _, known := range signatures {
		if hasSignature(text, known[0]) {
			return known[1]
		}
	}
	if strings.ContainsFunc(text, func(r rune) bool { return r < ' ' && !strings.ContainsRune("\t\n\f\r\x1b", r) }) {
		return "application/octet-stream"
	}
	return plainText
}
