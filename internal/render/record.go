package render

import (
	"strconv"
	"strings"

	"github.com/docdump/docdump/internal/escape"
)

// A jsonRecord is a JSON object that is being appended to a buffer.
type jsonRecord []byte

// newRecord starts a record of a kind behind dst.
func newRecord(dst []byte, kind string) jsonRecord {
	return append(append(append(dst, `{"rec":"`...), kind...), '"')
}

func (r jsonRecord) key(name string) jsonRecord {
	return append(append(append(r, ',', '"'), name...), '"', ':')
}

// Int adds a number.
func (r jsonRecord) Int(name string, n int) jsonRecord {
	return strconv.AppendInt(r.key(name), int64(n), 10)
}

// fileOffset adds a place in the file, unless the byte has none.
func (r jsonRecord) fileOffset(at int) jsonRecord {
	if at < 0 {
		return r
	}
	return r.Int("file_offset", at)
}

// String adds a string, unless it is empty.
func (r jsonRecord) String(name, text string) jsonRecord {
	if text == "" {
		return r
	}
	return r.text(name, []byte(text))
}

func (r jsonRecord) text(name string, text []byte) jsonRecord {
	r, _ = escape.JSON(r.key(name), text)
	return r
}

// Strings adds an array of strings, unless it is empty.
func (r jsonRecord) Strings(name string, texts []string) jsonRecord {
	if len(texts) == 0 {
		return r
	}
	r = append(r.key(name), '[')
	for _, text := range texts {
		r, _ = escape.JSON(r, []byte(text))
		r = append(r, ',')
	}
	return append(r[:len(r)-1], ']')
}

// time adds a time that a layout spelled, in the form of ISO 8601, unless it is none, such as "not set".
func (r jsonRecord) time(name, clock string, utc bool) jsonRecord {
	if clock == "" || clock[0] < '0' || clock[0] > '9' {
		return r
	}
	if clock = strings.Replace(clock, " ", "T", 1); utc {
		clock += "Z"
	}
	return r.String(name, clock)
}

// Flag adds true, or nothing.
func (r jsonRecord) Flag(name string, set bool) jsonRecord {
	if !set {
		return r
	}
	return append(r.key(name), "true"...)
}

// End closes the record and its line, and returns the buffer.
func (r jsonRecord) End() []byte { return append(r, '}', '\n') }
