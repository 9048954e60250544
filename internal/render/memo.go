package render

import (
	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/layout"
)

const (
	memoBits = 10
	// memoAfter is how many rows a writer spells before a memo pays for its memory.
	memoAfter = 10_000
)

// A memo keeps how rows were spelled. Most rows of a large file differ from an
// earlier one only in their place: the same bit of the same sprm, say.
type memo struct {
	rows  int
	lines *[1 << memoBits]memoLine
}

type memoLine struct {
	key    layout.Signature
	length uint8 // 0 until it is kept
	text   [167]byte
}

// find returns the line for a row, and whether it is spelled already. It is nil for a row that cannot be kept.
func (m *memo) find(row *dump.Row) (line *memoLine, known bool) {
	if m.lines == nil {
		if m.rows++; m.rows == memoAfter {
			m.lines = new([1 << memoBits]memoLine)
		}
		return nil, false
	}
	key, ok := row.Signature()
	if !ok {
		return nil, false
	}
	if line = &m.lines[key.Hash()>>(64-memoBits)]; line.key != key {
		line.key, line.length = key, 0
	}
	return line, line.length > 0
}

func (l *memoLine) keep(text []byte) {
	if l != nil && len(text) <= len(l.text) {
		l.length = uint8(copy(l.text[:], text))
	}
}
