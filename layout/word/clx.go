package word

import (
	. "github.com/docdump/docdump/layout"
	"github.com/docdump/docdump/sprmtab"
)

var (
	codeClxTag = NewCode("clx-tag", Error,
		"A part of the Clx starts with the wrong tag. A reader cannot find the piece table, and so none of the text.")
	codePieceOrder = NewCode("piece-order", Error,
		"Character positions in the piece table are out of order. A reader loses text or takes other bytes for it.")
)

// prcs are the property lists that pieces refer to.
var prcs = NewIndex("Prc", codeIndex)

var clx = msdoc.Struct("Clx", "2.9.38", About("where the text is"),
	// A Pcdt is known by its size as well as by its tag, so that a wrong tag costs nothing.
	Array("RgPrc", prc, Until("peek8(0) == 2 || peek32(1) == left-5")),
	Field("Pcdt", pcdt),
	Spare,
)

var prc = msdoc.Struct("Prc", "2.9.209", About("formatting that a fast save applied to pieces"),
	Visit(func(v Value) { prcs.Define(v, int64(v.Index()), "") }),
	Visit(noteDataPrc),
	Field("clxt", Byte, Enum{1: "a Prc follows"}, Equals(1).As(codeClxTag)),
	Field("data", prcData),
)

var pcdt = msdoc.Struct("Pcdt", "2.9.178",
	Field("clxt", Byte, Enum{2: "the piece table follows"}, Equals(2).As(codeClxTag)),
	Field("lcb", ULong, Positional),
	Field("PlcPcd", plcPcd, Size("lcb")),
)

var plcPcd = msdoc.Struct("PlcPcd", "2.8.35", About("piece table"), Visit(visitPieces),
	plc(cpIn(mainPart), StrictlyAscending.As(codePieceOrder), "aPcd", pcd),
)

var pcd = msdoc.Struct("Pcd", "2.9.177", Meaning(appendSpan),
	Bits(UShort,
		Flag("fNoParaLast", About("has no paragraph mark")),
		Flag("fR1", Volatile),
		Flag("fDirty"),
		Bit("fR2", 13, Volatile),
	),
	Field("fc", fcCompressed),
	Field("prm", prm),
)

var fcCompressed = msdoc.Struct("FcCompressed", "2.9.73", Positional,
	Meaning(func(dst []byte, v Value) []byte {
		offset, unit := textPlace(v.Int())
		if dst = append(dst, [...]string{1: "8-bit text", 2: "UTF-16 text"}[unit]...); v.Stable() {
			return dst
		}
		return appendHex(append(dst, " at WordDocument "...), int64(offset), 8)
	}),
	Bits(ULong,
		Bit("fc", 30),
		Flag("fCompressed", Enum{0: "UTF-16 at fc", 1: "8-bit at fc/2"}),
		Flag("r1", zero),
	),
)

// textPlace takes an FcCompressed apart.
func textPlace(fc int64) (offset, unit int) {
	if offset = int(fc & (1<<30 - 1)); fc&(1<<30) != 0 {
		return offset / 2, 1
	}
	return offset, 2
}

var prm = msdoc.Alias("Prm", "2.9.214", OneOf("peek8(0) & 1", Is(prm1, 1), Otherwise(prm0)))

var prm0 = msdoc.Struct("Prm0", "2.9.215", Enum{0: "no formatting"}, Summary("{isprm} with operand {val}"),
	Bits(UShort,
		Flag("fComplex"),
		Bit("isprm", 7, Meaning(func(dst []byte, v Value) []byte {
			if opcode, ok := sprmtab.FromIsprm(uint8(v.Int())); ok && v.Parent().Int() != 0 {
				return append(dst, sprmtab.Word97.Name(opcode)...)
			}
			return dst
		})),
		Bit("val", 8),
	),
)

var prm1 = msdoc.Struct("Prm1", "2.9.216", Summary("formatted by Prc {igrpprl}"),
	Bits(UShort, Flag("fComplex"), Bit("igrpprl", 15, prcs.Refers())),
)
