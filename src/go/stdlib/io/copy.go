package io

import "errors"

const copyChunk = 32 << 10

// WriteString writes s to w, through w's own WriteString method if it has one.
func WriteString(w Writer, s string) (n int, err error) {
	if direct, ok := w.(StringWriter); ok {
		return direct.WriteString(s)
	}
	return w.Write([]byte(s))
}

// ReadAll reads r to its end and returns the bytes. Reaching EOF is not an error.
func ReadAll(r Reader) ([]byte, error) {
	room := make([]byte, 512)
	filled := 0
	for {
		n, err := r.Read(room[filled:])
		filled += n
		switch {
		case err == EOF:
			return room[:filled], nil
		case err != nil:
			return room[:filled], err
		case filled == len(room):
			larger := make([]byte, 2*filled)
			copy(larger, room)
			room = larger
		}
	}
}

// ReadAtLeast reads into buf until it holds min bytes or more. If the input ends
// first, the error is EOF when nothing was read and ErrUnexpectedEOF otherwise.
func ReadAtLeast(r Reader, buf []byte, min int) (n int, err error) {
	if min > len(buf) {
		return 0, ErrShortBuffer
	}
	for n < min {
		got, err := r.Read(buf[n:])
		n += got
		if err == nil || n >= min {
			continue
		}
		if err == EOF && n > 0 {
			return n, ErrUnexpectedEOF
		}
		return n, err
	}
	return n, nil
}

// ReadFull reads exactly len(buf) bytes, with the errors of ReadAtLeast.
func ReadFull(r Reader, buf []byte) (n int, err error) {
	return ReadAtLeast(r, buf, len(buf))
}

// Copy writes all of src to dst and returns the number of bytes. Reaching EOF is not an error.
func Copy(dst Writer, src Reader) (written int64, err error) {
	return CopyBuffer(dst, src, nil)
}

// CopyN copies n bytes from src to dst. The error is EOF if src has fewer.
func CopyN(dst Writer, src Reader, n int64) (written int64, err error) {
	written, err = Copy(dst, &LimitedReader{R: src, N: n})
	switch {
	case written == n:
		err = nil
	case err == nil && written < n:
		err = EOF
	}
	return written, err
}

// CopyBuffer is Copy with buf as the space that bytes pass through. A nil buf is allocated.
func CopyBuffer(dst Writer, src Reader, buf []byte) (written int64, err error) {
	if buf != nil && len(buf) == 0 {
		panic("empty buffer in CopyBuffer")
	}
	if source, ok := src.(WriterTo); ok {
		return source.WriteTo(dst)
	}
	if sink, ok := dst.(ReaderFrom); ok {
		return sink.ReadFrom(src)
	}
	if buf == nil {
		buf = make([]byte, chunkFor(src))
	}
	for err == nil {
		var got int
		if got, err = src.Read(buf); got <= 0 {
			continue
		}
		put, failure := writeChunk(dst, buf[:got])
		written += int64(put)
		if failure != nil {
			return written, failure
		}
	}
	if err == EOF {
		return written, nil
	}
	return written, err
}

func chunkFor(src Reader) int64 {
	if limited, ok := src.(*LimitedReader); ok {
		return max(1, min(limited.N, copyChunk))
	}
	return copyChunk
}

// writeChunk holds a Writer to its contract: a short or impossible count becomes an error.
func writeChunk(w Writer, chunk []byte) (int, error) {
	n, err := w.Write(chunk)
	possible := n >= 0 && n <= len(chunk)
	switch {
	case !possible && err == nil:
		return 0, errors.New("invalid write result")
	case !possible:
		return 0, err
	case err == nil && n < len(chunk):
		return n, ErrShortWrite
	}
	return n, err
}
