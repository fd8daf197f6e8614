package os

import (
	"errors"
	"internal/memfs"
	"syscall"
)

type variable struct{ key, value string }

var environment = []variable{
	{"HOME", memfs.Home},
	{"PATH", "/usr/local/bin:/usr/bin:/bin"},
	{"PWD", memfs.Home},
	{"USER", "gopher"},
}

func indexOfVariable(key string) int {
	for i := range environment {
		if environment[i].key == key {
			return i
		}
	}
	return -1
}

func lastIndex(s string, c byte) int {
	i := len(s) - 1
	for i >= 0 && s[i] != c {
		i--
	}
	return i
}

// LookupEnv returns an environment variable's value, and whether it is set at all.
func LookupEnv(key string) (string, bool) {
	if i := indexOfVariable(key); i >= 0 {
		return environment[i].value, true
	}
	return "", false
}

// Getenv returns an environment variable's value, which is empty if it is not set.
func Getenv(key string) string {
	value, _ := LookupEnv(key)
	return value
}

// Setenv sets an environment variable for this program.
func Setenv(key, value string) error {
	if key == "" || lastIndex(key, '=') >= 0 || lastIndex(key+value, 0) >= 0 {
		return NewSyscallError("setenv", syscall.EINVAL)
	}
	if i := indexOfVariable(key); i >= 0 {
		environment[i].value = value
	} else {
		environment = append(environment, variable{key, value})
	}
	return nil
}

// Unsetenv removes an environment variable.
func Unsetenv(key string) error {
	if i := indexOfVariable(key); i >= 0 {
		environment = append(environment[:i], environment[i+1:]...)
	}
	return nil
}

// Clearenv removes all environment variables.
func Clearenv() { environment = nil }

// Environ returns all environment variables, each as "key=value".
func Environ() []string {
	all := make([]string, len(environment))
	for i, v := range environment {
		all[i] = v.key + "=" + v.value
	}
	return all
}

// ExpandEnv replaces $name and ${name} in s with the values of environment variables.
func ExpandEnv(s string) string { return Expand(s, Getenv) }

// Expand replaces $name and ${name} in s with what mapping returns for the name.
func Expand(s string, mapping func(string) string) string {
	text := ""
	for s != "" {
		name, length := "", 0
		if s[0] == '$' {
			name, length = variableName(s[1:])
		}
		if length == 0 {
			text += s[:1]
		} else if name != "" {
			text += mapping(name)
		}
		s = s[1+length:]
	}
	return text
}

// variableName reads what follows a dollar sign. Malformed braces have a length but no name.
func variableName(s string) (name string, length int) {
	switch {
	case s == "":
		return "", 0
	case lastIndex("*#$@!?-0123456789", s[0]) >= 0:
		return s[:1], 1
	case s[0] == '{':
		for i := range len(s) {
			if s[i] == '}' {
				return s[1:i], i + 1
			}
		}
		return "", 1
	}
	for ; length < len(s); length++ {
		c := s[length]
		if letter := c | 0x20; c != '_' && (c < '0' || c > '9') && (letter < 'a' || letter > 'z') {
			break
		}
	}
	return s[:length], length
}

// TempDir returns the directory for temporary files: $TMPDIR, or /tmp.
func TempDir() string {
	if dir := Getenv("TMPDIR"); dir != "" {
		return dir
	}
	return "/tmp"
}

// UserHomeDir returns the user's home directory, from $HOME.
func UserHomeDir() (string, error) {
	if dir := Getenv("HOME"); dir != "" {
		return dir, nil
	}
	return "", errors.New("$HOME is not defined")
}

// UserCacheDir returns the directory for the user's cached data.
func UserCacheDir() (string, error) { return userDir("XDG_CACHE_HOME", "/.cache") }

// UserConfigDir returns the directory for the user's settings.
func UserConfigDir() (string, error) { return userDir("XDG_CONFIG_HOME", "/.config") }

func userDir(key, inHome string) (string, error) {
	switch dir, home := Getenv(key), Getenv("HOME"); {
	case dir != "" && dir[0] != '/':
		return "", errors.New("path in $" + key + " is relative")
	case dir != "":
		return dir, nil
	case home == "":
		return "", errors.New("neither $" + key + " nor $HOME are defined")
	default:
		return home + inHome, nil
	}
}
