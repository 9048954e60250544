package word

import (
	"encoding/binary"

	. "github.com/docdump/docdump/layout"
)

const pageSize = 512

// mostRuns is what a formatting page of any kind has room for.
const mostRuns = 0x65

var (
	codeFKPCount = NewCode("fkp-count", Error,
		"The count in the last byte of a formatting page is impossible. The formatting of that stretch of text is lost.")
	codeFCOrder = NewCode("fc-order", Error,
		"Text offsets in a bin table or a formatting page are out of order. A reader applies formatting to the wrong text.")
)

// binTable declares a PLC from offsets of text to the pages that format it.
func binTable(name string, pn *Type) Clause {
	return namedPLC("aFC", Long.With(Positional, Meaning(appendRun)), Ascending.As(codeFCOrder), name, pn)
}

func pageNumber(name string, page *Type) Clause {
	return Bits(Long,
		Bit("pn", 22, Pointer{To: page, Name: name, In: mainStream, At: "it*512", Size: "512", Arg: "index"}),
		Bit("unused", 10, Volatile),
	)
}

var (
	plcBteChpx = msdoc.Struct("PlcBteChpx", "2.8.5", About("which page formats which characters"), binTable("aPnBteChpx", pnFkpChpx.With(characterPage.visitEntry())))
	plcBtePapx = msdoc.Struct("PlcBtePapx", "2.8.6", About("which page formats which paragraphs"), binTable("aPnBtePapx", pnFkpPapx.With(paragraphPage.visitEntry())))

	pnFkpChpx = msdoc.Struct("PnFkpChpx", "2.9.206", Positional, pageNumber("chpxfkp", chpxFkp))
	pnFkpPapx = msdoc.Struct("PnFkpPapx", "2.9.207", Positional, pageNumber("papxfkp", papxFkp))
)

// fkpBounds declares a page's count, which is its last byte, and the offsets of the text that it formats.
func fkpBounds(count string, most int64, why string, options ...Clause) Clause {
	return Group(
		Field(count, Byte, At("511"), Between(1, most).As(codeFKPCount).Because(why).Vital(), Guess(func(v Value) (int64, bool) {
			return ascendingRuns(v.Data()[v.Offset()+1-pageSize:], most, len(v.Data()))
		})),
		Array("rgfc", ULong.With(Positional, Meaning(appendRun)), append(options, Count(count+"+1"), Ascending.As(codeFCOrder))...),
	)
}

// ascendingRuns counts the runs that a page's offsets bound while they ascend within the stream.
func ascendingRuns(page []byte, most int64, limit int) (runs int64, ok bool) {
	for ; runs < most; runs++ {
		from, to := binary.LittleEndian.Uint32(page[4*runs:]), binary.LittleEndian.Uint32(page[4*runs+4:])
		if from == 0 || to <= from || int64(to) > int64(limit) {
			break
		}
	}
	return runs, runs > 0
}

// pageEntry is the byte that says where in its page the properties of a run lie.
func pageEntry(name string, to *Type) *Type {
	return Byte.With(Enum{0: "no properties"}, Pointer{To: to, Name: name, At: "2*it", If: "it", Local: true})
}

var chpxFkp = msdoc.Struct("ChpxFkp", "2.9.33", Size("512"), Page, Visit(noteDataRuns), characterSprms.checkLengths(),
	fkpBounds("crun", mostRuns, "a page holds 1 to 101 runs", characterPage.visitPage()),
	Array("rgb", pageEntry("chpx", chpx), Count("crun")),
)

var chpx = msdoc.Struct("Chpx", "2.9.32",
	Field("cb", Byte),
	grpprl("GrpPrl", characterSprms, Size("cb")),
)

var papxFkp = msdoc.Struct("PapxFkp", "2.9.174", Size("512"), Page, (paragraphSprms | tableSprms).checkLengths(),
	fkpBounds("cpara", 0x1D, "a page holds 1 to 29 paragraphs", paragraphPage.visitPage()),
	Array("rgbx", bxPap, Count("cpara")),
)

var bxPap = msdoc.Struct("BxPap", "2.9.23",
	Field("bOffset", pageEntry("papx", papxInFkp)),
	Field("reserved", phe),
)

// The PHE of a table's row mark packs other fields into its first four bytes,
// but nothing in the PHE itself tells the two forms apart.
var phe = word97.Struct("PHE", "Paragraph Height", About("cached paragraph height"), Volatile,
	Bits(UShort,
		Flag("fSpare"),
		Flag("fUnk", About("not valid")),
		Flag("fDiffLines", About("lines differ in height")),
		Bit("reserved1", 5),
		Bit("clMac", 8),
	),
	Field("reserved2", UShort),
	Field("dxaCol", Long, twips),
	IfElse("fDiffLines", Field("dymHeight", Long), Field("dymLine", Long)),
)

var papxInFkp = msdoc.Struct("PapxInFkp", "2.9.175", Summary("{grpprlInPapx.istd}"),
	Field("cb", Byte),
	IfElse("cb != 0",
		Field("grpprlInPapx", grpPrlAndIstd, Size("2*cb - 1")),
		Group(Field("cbPrime", Byte), Field("grpprlInPapx", grpPrlAndIstd, Size("2*cbPrime"))),
	),
)

var grpPrlAndIstd = msdoc.Struct("GrpPrlAndIstd", "2.9.114",
	Field("istd", UShort, styles.Refers()),
	// Some writers round the size up to whole words.
	grpprl("grpprl", paragraphSprms|tableSprms, Until("left == 1 && peek8(0) == 0")),
	If("left == 1", Field("padding", Byte)),
)
