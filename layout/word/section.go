package word

import . "github.com/docdump/docdump/layout"

var codeSectionRange = NewCode("section-range", Error,
	"The sections do not divide the main text at its section marks. A reader gives text the wrong page setup and headers, or none.")

var plcfSed = msdoc.Struct("PlcfSed", "2.8.26", About("sections"), plc(cpIn(mainPart), Ascending.As(codeSectionRange), "aSed", sed))

var sed = msdoc.Struct("Sed", "2.9.243", Meaning(appendSpan),
	Field("fn", Short, Volatile),
	Field("fcSepx", Long, Enum{-1: "default properties"}, Pointer{To: sepx, Name: "sepx", In: mainStream, If: "it != -1"}),
	printRecordPlace,
)

var printRecordPlace = Group(
	Field("fnMpr", Short, Volatile),
	Field("fcMpr", Long, Enum{-1: "none"}, Pointer{To: macPrintRecord, Name: "mpr", In: mainStream, If: "it > 0", Weak: true}),
)

// The Word 97 specification says only where this lies. Word for Mac starts it with its size.
var macPrintRecord = Record("Macintosh Print Record", Volatile,
	Field("cb", UShort, About("size, with this field")),
	Field("undocumented", Opaque("Mac OS page setup"), Size("cb - 2")),
)

var sepx = msdoc.Struct("Sepx", "2.9.245", About("section formatting"),
	Field("cb", Short),
	grpprl("grpprl", sectionSprms, Size("cb")),
)

// sections holds the PlcfSed against the main text. Its last position may lie anywhere behind that.
func (c *crossCheck) sections() {
	t := c.recall("PlcfSed")
	n, length := t.count(1), c.partLength(mainPart)
	if n < 1 || !c.partsKnown {
		return
	}
	positions := t.Field("aCP")
	if first := positions.Elem(0); first.Int() != 0 {
		c.report(codeSectionRange, t, first, "the first section starts at 0")
		return
	}
	for i := 1; i < n; i++ {
		start := positions.Elem(i)
		if start.Int() > length {
			c.report(codeSectionRange, t, start, "the main text ends at %d", length)
			return
		}
		if mark := c.character(mainPart, start.Int()-1); mark.Stream != nil && mark.Value != '\f' && mark.Value != '\r' {
			c.report(codeSectionRange, t, start, "the character before it is U+%04X, which ends no section", mark.Value)
			return
		}
	}
	if end := positions.Elem(n); end.Int() < length {
		c.report(codeSectionRange, t, end, "that leaves the main text up to %d in no section", length)
	}
}
