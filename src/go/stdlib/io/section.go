package io

import "errors"

const maxOffset = 1<<63 - 1

// seekTarget resolves a Seek for a stream at position at. A negative size means that it has no end.
func seekTarget(offset int64, whence int, at, size int64) (int64, error) {
	switch {
	case whence == SeekCurrent:
		offset += at
	case whence == SeekEnd && size >= 0:
		offset += size
	case whence != SeekStart:
		return 0, errors.New("Seek: invalid whence")
	}
	if offset < 0 {
		return 0, errors.New("Seek: invalid offset")
	}
	return offset, nil
}

// SectionReader reads one stretch of a ReaderAt as if it were the whole.
type SectionReader struct {
	whole           ReaderAt
	start, size, at int64
	asked           int64
}

// NewSectionReader returns a reader of the n bytes of r that begin at off.
func NewSectionReader(r ReaderAt, off int64, n int64) *SectionReader {
	size := maxOffset - max(off, 0)
	if n >= 0 {
		size = min(size, n)
	}
	return &SectionReader{whole: r, start: off, size: size, asked: n}
}

// Read reads from the present position, up to the end of the section.
func (s *SectionReader) Read(p []byte) (n int, err error) {
	left := s.size - s.at
	if left <= 0 {
		return 0, EOF
	}
	n, err = s.whole.ReadAt(p[:min(int64(len(p)), left)], s.start+s.at)
	s.at += int64(n)
	return n, err
}

// ReadAt reads at off, counted from the start of the section.
func (s *SectionReader) ReadAt(p []byte, off int64) (n int, err error) {
	left := s.size - off
	if off < 0 || left <= 0 {
		return 0, EOF
	}
	n, err = s.whole.ReadAt(p[:min(int64(len(p)), left)], s.start+off)
	if err == nil && int64(len(p)) > left {
		err = EOF
	}
	return n, err
}

// Seek moves the position within the section.
func (s *SectionReader) Seek(offset int64, whence int) (int64, error) {
	target, err := seekTarget(offset, whence, s.at, s.size)
	if err == nil {
		s.at = target
	}
	return target, err
}

// Size returns the length of the section in bytes.
func (s *SectionReader) Size() int64 { return s.size }

// Outer returns the arguments that NewSectionReader was given.
func (s *SectionReader) Outer() (r ReaderAt, off int64, n int64) {
	return s.whole, s.start, s.asked
}

// OffsetWriter writes to a WriterAt as if it began at some offset.
type OffsetWriter struct {
	whole     WriterAt
	start, at int64
}

// NewOffsetWriter returns a writer whose position 0 is off in w.
func NewOffsetWriter(w WriterAt, off int64) *OffsetWriter {
	return &OffsetWriter{whole: w, start: off}
}

// Write writes p at the present position and moves past it.
func (o *OffsetWriter) Write(p []byte) (n int, err error) {
	n, err = o.WriteAt(p, o.at)
	o.at += int64(n)
	return n, err
}

// WriteAt writes p at off, counted from the writer's own start.
func (o *OffsetWriter) WriteAt(p []byte, off int64) (n int, err error) {
	if _, err := seekTarget(off, SeekStart, 0, -1); err != nil {
		return 0, err
	}
	return o.whole.WriteAt(p, o.start+off)
}

// Seek moves the position. SeekEnd is an error, since the end is not known.
func (o *OffsetWriter) Seek(offset int64, whence int) (int64, error) {
	target, err := seekTarget(offset, whence, o.at, -1)
	if err == nil {
		o.at = target
	}
	return target, err
}
