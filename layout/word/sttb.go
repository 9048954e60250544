package word

import . "github.com/docdump/docdump/layout"

// An sttb describes one use of the string table of [MS-DOC] 2.2.4.
type sttb struct {
	count   *Type    // of cData; USHORT by default
	data    *Type    // of Data where it is no string
	options []Clause // of Data
	extra   *Type    // of ExtraData; unknown by default
	entry   []Clause // options of each entry
}

// members declares a table that has its room to itself. Word empties one
// without making it smaller.
func (t sttb) members() Clause { return Group(t.fields(), Spare) }

// fields declares a table that other things may follow. Writers differ, so
// fExtend is tested in each.
func (t sttb) fields() Clause {
	count, extra := t.count, t.extra
	if count == nil {
		count = UShort
	}
	if extra == nil {
		extra = Unknown
	}
	wide, narrow := UTF16.With(Count("cchData")), ANSI.With(Count("cchData"))
	if t.data != nil {
		wide, narrow = t.data.With(Size("2*cchData")), t.data.With(Size("cchData"))
	}
	entry := Record("STTB entry",
		IfElse("has(outer.fExtend)",
			Group(Field("cchData", UShort, Positional), Field("Data", wide, t.options...)),
			Group(Field("cchData", Byte, Positional), Field("Data", narrow, t.options...)),
		),
		If("outer.cbExtra != 0", Field("ExtraData", extra, Size("outer.cbExtra"))),
		Summary("{Data}"),
	)
	return Group(
		If("peek16(0) == 0xFFFF", Field("fExtend", UShort, Enum{0xFFFF: "two bytes a character"})),
		Field("cData", count, About("number of entries")),
		Field("cbExtra", UShort, About("extra bytes in each entry")),
		Array("entry", entry.With(t.entry...), Count("cData")),
	)
}
