package word

import . "github.com/docdump/docdump/layout"

var plcfSed = msdoc.Struct("PlcfSed", "2.8.26", About("sections"), plc(cpIn(mainPart), Ascending, "aSed", sed))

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
