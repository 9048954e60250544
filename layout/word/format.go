package word

import (
	"math/bits"
	"strconv"

	"github.com/docdump/docdump/internal/escape"
	. "github.com/docdump/docdump/layout"
)

// appendInt appends n in decimal, in at least width digits.
func appendInt(dst []byte, n int64, width int) []byte {
	for limit := int64(10); width > 1 && n >= 0; width, limit = width-1, limit*10 {
		if n < limit {
			dst = append(dst, '0')
		}
	}
	return strconv.AppendInt(dst, n, 10)
}

// appendHex appends the low 32 bits of n in hexadecimal, in at least width digits.
func appendHex(dst []byte, n int64, width int) []byte {
	return escape.Hex(dst, uint64(uint32(n)), width)
}

// appendBitCount is the meaning of a set of bits that are too many to name.
func appendBitCount(dst []byte, v Value) []byte {
	if v.Int() == 0 {
		return dst
	}
	return append(appendInt(dst, int64(bits.OnesCount64(uint64(v.Int()))), 1), " set"...)
}
