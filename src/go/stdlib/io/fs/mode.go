package fs

import "time"

// FileMode holds a file's type in its high bits and its Unix permissions in the low nine.
type FileMode uint32

// The bits of a FileMode, and masks for the type and the permissions.
const (
	ModeDir FileMode = 1 << (31 - iota)
	ModeAppend
	ModeExclusive
	ModeTemporary
	ModeSymlink
	ModeDevice
	ModeNamedPipe
	ModeSocket
	ModeSetuid
	ModeSetgid
	ModeCharDevice
	ModeSticky
	ModeIrregular

	ModeType          = ModeDir | ModeSymlink | ModeNamedPipe | ModeSocket | ModeDevice | ModeCharDevice | ModeIrregular
	ModePerm FileMode = 0o777
)

// String writes m as ls does, such as "-rw-r--r--".
func (m FileMode) String() string {
	text := ""
	for i, letter := range "dalTLDpSugct?" {
		if m&(ModeDir>>i) != 0 {
			text += string(letter)
		}
	}
	if text == "" {
		text = "-"
	}
	for i, letter := range "rwxrwxrwx" {
		if m&(0o400>>i) == 0 {
			letter = '-'
		}
		text += string(letter)
	}
	return text
}

// IsDir reports whether m is a directory's.
func (m FileMode) IsDir() bool { return m&ModeDir != 0 }

// IsRegular reports whether m is an ordinary file's.
func (m FileMode) IsRegular() bool { return m.Type() == 0 }

// Perm returns the permission bits of m.
func (m FileMode) Perm() FileMode { return m & ModePerm }

// Type returns the bits of m that tell what kind of file it is.
func (m FileMode) Type() FileMode { return m & ModeType }

func slashIf(isDir bool) string {
	if isDir {
		return "/"
	}
	return ""
}

func decimal(n int64) string {
	if n/10 != 0 {
		return decimal(n/10) + decimal(max(n%10, -(n%10)))
	}
	if n < 0 {
		return "-" + decimal(-n)
	}
	return string(rune('0' + n))
}

// FormatFileInfo writes a file's mode, size, time and name on one line.
func FormatFileInfo(info FileInfo) string {
	return info.Mode().String() + " " + decimal(info.Size()) + " " +
		info.ModTime().Format(time.DateTime) + " " + info.Name() + slashIf(info.IsDir())
}

// FormatDirEntry writes an entry's type and name, such as "d docs/".
func FormatDirEntry(dir DirEntry) string {
	mode := dir.Type().String()
	return mode[:len(mode)-len("rwxrwxrwx")] + " " + dir.Name() + slashIf(dir.IsDir())
}

// FileInfoToDirEntry returns a DirEntry that answers from info, or nil if info is nil.
func FileInfoToDirEntry(info FileInfo) DirEntry {
	if info == nil {
		return nil
	}
	return infoEntry{info}
}

type infoEntry struct{ info FileInfo }

func (e infoEntry) Name() string            { return e.info.Name() }
func (e infoEntry) IsDir() bool             { return e.info.IsDir() }
func (e infoEntry) Type() FileMode          { return e.info.Mode().Type() }
func (e infoEntry) Info() (FileInfo, error) { return e.info, nil }
func (e infoEntry) String() string          { return FormatDirEntry(e) }
