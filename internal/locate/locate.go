// Package locate finds out what one byte is, and which pointers lead to it.
package locate

import (
	"fmt"
	"slices"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/layout"
)

// maxHops is more than the longest chain of pointers that a plan follows.
const maxHops = 100

// A Byte is the answer for one byte.
type Byte struct {
	dump.Place
	FileOffset int // -1 in a derived stream
	// Pointers lead to it from a root structure, in order. Each is the place of a field.
	Pointers []Pointer
}

// A Pointer is a field on the way to a byte.
type Pointer struct {
	dump.Place
	To dump.Place
}

// InFile locates a byte by its offset in the file.
func InFile(f *dump.File, offset int) (*Byte, error) {
	for _, s := range f.Streams {
		start := 0
		for _, e := range s.Extents {
			if e.Offset <= offset && offset < e.Offset+e.Size {
				return InStream(s, start+offset-e.Offset)
			}
			start += e.Size
		}
	}
	return nil, fmt.Errorf("offset 0x%X is past its end at 0x%X", offset, f.Size)
}

// InStream locates a byte by its offset in a stream.
func InStream(s *dump.Stream, offset int) (*Byte, error) {
	if offset >= s.Size {
		return nil, fmt.Errorf("offset 0x%X is past the end of %q at 0x%X", offset, s.Name, s.Size)
	}
	b := &Byte{Place: dump.Place{Stream: s, Offset: offset}, FileOffset: s.FileOffset(offset)}
	for at := b.Place; len(b.Pointers) < maxHops; {
		// The innermost structure with a source is the nearest: a page's item before the page.
		var last Pointer
		Rows(at, func(row *dump.Row) {
			if from, ok := row.Source(); ok && !row.Overlap {
				last = Pointer{from, dump.Place{Stream: row.Stream, Offset: row.Offset()}}
			}
		})
		if last.Stream == nil || slices.Contains(b.Pointers, last) {
			break
		}
		b.Pointers, at = append(b.Pointers, last), last.Place
	}
	slices.Reverse(b.Pointers)
	return b, nil
}

// Rows gives the rows that hold a byte, outermost first.
func Rows(at dump.Place, use func(*dump.Row)) {
	_ = at.Stream.Walk(&dump.Filter{From: at.Offset, To: at.Offset + 1}, func(row *dump.Row) error { // This sink cannot fail.
		if bit, width := row.Bits(); width == 0 || bit/8 <= at.Offset-row.Offset() && at.Offset-row.Offset() <= (bit+width-1)/8 {
			use(row)
		}
		return nil
	})
}

// Field gives the row of a pointer's field: the one that is known to point, or else the first.
func (p Pointer) Field(use func(*dump.Row)) {
	chosen, n := -1, 0
	rows := func(each func(*dump.Row)) {
		_ = p.Stream.Walk(&dump.Filter{From: p.Offset, To: p.Offset + 1}, func(row *dump.Row) error { // This sink cannot fail.
			each(row)
			n++
			return nil
		})
	}
	rows(func(row *dump.Row) {
		if to, ok := row.Target(); ok && to == p.To || chosen < 0 && row.Offset() == p.Offset && row.Value.Kind() != layout.KindNone {
			chosen = n
		}
	})
	n = 0
	rows(func(row *dump.Row) {
		if n == chosen {
			use(row)
		}
	})
}
