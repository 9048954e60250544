package word

import (
	"cmp"
	"strconv"

	. "github.com/docdump/docdump/layout"
)

// A pairForm is how a version's FIB spells the size in a pair.
type pairForm struct {
	prefix string
	size   *Type
}

func (p pairForm) point(name, about string, to Pointer) Clause {
	to.Name, to.Size = name, p.prefix+name
	return Group(Field("fc"+name, ULong, About(about), to), Field(p.prefix+name, p.size, Positional))
}

func (p pairForm) pair(name, about string, to *Type) Clause {
	return p.point(name, about, Pointer{To: to})
}

// cache is a pair that readers ignore, so that it may hold anything.
func (p pairForm) cache(name, about string, to *Type) Clause {
	return p.point(name, about, Pointer{To: to, Weak: true})
}

// undocumented is a pair whose target the specification names and no more.
func (p pairForm) undocumented(name, about string) Clause {
	return p.pair(name, about, Opaque(about+", in an undocumented form"))
}

// undecoded is a pair whose target the specification calls a PLC or an STTBF,
// without the size of the data that comes with each entry.
func (p pairForm) undecoded(name, about string) Clause { return p.pair(name, about, Unknown) }

// oldTables are the targets of the first pairs that differ between the versions.
type oldTables struct {
	stsh, sections, phe, bookmarks, dop, clx, footnotePages, commands *Type

	comments    Pointer
	afterSed    Clause // the pair that follows PlcfSed
	bookmarkLen string // bytes that each bookmark takes in Plcfbkf
}

// firstPairs declares the pairs that both versions have, in the order that Word 97 kept.
func (f *oldFormat) firstPairs(p pairForm, t oldTables) Clause {
	return Group(
		Field("fcStshfOrig", ULong, About("where the style sheet first was"), Positional),
		Field(p.prefix+"StshfOrig", p.size, Positional),
		p.pair("Stshf", "style sheet", t.stsh),
		p.pair("PlcffndRef", "footnote references", plcffndRef),
		p.pair("PlcffndTxt", "footnote texts", plcffndTxt),
		p.point("PlcfandRef", "comment references", t.comments),
		p.pair("PlcfandTxt", "comment texts", plcfandTxt),
		p.pair("PlcfSed", "sections", t.sections),
		t.afterSed,
		p.cache("PlcfPhe", "paragraph heights", heightCache(f.spec, t.phe)),
		p.pair("SttbfGlsy", "AutoText names", f.sttb("SttbfGlsy", "names of AutoText entries")),
		p.pair("PlcfGlsy", "AutoText ranges", plcfGlsy),
		p.pair("PlcfHdd", "headers and footers", f.headers()),
		p.pair("PlcfBteChpx", "pages of character formatting", f.binTable(characterPage)),
		p.pair("PlcfBtePapx", "pages of paragraph formatting", f.binTable(paragraphPage)),
		p.cache("PlcfSea", "private data", plcfSea),
		p.pair("SttbfFfn", "fonts", f.fonts),
		p.pair("PlcfFldMom", "fields of the main text", plcfld(mainPart)),
		p.pair("PlcfFldHdr", "fields of headers", plcfld(headerPart)),
		p.pair("PlcfFldFtn", "fields of footnotes", plcfld(footnotePart)),
		p.pair("PlcfFldAtn", "fields of comments", plcfld(commentPart)),
		p.pair("PlcfFldMcr", "fields of macros", plcfld(macroPart)),
		p.pair("SttbfBkmk", "bookmark names", f.bookmarkNames()),
		p.pair("PlcfBkf", "bookmark starts", t.bookmarks),
		p.point("PlcfBkl", "bookmark ends", Pointer{To: f.bookmarkEnds(), Arg: "(" + p.prefix + "PlcfBkf - 4)/" + t.bookmarkLen}),
		p.cache("Cmds", "keys, menus and macros", cmp.Or(t.commands, Opaque("keys and menus, in an undocumented form"))),
		p.undecoded("Plcmcr", "where each macro's text starts"),
		p.cache("SttbfMcr", "macro names", f.sttb("SttbfMcr", "macro names")),
		p.pair("PrDrvr", "printer driver", prDrvr),
		p.pair("PrEnvPort", "portrait print settings", prEnvPort),
		p.pair("PrEnvLand", "landscape print settings", prEnvLand),
		p.cache("Wss", "last selection", f.selsf()),
		p.pair("Dop", "document properties", t.dop),
		p.pair("SttbfAssoc", "associated strings", f.sttb("SttbfAssoc", "strings about the document", associatedString)),
		p.pair("Clx", "piece table of a fast save", t.clx),
		p.cache("PlcfPgdFtn", "footnote pages", t.footnotePages),
		p.cache("AutosaveSource", "original file of an autosave", ANSI),
	)
}

// oldPageCounts declares the fields that complete the bin tables.
func oldPageCounts() Clause {
	return Group(
		Field("wSpare4", UShort, Volatile),
		Field("pnChpFirst", UShort, About("the first ChpxFkp page"), Positional),
		Field("pnPapFirst", UShort, About("the first PapxFkp page"), Positional),
		Field("cpnBteChp", UShort, About("ChpxFkp pages, listed in the bin table or not"), Positional),
		Field("cpnBtePap", UShort, About("PapxFkp pages, listed in the bin table or not"), Positional),
	)
}

// declareBase declares the first 32 bytes of a FIB around what differs between the versions.
func (f *oldFormat) declareBase(identity Clause, flags []Clause, rest ...Clause) {
	f.base = f.spec.Struct("FibBase", "File Information Block",
		identity,
		Field("nProduct", UShort, About("the writer's build"), Volatile),
		Field("lid", lid, About("the writer's language")),
		Field("pnNext", UShort, About("page of the AutoText FIB"), Enum{0: "none"}, Positional),
		Bits(UShort, append([]Clause{
			Flag("fDot", About("a template")),
			Flag("fGlsy", About("holds only AutoText")),
			Flag("fComplex", About("last saved with a fast save"), Volatile),
			Flag("fHasPic", About("has pictures")),
			Bit("cQuickSaves", 4, About("fast saves in a row"), Volatile),
			Flag("fEncrypted", About("encrypted")),
		}, flags...)...),
		Field("nFibBack", UShort, About("oldest version that can read it")),
		Group(rest...),
		Field("fcMin", ULong, About("where the text starts"), Positional),
		Field("fcMac", ULong, About("where the text ends"), Positional),
	)
}

// declareFIB declares a FIB that counts this many parts of the text.
func (f *oldFormat) declareFIB(parts part, pairs ...Clause) {
	counts := []Clause{
		Field("cbMac", ULong, About("bytes that have meaning"), Positional),
		Array("fcSpare", ULong, Count("4"), Volatile),
	}
	for p := range parts {
		counts = append(counts, characterCount(oldCounts[p], p))
	}
	counts = append(counts, Array("ccpSpare", ULong, Count(strconv.Itoa(int(partCount+1-parts))), Volatile))
	f.fib = f.spec.Struct("Fib", "File Information Block", About("file information block, the root of the document"), Truncatable,
		Field("base", f.base),
		Field("fibRgLw", f.spec.Struct("FibRgLw", "File Information Block", counts...)),
		Field("fibRgFcLcbBlob", f.spec.Struct("FibRgFcLcb", "File Information Block", About("where the other structures are"), Group(pairs...))),
	)
}
