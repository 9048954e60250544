// Package dtyp declares the Windows data types that several formats share.
package dtyp

import (
	"strconv"
	"time"

	"github.com/docdump/docdump/internal/codepage"
	"github.com/docdump/docdump/internal/lcid"
	. "github.com/docdump/docdump/layout"
)

const msdtyp = Spec("MS-DTYP")

// FileTime is a point in time.
var FileTime = msdtyp.Alias("FILETIME", "2.3.3", ULongLong, About("100-nanosecond ticks since 1601, in UTC"), Volatile,
	Meaning(func(dst []byte, v Value) []byte { return AppendFileTime(dst, uint64(v.Int())) }))

// AppendFileTime appends a FILETIME as a date and time.
func AppendFileTime(dst []byte, ticks uint64) []byte {
	if ticks == 0 {
		return append(dst, "not set"...)
	}
	const from1601To1970 = 11644473600
	t := time.Unix(int64(ticks/1e7)-from1601To1970, int64(ticks%1e7)*100)
	return t.UTC().AppendFormat(dst, "2006-01-02 15:04:05.9999999 UTC")
}

// Language is the meaning of a language code identifier.
var Language Meaning = func(dst []byte, v Value) []byte { return append(dst, lcid.Name(uint32(v.Int()))...) }

// CodePageName is the meaning of a code page number, even one stored as a signed 16-bit integer.
var CodePageName Meaning = func(dst []byte, v Value) []byte {
	page := int(uint16(v.Int()))
	if dst = strconv.AppendInt(append(dst, "code page "...), int64(page), 10); codepage.Known(page) {
		dst = append(append(append(dst, " ("...), codepage.Name(page)...), ')')
	}
	return dst
}
