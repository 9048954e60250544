package cfb

import (
	"encoding/binary"

	. "github.com/docdump/docdump/layout"
)

// oleSuffix ends every class identifier that Microsoft reserved for OLE.
const oleSuffix = "\x00\x00\x00\x00\xC0\x00\x00\x00\x00\x00\x00\x46"

var oleClasses = Enum{
	0x00020810: "Excel 5 or 95 worksheet",
	0x00020811: "Excel 5 or 95 chart",
	0x00020820: "Excel 97-2003 worksheet",
	0x00020821: "Excel 97-2003 chart",
	0x00020900: "Word 6 or 95 document",
	0x00020901: "Word 6 or 95 picture",
	0x00020906: "Word 97-2003 document",
	0x00020907: "Word 97-2003 picture",
	0x00021700: "Equation Editor 2 equation",
	0x0002CE02: "Equation Editor 3 equation",
	0x0003000A: "Paintbrush picture",
	0x0003000C: "package that holds a file",
}

// appendClass names the program that a storage belongs to.
func appendClass(dst []byte, v Value) []byte {
	if b := v.Bytes(); len(b) == 16 && string(b[4:]) == oleSuffix {
		return append(dst, oleClasses[int64(binary.LittleEndian.Uint32(b))]...)
	}
	return dst
}
