package word

import "encoding/binary"

// A rawFIB is bytes that may start with a FIB. Nothing is decoded yet at this
// stage, and what they lack reads as 0.
type rawFIB []byte

func rawU16(b []byte, at int) int {
	if at < 0 || at+2 > len(b) {
		return 0
	}
	return int(binary.LittleEndian.Uint16(b[at:]))
}

// rawU32 reads an offset or a size. One that no stream can have reads as 0.
func rawU32(b []byte, at int) int {
	if high := rawU16(b, at+2); high < 0x4000 {
		return high<<16 | rawU16(b, at)
	}
	return 0
}

// hasCounts97 reports whether csw and cslw are those of Word 97 and later.
func (f rawFIB) hasCounts97() bool { return rawU16(f, 32) == 14 && rawU16(f, 62) == 22 }

// is97 asks for every sign, as it is used on bytes that may be anything.
func (f rawFIB) is97() bool { return rawU16(f, 0) == magic97 && f.hasCounts97() }

// is6 is is97 for Word 6 and 95, whose tables are in the same stream.
func (f rawFIB) is6() bool { return isMagic6(rawU16(f, 0)) && isNFib6(rawU16(f, 2)) }

func isMagic6(wIdent int) bool { return wIdent == magic6 || 0xA697 <= wIdent && wIdent <= 0xA699 }

func isNFib6(nFib int) bool { return 0x65 <= nFib && nFib <= 0x69 }

func (f rawFIB) cbMac() int {
	if f.is6() {
		return rawU32(f, 32)
	}
	return rawU32(f, 64)
}

func (f rawFIB) encrypted() bool { return rawU16(f, 10)&0x100 != 0 }

func (f rawFIB) tableName() string { return [...]string{"0Table", "1Table"}[rawU16(f, 10)>>9&1] }

// Indexes into FibRgFcLcb.
const (
	pairStshf = 1
	pairClx   = 33
)

// inTableStream reports whether a pair leads there. The others are undo data in WordDocument, and a time.
func inTableStream(pair int) bool {
	const docUndoWord9, rgbUse, usp, modified, docUndo = 77, 78, 79, 87, 119
	return pair != docUndoWord9 && pair != rgbUse && pair != usp && pair != modified && pair != docUndo
}

func (f rawFIB) pairs() int { return min(rawU16(f, 152), 0x100) }

func (f rawFIB) pair(i int) (fc, lcb int) { return rawU32(f, 154+8*i), rawU32(f, 158+8*i) }
