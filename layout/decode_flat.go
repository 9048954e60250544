package layout

import (
	"encoding/binary"
	"slices"
)

// Most values of a file are integers at fixed places, in small structures and
// in arrays. This is their short cut. It takes only sound bytes, and leaves
// all else to the general way, which gives the same values.

// wordSize is how many bytes the short cut loads for an integer of any size.
const wordSize = 8

// A cell is an integer or a bit field at a fixed offset.
type cell struct {
	step   *step
	offset int32
	// Shifting the word up and then down leaves the field.
	up, down uint8
}

func newCell(s *step, offset int32) cell {
	width := s.width
	if width == 0 {
		width = 8 * s.bytes
	}
	return cell{s, offset, 64 - s.bit - width, 64 - width}
}

func (c *cell) read(data []byte, start int32) int64 {
	word := binary.LittleEndian.Uint64(data[start+c.offset:]) << (c.up & 63)
	if c.step.signed {
		return int64(word) >> (c.down & 63)
	}
	return int64(word >> (c.down & 63))
}

// flatten returns the cells and the size of members that are all integers, and
// need nothing of their structure.
func flatten(members []*step) (cells []cell, size int32) {
	for _, member := range members {
		fields := member.steps
		if member.op != opBits {
			fields = []*step{member}
		}
		for _, s := range fields {
			if !s.plain || s.pointers != nil || slices.ContainsFunc(s.rules, func(r boundRule) bool { return !r.onNumber() }) {
				return nil, 0
			}
			cells = append(cells, newCell(s, size))
		}
		size += int32(member.bytes)
	}
	return cells, size
}

// clear reports whether size bytes are left, with no patch among them and a whole word behind each.
func (d *Decoder) clear(size int) bool {
	return size <= d.end-d.pos && size+wordSize <= len(d.data)-d.pos && d.patchAt < d.pos
}

// flatStructure decodes a structure of cells, unless it breaks a rule.
func (d *Decoder) flatStructure(s *step, b *body, index int32) (i int32, ok bool) {
	start, visits := int32(d.pos), len(d.visits)
	i = int32(len(d.nodes))
	fields := d.room(1 + len(b.cells))[1:]
	for k := range b.cells {
		c, at := &b.cells[k], i+1+int32(k)
		value := c.read(d.data, start)
		if c.step.busy {
			if !c.step.allows(value) {
				d.visits = d.visits[:visits]
				return 0, false
			}
			if c.step.visits != nil {
				d.visits = append(d.visits, at)
			}
		}
		fields[k].setInteger(c.step, value, start+c.offset, i, at+1, -1)
	}
	fields[len(fields)-1].next = 0

	d.add(s, index, int(b.size))
	d.nodes = d.nodes[:len(d.nodes)+len(fields)]
	n := &d.nodes[i]
	n.first, n.constant = i+1, s.constant && b.constant
	if !b.constant {
		d.variations++
	}
	if b.packed {
		n.val, n.packed = readInt(d.data[start:], int(b.size)), true
	}
	return i, true
}

// flatElements decodes count integers that have no rules, pointers or visits as the elements of the open array.
func (d *Decoder) flatElements(s *step, first int32, count int) {
	c, start, i := newCell(s, 0), int32(d.pos), int32(len(d.nodes))
	elements := d.room(count)
	for k := range int32(count) {
		at := start + k*int32(s.bytes)
		elements[k].setInteger(s, c.read(d.data, at), at, d.parent, i+k+1, first+k)
	}
	elements[count-1].next = 0
	d.nodes = d.nodes[:len(d.nodes)+count]
	d.link(i)
	d.last, d.pos = i+int32(count)-1, d.pos+count*int(s.bytes)
}

func (n *node) setInteger(s *step, value int64, offset, parent, next, index int32) {
	n.step, n.val, n.off, n.size, n.parent, n.next, n.index = s, value, offset, int32(s.bytes), parent, next, index
	n.first = 0
	n.reset(s.class)
}
