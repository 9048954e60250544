package dump

import (
	"strconv"

	"github.com/docdump/docdump/internal/escape"
	"github.com/docdump/docdump/internal/plan"
	"github.com/docdump/docdump/layout"
)

// A Row is one line of a dump: a structure, an array, or a leaf, which has a
// class. A row and its value are valid only until the sink returns.
type Row struct {
	layout.Value
	Stream *Stream
	Depth  int
	// Overlap is set when another structure has the better claim to the bytes.
	Overlap bool
	// Repeats is how many equal array elements the row stands for, from this
	// one on, when the walk folds them. Otherwise it is 0.
	Repeats int
	// Findings are those about this row.
	Findings []Finding

	region *plan.Region // if this is its first row
}

// Size returns the number of bytes that the row covers.
func (r *Row) Size() int { return r.Value.Size() * max(r.Repeats, 1) }

// AppendMeaning appends what the value means and, for a structure that a
// pointer leads to, where that pointer is.
func (r *Row) AppendMeaning(dst []byte) []byte {
	if r.region == nil && r.Repeats == 0 {
		return r.Value.AppendMeaning(dst)
	}
	start := len(dst)
	and := func() []byte {
		if len(dst) > start {
			return append(dst, "; "...)
		}
		return dst
	}
	if r.Repeats > 0 {
		if r.Class() != layout.NoClass {
			dst = r.Value.AppendMeaning(dst)
			return append(strconv.AppendInt(and(), int64(r.Repeats), 10), " times"...)
		}
		return append(strconv.AppendInt(dst, int64(r.Repeats), 10), " more, equal to the one before"...)
	}
	if dst = r.Value.AppendMeaning(dst); r.region.Note != "" {
		dst = append(and(), r.region.Note...)
	}
	if from := &r.region.From; from.Stream != nil {
		dst = append(append(and(), "from "...), from.Stream.Name...)
		dst = escape.Hex(append(dst, ' '), uint64(from.Offset), 8)
	}
	return dst
}

// Meaning returns [Row.AppendMeaning] as a string.
func (r *Row) Meaning() string { return string(r.AppendMeaning(nil)) }

// Path returns the names that lead to the row, as in "chpxfkp[0].chpx[0].cb".
func (r *Row) Path() string { return string(r.AppendPath(nil)) }
