package plan

import (
	"bytes"
	"slices"

	"github.com/docdump/docdump/layout"
)

// maxRelocations bounds the search. With more strays than this, they are no single faults.
const maxRelocations = 8

var codeMisplaced = layout.NewCode("pointer-wrong", layout.Error,
	"A pointer leads into other structures, while its own lies unclaimed elsewhere. A reader misreads the structure.")

// relocate moves each region that is out of place into a gap that fits it
// exactly, since writers put their structures end to end. It returns the strays
// that it has placed.
func (d *Document) relocate(sorted []*Region) (moved bool, strays []*Region) {
	suspects := slices.DeleteFunc(slices.Clone(d.strays), func(r *Region) bool { return r.stream != sorted[0].stream })
	outside, reached := len(suspects), 0
	for i, r := range sorted {
		contested := r.Offset < reached || i+1 < len(sorted) && sorted[i+1].Offset < r.End()
		if reached = max(reached, r.End()); contested && !r.placed && !r.open && !r.doubtful && !r.Weak && r.Length != nil {
			suspects = append(suspects, r)
		}
	}
	for i, r := range suspects[:min(len(suspects), maxRelocations)] {
		offset, ok := d.gapFor(r, sorted)
		if !ok {
			continue
		}
		d.fault(r, codeMisplaced, r.From, "that puts %s into other structures, while the unclaimed bytes at 0x%X fit it exactly; reading it there is a guess",
			r.Name, offset)
		r.Offset, r.doubtful, r.Note, moved = offset, true, "its pointer is wrong, and this place is a guess", true
		if i < outside {
			strays = append(strays, r)
		}
		sorted = slices.Clone(sorted)
		slices.SortStableFunc(sorted, func(a, b *Region) int { return a.Offset - b.Offset })
	}
	return moved, strays
}

// gapFor returns a gap between the other regions that has the size of r, and in which it is sound.
func (d *Document) gapFor(r *Region, sorted []*Region) (offset int, ok bool) {
	data := r.stream.Data
	// A region that is sound where it is can only have slipped a little.
	lost := r.Offset < 0 || r.End() > len(data) || d.examine(r).trust == faulty
	fits := func(from, to int) bool {
		if !lost && (from >= r.End() || to <= r.Offset) {
			return false
		}
		if to-from < r.Size || from == r.Offset || to-from > r.Size && to < len(data) || !r.stream.afford(to-from) {
			return false
		}
		// The last gap may end in padding.
		if used := len(bytes.TrimRight(data[from:to], "\x00")); used == 0 || used > r.Size {
			return false
		}
		there := *r
		there.Offset = from
		return d.examine(&there).trust != faulty
	}
	for _, other := range sorted {
		if other == r {
			continue
		}
		if fits(offset, other.Offset) {
			return offset, true
		}
		offset = max(offset, other.End())
	}
	return offset, fits(offset, len(data))
}
