// Package cursor is the reading position shared by strings.Reader and bytes.Reader.
// Errors name the package on whose behalf it works.
package cursor

import (
	"errors"
	"io"
	"unicode/utf8"
)

// Text is what a reader reads from.
type Text interface{ string | []byte }

// NoRune is where the last rune began when the last operation did not read one.
const NoRune = -1

// Rest returns what is left of text from a position, which may lie beyond its end.
func Rest[T Text](text T, at int64) T { return text[min(at, int64(len(text))):] }

// Read copies into p from a position.
func Read[T Text](text T, at int64, p []byte) (int, error) {
	if at >= int64(len(text)) {
		return 0, io.EOF
	}
	return copy(p, text[at:]), nil
}

// ReadAt is Read under the rules of io.ReaderAt.
func ReadAt[T Text](pkg string, text T, at int64, p []byte) (int, error) {
	if at < 0 {
		return 0, errors.New(pkg + ".Reader.ReadAt: negative offset")
	}
	n, err := Read(text, at, p)
	if n < len(p) {
		err = io.EOF
	}
	return n, err
}

// ReadByte returns the byte at a position, and moves on.
func ReadByte[T Text](text T, at *int64) (byte, error) {
	if *at >= int64(len(text)) {
		return 0, io.EOF
	}
	*at++
	return text[*at-1], nil
}

// ReadRune returns the rune at a position, notes where it began, and moves on.
func ReadRune[T Text](text T, at *int64, runeStart *int) (r rune, size int, err error) {
	rest := Rest(text, *at)
	if len(rest) == 0 {
		*runeStart = NoRune
		return 0, 0, io.EOF
	}
	r, size = rune(rest[0]), 1
	if r >= utf8.RuneSelf {
		r, size = utf8.DecodeRuneInString(string(rest[:min(len(rest), utf8.UTFMax)]))
	}
	*runeStart = int(*at)
	*at += int64(size)
	return r, size, nil
}

// UnreadByte steps back by one byte; noun is what the package calls its text.
func UnreadByte(pkg, noun string, at *int64, runeStart *int) error {
	if *at == 0 {
		return errors.New(pkg + ".Reader.UnreadByte: at beginning of " + noun)
	}
	*at, *runeStart = *at-1, NoRune
	return nil
}

// UnreadRune steps back to where the last rune began.
func UnreadRune(pkg, noun string, at *int64, runeStart *int) error {
	switch {
	case *at == 0:
		return errors.New(pkg + ".Reader.UnreadRune: at beginning of " + noun)
	case *runeStart == NoRune:
		return errors.New(pkg + ".Reader.UnreadRune: previous operation was not ReadRune")
	}
	*at, *runeStart = int64(*runeStart), NoRune
	return nil
}

// Seek moves a position under the rules of io.Seeker.
func Seek(pkg string, size int64, at *int64, offset int64, whence int) (int64, error) {
	if whence < io.SeekStart || whence > io.SeekEnd {
		return 0, errors.New(pkg + ".Reader.Seek: invalid whence")
	}
	offset += [...]int64{io.SeekStart: 0, io.SeekCurrent: *at, io.SeekEnd: size}[whence]
	if offset < 0 {
		return 0, errors.New(pkg + ".Reader.Seek: negative position")
	}
	*at = offset
	return offset, nil
}

// Drain hands the rest of text to write, and moves past what was written.
func Drain[T Text](text T, at *int64, write func(T) (int, error), complaint string) (int64, error) {
	rest := Rest(text, *at)
	if len(rest) == 0 {
		return 0, nil
	}
	written, err := write(rest)
	if written > len(rest) {
		panic(complaint)
	}
	*at += int64(written)
	if err == nil && written < len(rest) {
		err = io.ErrShortWrite
	}
	return int64(written), err
}
