// Package mail reads email addresses.
package mail

import (
	"errors"
	"internal/sched"
	"strconv"
	"strings"
)

// Address is a mailbox, as in "Ann Lee <ann@example.com>". The name may be empty.
type Address struct {
	Name    string
	Address string
}

// isAtom reports whether s can stand in an address without quotes.
func isAtom(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r <= ' ' || r >= 0x7f || strings.ContainsRune(`()<>[]:;@\,."`, r) })
}

func joinsAtoms(s, separator string) bool {
	for word := range strings.SplitSeq(s, separator) {
		if !isAtom(word) {
			return false
		}
	}
	return true
}

func isMailbox(s string) bool {
	local, domain, _ := strings.Cut(s, "@")
	return joinsAtoms(local, ".") && joinsAtoms(domain, ".")
}

func isName(s string) bool { return joinsAtoms(s, " ") && !strings.Contains(s, "=?") }

// ParseAddress reads one address, with or without a name.
func ParseAddress(address string) (*Address, error) {
	text := strings.Trim(address, " \t")
	name, rest, _ := strings.Cut(text, "<")
	name = strings.TrimRight(name, " ")
	mailbox, bracketed := strings.CutSuffix(rest, ">")
	local, domain, hasAt := strings.Cut(text, "@")
	switch {
	case isMailbox(text):
		return &Address{Address: text}, nil
	case bracketed && isMailbox(mailbox) && (name == "" || isName(name)):
		return &Address{name, mailbox}, nil
	case text == "":
		return nil, errors.New("mail: no address")
	case joinsAtoms(text, "."), hasAt && domain == "" && joinsAtoms(local, "."):
		return nil, errors.New("mail: missing '@' or angle-addr")
	case hasAt && local == "":
		return nil, errors.New("mail: missing word in phrase: mail: invalid string")
	case isName(text), hasAt && isName(local) && strings.Contains(local, " "):
		return nil, errors.New("mail: no angle-addr")
	}
	sched.Unsupported("reading the email address " + strconv.Quote(address))
	return nil, nil
}

// String returns the address as a header would hold it.
func (a *Address) String() string {
	if !isMailbox(a.Address) || a.Name != "" && !isName(a.Name) {
		sched.Unsupported("writing an email address that needs escapes")
	}
	if a.Name == "" {
		return "<" + a.Address + ">"
	}
	return `"` + a.Name + `" <` + a.Address + ">"
}

// ParseAddressList reads addresses that are separated by commas.
func ParseAddressList(list string) (addresses []*Address, err error) {
	for text := range strings.SplitSeq(list, ",") {
		address, err := ParseAddress(text)
		if err != nil {
			sched.Unsupported("the error for a malformed list of email addresses")
		}
		addresses = append(addresses, address)
	}
	return addresses, nil
}
