package word

import (
	"unicode/utf8"

	"github.com/docdump/docdump/internal/escape"
	. "github.com/docdump/docdump/layout"
)

var inPixels = Unit(1, " px")

// quotedCharacter is the meaning of a UTF-16 code unit.
var quotedCharacter Meaning = func(dst []byte, v Value) []byte {
	var buffer [utf8.UTFMax]byte
	return escape.Quote(dst, utf8.AppendRune(buffer[:0], rune(v.Int())), 1)
}

// byPlace is the meaning of an element whose index says what it is: that, and then its field.
func byPlace(field string, names ...string) Meaning {
	return func(dst []byte, v Value) []byte {
		if i := v.Index(); 0 <= i && i < len(names) {
			return appendLabelled(dst, names[i], v.Field(field))
		}
		return dst
	}
}

// appendLabelled appends a label, and the value unless it is empty.
func appendLabelled(dst []byte, label string, v Value) []byte {
	dst = append(dst, label...)
	if full := v.AppendBrief(append(dst, ": "...)); len(full) > len(dst)+len(": ") {
		return full
	}
	return dst
}
