// Package encoding names the interfaces by which a type chooses its own form as
// text or bytes. Packages such as encoding/json look for them.
package encoding

// BinaryMarshaler is a value that can turn itself into bytes.
type BinaryMarshaler interface {
	MarshalBinary() (data []byte, err error)
}

// BinaryUnmarshaler is a value that can restore itself from the bytes of MarshalBinary.
type BinaryUnmarshaler interface {
	UnmarshalBinary(data []byte) error
}

// BinaryAppender is a value that can add its binary form to a slice.
type BinaryAppender interface {
	AppendBinary(b []byte) ([]byte, error)
}

// TextMarshaler is a value that can turn itself into UTF-8 text.
type TextMarshaler interface {
	MarshalText() (text []byte, err error)
}

// TextUnmarshaler is a value that can restore itself from the text of MarshalText.
type TextUnmarshaler interface {
	UnmarshalText(text []byte) error
}

// TextAppender is a value that can add its text form to a slice.
type TextAppender interface {
	AppendText(b []byte) ([]byte, error)
}
