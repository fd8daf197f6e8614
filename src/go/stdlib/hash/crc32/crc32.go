// Package crc32 has the 32-bit cyclic redundancy check, which detects accidental damage to data.
package crc32

import (
	"hash"
	"internal/endian"
)

// Size is the length of a checksum in bytes.
const Size = 4

const (
	// IEEE is the usual polynomial, that of Ethernet, gzip and PNG.
	IEEE = 0xedb88320
	// Castagnoli is the polynomial of iSCSI and ext4.
	Castagnoli = 0x82f63b78
	// Koopman is another polynomial that detects more errors than IEEE.
	Koopman = 0xeb31d82e
)

// Table holds the remainder of each byte under one polynomial.
type Table [256]uint32

// IEEETable is the Table of the IEEE polynomial.
var IEEETable = MakeTable(IEEE)

// MakeTable returns the Table of a polynomial, written with its bits reversed.
func MakeTable(poly uint32) *Table {
	var table Table
	// Remainders are linear, so those of the single bits determine the rest.
	remainder := poly
	for bit := 128; bit > 0; bit /= 2 {
		for higher := 0; higher < len(table); higher += 2 * bit {
			table[higher+bit] = table[higher] ^ remainder
		}
		remainder = remainder>>1 ^ remainder&1*poly
	}
	return &table
}

// Update returns the checksum of earlier data, whose checksum is crc, followed by p.
func Update(crc uint32, tab *Table, p []byte) uint32 {
	remainder := ^crc
	for i := range p {
		remainder = remainder>>8 ^ tab[p[i]^byte(remainder)]
	}
	return ^remainder
}

// Checksum returns the checksum of data under the polynomial of tab.
func Checksum(data []byte, tab *Table) uint32 { return Update(0, tab, data) }

// ChecksumIEEE returns the usual CRC-32 of data.
func ChecksumIEEE(data []byte) uint32 { return Checksum(data, IEEETable) }

type digest struct {
	table *Table
	sum   uint32
}

// New returns a running checksum under the polynomial of tab.
func New(tab *Table) hash.Hash32 { return &digest{table: tab} }

// NewIEEE returns a running checksum of the usual kind.
func NewIEEE() hash.Hash32 { return New(IEEETable) }

func (d *digest) Write(p []byte) (int, error) {
	d.sum = Update(d.sum, d.table, p)
	return len(p), nil
}

func (d *digest) Sum(b []byte) []byte         { return endian.AppendBig32(b, d.sum) }
func (d *digest) Sum32() uint32               { return d.sum }
func (d *digest) Reset()                      { d.sum = 0 }
func (d *digest) Size() int                   { return Size }
func (d *digest) BlockSize() int              { return 1 }
func (d *digest) Clone() (hash.Cloner, error) { return &digest{d.table, d.sum}, nil }
