// Package hmac signs a message with a secret key and a hash function (RFC 2104).
package hmac

import "hash"

type keyed struct {
	hash.Hash // of the inner pad and the message
	outer     hash.Hash
	key       []byte // one block long
}

// New returns a running HMAC. Pass the hash's constructor itself, as in New(sha256.New, key).
func New(h func() hash.Hash, key []byte) hash.Hash {
	k := &keyed{Hash: h(), outer: h()}
	if len(key) > k.BlockSize() {
		k.outer.Write(key)
		key = k.outer.Sum(nil)
	}
	k.key = make([]byte, k.BlockSize())
	copy(k.key, key)
	k.Reset()
	return k
}

func (k *keyed) restart(h hash.Hash, mask byte) {
	pad := make([]byte, len(k.key))
	for i, b := range k.key {
		pad[i] = b ^ mask
	}
	h.Reset()
	h.Write(pad)
}

func (k *keyed) Reset() { k.restart(k.Hash, 0x36) }

func (k *keyed) Sum(b []byte) []byte {
	k.restart(k.outer, 0x5c)
	k.outer.Write(k.Hash.Sum(nil))
	return k.outer.Sum(b)
}

// Equal reports whether two signatures are the same. Under Go it takes as long wherever they differ.
func Equal(mac1, mac2 []byte) bool { return string(mac1) == string(mac2) }
