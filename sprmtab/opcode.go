package sprmtab

import "strconv"

// An Opcode identifies a sprm. Since Word 97 it is the 16-bit Sprm structure
// of [MS-DOC] 2.2.5.1, whose fields the methods return.
type Opcode uint16

// Ispmd returns the number of the property within its group.
func (op Opcode) Ispmd() uint16 { return uint16(op) & 0x1FF }

// FSpec reports whether applying the sprm takes more than storing its operand.
func (op Opcode) FSpec() bool { return op&0x200 != 0 }

// Sgc returns the kind of content that the sprm applies to.
func (op Opcode) Sgc() Group { return Group(op >> 10 & 7) }

// Spra returns the code for the size of the operand.
func (op Opcode) Spra() Spra { return Spra(op >> 13) }

// A Group is the sgc field of an opcode.
type Group uint8

// The groups. No other value of sgc is valid.
const (
	GroupParagraph Group = 1 + iota
	GroupCharacter
	GroupPicture
	GroupSection
	GroupTable
)

// String returns "paragraph", "character" and so on.
func (g Group) String() string {
	switch g {
	case GroupParagraph:
		return "paragraph"
	case GroupCharacter:
		return "character"
	case GroupPicture:
		return "picture"
	case GroupSection:
		return "section"
	case GroupTable:
		return "table"
	}
	return "Group(" + strconv.Itoa(int(g)) + ")"
}

// A Spra is the spra field of an opcode.
type Spra uint8

// Size returns the size of the operand in bytes, or 0 if the operand states
// its own size.
func (s Spra) Size() int { return int(spraSizes[s&7]) }

var spraSizes = [8]uint8{1, 1, 2, 4, 2, 2, 0, 3}
