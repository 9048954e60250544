package word

import . "github.com/docdump/docdump/layout"

var (
	commentAuthors = NewIndex("comment author", codeIndex)
	commentRanges  = NewIndex("comment range", codeIndex) // by lTag

	codeCommentThread = NewCode("comment-thread", Warning,
		"A reply's parent or depth does not fit the other comments. It is shown in the wrong thread, or in none.")
)

var (
	plcfandRef = msdoc.Struct("PlcfandRef", "2.8.7", plc(anchorIn(mainPart), StrictlyAscending, "aATRDPre10", atrdPre10))
	plcfandTxt = msdoc.Struct("PlcfandTxt", "2.8.8", stories(commentPart, numberedStory("comment ")))
)

var atrdPre10 = msdoc.Struct("ATRDPre10", "2.9.7", Summary("comment by {ibst}[, initials {xstUsrInitl.xcharArray}]"),
	Field("xstUsrInitl", lpxCharBuffer9, About("initials")),
	Field("ibst", Short, About("author"), commentAuthors.Refers()),
	Field("bitsNotUsed", UShort),
	Field("grfNotUsed", UShort),
	Field("lTagBkmk", Long, About("text commented on"), Enum{-1: "none"}, commentRanges.Refers(), Meaning(appendRangeTag), Volatile),
)

var lpxCharBuffer9 = msdoc.Struct("LPXCharBuffer9", "2.9.144", Summary("{xcharArray}"),
	Field("cch", UShort, Between(0, 9)),
	// The rest of the buffer often holds what was in the writer's memory.
	Block("18", Field("xcharArray", UTF16, Count("min(cch, 9)")), Spare),
)

var grpXstAtnOwners = ArrayOf(xst.With(commentAuthors.Defines(0)), About("comment authors, by ibst"))

var sttbfAtnBkmk = msdoc.Struct("SttbfAtnBkmk", "2.9.277", sttb{extra: atnbe, entry: []Clause{bookmarkRange}}.members())

var atnbe = msdoc.Struct("ATNBE", "2.9.4", Summary("{lTag}"),
	Field("bmc", UShort, Enum{0x100: "a comment's range"}, Equals(0x100)),
	Field("lTag", Long, Meaning(appendRangeTag), Volatile, Visit(func(v Value) { commentRanges.Define(v, v.Int(), "") })),
	Field("lTagOld", Long),
)

func appendRangeTag(dst []byte, v Value) []byte {
	return appendHex(append(dst, "range "...), v.Int(), 8)
}

var atrdExtra = msdoc.Struct("AtrdExtra", "2.9.5",
	Fits("left%18 == 0", "an AtrdExtra takes 18 bytes for each comment"),
	Array("commentTree", atrdPost10, Visit(visitThreads)),
)

var atrdPost10 = msdoc.Struct("ATRDPost10", "2.9.6", Summary("{dttm}, {diatrdParent}"),
	Field("dttm", dttm, About("last changed")),
	Field("padding1", UShort),
	Field("cDepth", Long, About("depth in its thread")),
	Field("diatrdParent", Long, Enum{0: "starts a thread"}, Meaning(func(dst []byte, v Value) []byte {
		return appendInt(append(dst, "reply to comment "...), int64(v.Parent().Index())+v.Int()+1, 1)
	})),
	Bits(ULong,
		Flag("fOWSDiscussionItem"),
		Flag("fInkAtn", About("written in ink")),
		Bit("padding2", 30),
	),
)

// visitThreads blames the first comment that does not lie one level below its parent.
func visitThreads(tree Value) {
	if tree.Size()%atrdPost10.Size() != 0 {
		return
	}
	for comment := range tree.Children() {
		step, depth, want := comment.Field("diatrdParent"), comment.Field("cDepth"), int64(0)
		if step.Int() != 0 {
			parent := int64(comment.Index()) + step.Int()
			if parent < 0 || parent >= int64(tree.Len()) {
				step.Report(codeCommentThread, "that makes comment %d of %d a reply to comment %d", comment.Index()+1, tree.Len(), parent+1)
				return
			}
			want = tree.Elem(int(parent)).Field("cDepth").Int() + 1
		}
		if depth.Int() != want {
			depth.Report(codeCommentThread, "by diatrdParent it should be %d", want)
			return
		}
	}
}

var sttbfRMark = msdoc.Struct("SttbfRMark", "2.9.290", About("revision authors, by ibst"),
	sttb{options: []Clause{authors.Defines(0)}}.members(),
)
