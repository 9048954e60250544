package sprmtab

import "encoding/binary"

// The sprms whose operands can outgrow a one-byte size.
const (
	sprmPChgTabs    Opcode = 0xC615
	sprmTDefTable10 Opcode = 0xD606
	sprmTDefTable   Opcode = 0xD608
)

// OperandSize returns the size in bytes of the operand of op, with its size
// prefix if it has one. The operand starts at rest[0]. An opcode of Word 97
// need not be listed to be sized; an older one must be.
//
// ok is false if rest ends before the bytes that give the size. Otherwise the
// size is the one declared, which in a damaged file can exceed len(rest).
func (t *Table) OperandSize(op Opcode, rest []byte) (size int, ok bool) {
	return t.operandSize(op, rest)
}

func operandSize97(op Opcode, rest []byte) (size int, ok bool) {
	if size := op.Spra().Size(); size != 0 {
		return size, true
	}
	switch {
	case len(rest) == 0:
		return 0, false
	case op == sprmTDefTable || op == sprmTDefTable10:
		return defTableSize(rest)
	case op == sprmPChgTabs && rest[0] == 255:
		return longTabsSize(rest)
	}
	return 1 + int(rest[0]), true
}

// defTableSize reads a two-byte cb that is one more than the bytes after it.
func defTableSize(operand []byte) (size int, ok bool) {
	if len(operand) < 2 {
		return 0, false
	}
	return max(1+int(binary.LittleEndian.Uint16(operand)), 2), true
}

// longTabsSize adds up a PChgTabsOperand: cb, a count of 4-byte deletions and
// a count of 3-byte additions.
func longTabsSize(operand []byte) (size int, ok bool) {
	if len(operand) < 2 {
		return 0, false
	}
	add := 2 + 4*int(operand[1])
	if len(operand) <= add {
		return 0, false
	}
	return add + 1 + 3*int(operand[add]), true
}
