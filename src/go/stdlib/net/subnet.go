package net

import (
	"math/bits"
	"strconv"
	"strings"
)

// IPMask has ones in the bits of an address that name its network.
type IPMask []byte

// IPv4Mask returns the mask a.b.c.d.
func IPv4Mask(a, b, c, d byte) IPMask { return IPMask{a, b, c, d} }

// CIDRMask returns a mask of 32 or 128 bits that begins with so many ones.
func CIDRMask(ones, bits int) IPMask {
	if bits != 8*IPv4len && bits != 8*IPv6len || ones < 0 || ones > bits {
		return nil
	}
	m := make(IPMask, bits/8)
	for i := range ones {
		m[i/8] |= 0x80 >> (i % 8)
	}
	return m
}

func (m IPMask) countOnes() (ones int) {
	for _, b := range m {
		ones += bits.OnesCount8(b)
	}
	return ones
}

// Size returns the number of leading ones and of all bits, or 0, 0 if a one follows a zero.
func (m IPMask) Size() (ones, bits int) {
	ones, bits = m.countOnes(), 8*len(m)
	if string(m) != string(CIDRMask(ones, bits)) {
		return 0, 0
	}
	return ones, bits
}

// String writes m in hexadecimal.
func (m IPMask) String() string {
	if len(m) == 0 {
		return "<nil>"
	}
	text := ""
	for _, b := range m {
		text += strconv.FormatInt(0x100+int64(b), 16)[1:]
	}
	return text
}

// Mask returns ip with only the bits that mask has, or nil if their lengths do not fit.
func (ip IP) Mask(mask IPMask) IP {
	if len(mask) == IPv4len {
		ip = ip.To4()
	} else if len(ip) == IPv4len && strings.HasPrefix(string(mask), strings.Repeat("\xff", len(v4Prefix))) {
		mask = mask[len(v4Prefix):]
	}
	if len(ip) != len(mask) {
		return nil
	}
	masked := make(IP, len(ip))
	for i := range ip {
		masked[i] = ip[i] & mask[i]
	}
	return masked
}

// DefaultMask returns the mask of an IPv4 address's class, and nil for any other address.
func (ip IP) DefaultMask() IPMask {
	if ip = ip.To4(); ip == nil {
		return nil
	}
	return CIDRMask(8+8*min(bits.LeadingZeros8(^ip[0]), 2), 8*IPv4len)
}

// IPNet is a range of addresses, such as 192.0.2.0/24.
type IPNet struct {
	IP   IP
	Mask IPMask
}

// ParseCIDR reads text such as "192.0.2.1/24", and returns the address and its network.
func ParseCIDR(s string) (IP, *IPNet, error) {
	address, length, _ := strings.Cut(s, "/")
	size := 8 * IPv4len
	if strings.Contains(address, ":") {
		size = 8 * IPv6len
	}
	ones, err := strconv.ParseUint(length, 10, 8)
	ip, mask := ParseIP(address), CIDRMask(int(ones), size)
	if err != nil || ip == nil || mask == nil {
		return nil, nil, &ParseError{"CIDR address", s}
	}
	return ip, &IPNet{ip.Mask(mask), mask}, nil
}

// Contains reports whether ip lies in n.
func (n *IPNet) Contains(ip IP) bool {
	first := n.IP.Mask(n.Mask)
	return first != nil && (ip.To4() == nil) == (n.IP.To4() == nil) && first.Equal(ip.Mask(n.Mask))
}

// Network returns "ip+net".
func (n *IPNet) Network() string { return "ip+net" }

// String writes n as ParseCIDR reads it.
func (n *IPNet) String() string {
	if n == nil || len(n.IP.Mask(n.Mask)) == 0 {
		return "<nil>"
	}
	mask := n.Mask
	if n.IP.To4() != nil {
		mask = mask[len(mask)-IPv4len:]
	}
	if ones, size := mask.Size(); size > 0 {
		return n.IP.String() + "/" + strconv.Itoa(ones)
	}
	return n.IP.String() + "/" + mask.String()
}

func (ip IP) within(ranges ...string) bool {
	for _, text := range ranges {
		if _, n, _ := ParseCIDR(text); n.Contains(ip) {
			return true
		}
	}
	return false
}

// hasMulticastScope looks at the half-byte in which an IPv6 multicast address says how far it reaches.
func (ip IP) hasMulticastScope(scope byte) bool { return ip.within("ff00::/8") && ip[1]&0x0f == scope }

// IsPrivate reports whether ip is in a range that is kept for private networks, such as 192.168.0.0/16.
func (ip IP) IsPrivate() bool {
	return ip.within("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7")
}

// IsMulticast reports whether ip names a group of machines.
func (ip IP) IsMulticast() bool { return ip.within("224.0.0.0/4", "ff00::/8") }

// IsInterfaceLocalMulticast reports whether ip names a group within one machine.
func (ip IP) IsInterfaceLocalMulticast() bool { return ip.hasMulticastScope(1) }

// IsLinkLocalMulticast reports whether ip names a group on the local link.
func (ip IP) IsLinkLocalMulticast() bool { return ip.within("224.0.0.0/24") || ip.hasMulticastScope(2) }

// IsLinkLocalUnicast reports whether ip names one machine, and only on the local link.
func (ip IP) IsLinkLocalUnicast() bool { return ip.within("169.254.0.0/16", "fe80::/10") }

// IsGlobalUnicast reports whether ip is an ordinary address of one machine, be it public or private.
func (ip IP) IsGlobalUnicast() bool {
	special := ip.IsUnspecified() || ip.IsLoopback() || ip.IsMulticast() || ip.IsLinkLocalUnicast()
	return ip.To16() != nil && !special && !ip.within("255.255.255.255/32")
}
