package word

import . "github.com/docdump/docdump/layout"

var selsf = msdoc.Struct("Selsf", "2.9.244", Volatile, Truncatable, Meaning(appendSelection),
	selection(ULong), selectedCells, windowSize,
)

// selsf declares what the older specifications call a WSS and do not lay out.
// Files show a Selsf with one narrower field, and mostly without selectedCells.
func (f *oldFormat) selsf() *Type {
	return f.spec.Struct("Selsf", "File Information Block", Volatile, Truncatable, Meaning(appendSelection),
		selection(UShort), If("left == 4 || left == 12", selectedCells), windowSize,
	)
}

func selection(unused4 *Type) Clause {
	return Group(
		Bits(ULong,
			Flag("fRightward", About("made from left to right")),
			Flag("unused1"),
			Flag("fWithinCell", About("inside a cell")),
			Flag("fTableAnchor", About("began in a table")),
			Flag("fTableSelNonShrink", About("began as a whole cell")),
			Flag("unused2"),
			Flag("fDiscontiguous", About("the last of several ranges")),
			Flag("fPrefix", About("a bullet or list number")),
			Flag("fShape", About("a shape")),
			Flag("fFrame", About("a frame")),
			Flag("fColumn", About("whole cells, not whole rows")),
			Flag("fTable", About("whole cells")),
			Flag("fGraphics", About("an inline picture")),
			Flag("fBlock", About("a rectangle")),
			Flag("unused3"),
			Flag("fIns", About("an insertion point")),
			Bit("fForward", 7, Enum{0: "made backwards", 1: "made forwards"}),
			Flag("fPrefixW2007"),
			Bit("fInsEnd", 8, Enum{1: "at the end of a line"}),
		),
		Field("cpFirst", cpIn(mainPart), About("start")),
		Field("cpLim", cpIn(mainPart), About("end")),
		Field("unused4", unused4),
		Field("blktblSel", OneOf("cond(fTable, 2, fBlock)", Is(blockSel, 1), Is(tableSel, 2), Otherwise(ULong))),
		Field("cpAnchor", cpIn(mainPart), About("where it began")),
		Field("sty", selectionType, About("unit of the selection")),
		Field("unused5", UShort),
		Field("cpAnchorShrink", Long, Positional, About("where a block selection began")),
	)
}

var (
	selectedCells = Group(
		Field("xaTableLeft", Short, About("left edge of selected cells"), twips),
		Field("xaTableRight", Short, About("right edge of selected cells"), twips),
	)
	// The Word 97 specification says that a WSS holds these too, but not in what order.
	windowSize = If("left == 8", Array("window", Short, Count("4"), About("dimensions of the document's window")))
)

func appendSelection(dst []byte, v Value) []byte {
	from, to := v.Field("cpFirst"), v.Field("cpLim")
	switch {
	case !to.Valid():
		return dst
	case from.Int() == to.Int():
		return appendInt(append(dst, "the cursor was at CP "...), from.Int(), 1)
	}
	dst = appendInt(append(dst, "the selection was CP "...), from.Int(), 1)
	return appendInt(append(dst, " to "...), to.Int(), 1)
}

var blockSel = msdoc.Struct("BlockSel", "2.9.13", Summary("{zpFirst} to {zpLim}"),
	Field("zpFirst", Short, About("left edge"), inPixels),
	Field("zpLim", Short, About("right edge"), inPixels),
)

var tableSel = msdoc.Struct("TableSel", "2.9.307", Summary("cells {itcFirst} to {itcLim}"),
	Field("itcFirst", Short, About("first cell")),
	Field("itcLim", Short, About("the cell after the last")),
)

var selectionType = msdoc.Alias("Sty", "2.9.299", UShort, Enum{
	0: "not given", 1: "characters", 2: "words", 3: "a sentence", 4: "a paragraph", 5: "lines",
	12: "cells", 13: "rows", 14: "columns", 15: "a table", 27: "a bullet or list number",
})
