package time

import "errors"

// appendRFC3339 refuses what RFC 3339 cannot express. Its errors name the exported method.
func (t Time) appendRFC3339(b []byte, method, quote string) ([]byte, error) {
	if year := t.Year(); year < 0 || year > 9999 {
		return nil, errors.New(method + ": year outside of range [0,9999]")
	}
	if _, offset := t.Zone(); max(offset, -offset) >= secondsPerDay {
		return nil, errors.New(method + ": timezone hour outside of range [0,23]")
	}
	return append(b, quote+t.Format(RFC3339Nano)+quote...), nil
}

// MarshalJSON writes t as a JSON string in RFC 3339 form.
func (t Time) MarshalJSON() ([]byte, error) { return t.appendRFC3339(nil, "Time.MarshalJSON", `"`) }

// MarshalText writes t in RFC 3339 form.
func (t Time) MarshalText() ([]byte, error) { return t.appendRFC3339(nil, "Time.MarshalText", "") }

// AppendText appends t to b in RFC 3339 form.
func (t Time) AppendText(b []byte) ([]byte, error) { return t.appendRFC3339(b, "Time.AppendText", "") }

// UnmarshalText reads a time in RFC 3339 form.
func (t *Time) UnmarshalText(data []byte) error {
	parsed, err := Parse(RFC3339, string(data))
	*t = parsed
	return err
}

// UnmarshalJSON reads a JSON string in RFC 3339 form. A JSON null leaves t as it is.
func (t *Time) UnmarshalJSON(data []byte) error {
	if last := len(data) - 1; last > 0 && data[0] == '"' && data[last] == '"' {
		return t.UnmarshalText(data[1:last])
	}
	if string(data) == "null" {
		return nil
	}
	return errors.New("Time.UnmarshalJSON: input is not a JSON string")
}

// The binary form is a version, then big-endian seconds (8 bytes), nanoseconds (4) and the
// offset in minutes (2). Version 2 adds a byte for the offset's seconds.
const (
	binaryLength = 15
	minutesOfUTC = -1
)

func appendBigEndian(b []byte, n int64, size int) []byte {
	for shift := 8 * (size - 1); shift >= 0; shift -= 8 {
		b = append(b, byte(n>>shift))
	}
	return b
}

func bigEndian(b []byte) int64 {
	n := int64(int8(b[0]))
	for _, next := range b[1:] {
		n = n<<8 | int64(next)
	}
	return n
}

// AppendBinary appends to b a compact form of t that keeps its offset, but not its zone's name.
func (t Time) AppendBinary(b []byte) ([]byte, error) {
	_, offset := t.Zone()
	minutes := offset / 60
	if t.loc == nil {
		minutes = minutesOfUTC
	} else if minutes == minutesOfUTC || minutes != int(int16(minutes)) {
		return b, errors.New("Time.MarshalBinary: unexpected zone offset")
	}
	version, tail := byte(1), []byte(nil)
	if offset%60 != 0 {
		version, tail = 2, []byte{byte(offset % 60)}
	}
	b = appendBigEndian(append(b, version), t.ext, 8)
	b = appendBigEndian(b, t.nanos(), 4)
	return append(appendBigEndian(b, int64(minutes), 2), tail...), nil
}

// MarshalBinary returns the form that AppendBinary writes.
func (t Time) MarshalBinary() ([]byte, error) { return t.AppendBinary(nil) }

// UnmarshalBinary reads what MarshalBinary wrote.
func (t *Time) UnmarshalBinary(data []byte) error {
	switch {
	case len(data) == 0:
		return errors.New("Time.UnmarshalBinary: no data")
	case data[0] != 1 && data[0] != 2:
		return errors.New("Time.UnmarshalBinary: unsupported version")
	case len(data) != binaryLength+int(data[0])-1:
		return errors.New("Time.UnmarshalBinary: invalid length")
	}
	offset := int(bigEndian(data[13:binaryLength])) * 60
	if data[0] == 2 {
		offset += int(data[binaryLength])
	}
	*t = Unix(bigEndian(data[1:9])-unixOrigin, bigEndian(data[9:13]))
	if offset == minutesOfUTC*60 {
		*t = t.UTC()
	} else if offset != Local.offsetAt(t.Unix()) {
		*t = t.In(FixedZone("", offset))
	}
	return nil
}

// GobEncode is MarshalBinary, under the name that encoding/gob looks for.
func (t Time) GobEncode() ([]byte, error) { return t.MarshalBinary() }

// GobDecode is UnmarshalBinary, under the name that encoding/gob looks for.
func (t *Time) GobDecode(data []byte) error { return t.UnmarshalBinary(data) }
