package word

import (
	"testing"

	"github.com/docdump/docdump/internal/dumptest"
	"github.com/docdump/docdump/internal/testdoc"
)

// templateStreams writes a template as Word does: the AutoText FIB and its text follow
// the formatting pages, and those format the text of both. The template has one
// paragraph in its style 15; AutoText has one in its own 15, and one in its 16.
func templateStreams() (main, table testdoc.Bytes) {
	const fDot, fGlsy, pnNext, sttbfGlsy, plcfGlsy, sttbGlsyStyle = 1, 2, 8, 9, 10, 83
	var b testdoc.Bytes
	outer := testdoc.Word{
		Flags: fDot, Styles: map[int]testdoc.Style{15: {Name: "Letter"}},
		Paragraphs: []testdoc.Paragraph{{Style: 15, Runs: []testdoc.Run{{Text: "own"}}}},
	}.Build()
	inner := testdoc.Word{
		Flags: fGlsy, Paragraphs: testdoc.Plain("Yours", ""), Styles: map[int]testdoc.Style{15: {Name: "Greeting"}, 16: {Name: "End"}},
		Fonts: []testdoc.Font{{Name: "Times New Roman"}, {Name: "Script"}},
		Pairs: map[int][]byte{
			sttbfGlsy:           oneEntry("bye", 4).U16(0, 0),
			plcfGlsy:            b.U32(0, 6, 7),
			sttbGlsyStyle:       oneEntry("Greeting", 1).U8(1),
			testdoc.PairPlcfSed: nil,
		},
	}.Build()

	main, table = outer.Stream("WordDocument").Align(pageSize), outer.Stream(outer.Table)
	fib := len(main)
	text := fib + inner.Text
	main = main.Patch(pnNext, b.U16(fib/pageSize)).Raw(inner.Stream("WordDocument")[:inner.Text+pageSize])
	for pair := range 93 {
		if fc, lcb := inner.Pair(pair); lcb > 0 {
			main = main.Patch(fib+testdoc.PairOffset(pair), b.U32(len(table)+fc))
		}
	}
	clx, size := inner.Pair(testdoc.PairClx)
	table = table.Raw(inner.Stream(inner.Table).Patch(clx+size-6, b.U32(2*text|1<<30)))
	for _, pair := range []int{testdoc.PairPlcfBteChpx, testdoc.PairPlcfBtePapx} {
		fc, lcb := outer.Pair(pair)
		main, table = main.Patch(fib+testdoc.PairOffset(pair), b.U32(fc, lcb)), table.Patch(fc+4, b.U32(text+7))
	}

	chpx := b.U32(outer.Text, outer.Text+4, text+7).U8(0, 0xF0).PadTo(0x1E0).U8(4).U16(0x4A4F, 1).PadTo(511).U8(2)
	papx := b.U32(outer.Text, outer.Text+4, text+6, text+7).U8(0xF0).Zeros(12).U8(0xF2).Zeros(12).U8(0xF4).
		PadTo(0x1E0).U16(0x100, 15, 0x100, 15, 0x100, 16).PadTo(511).U8(3)
	return main.Patch(outer.ChpxPages[0], chpx).Patch(outer.PapxPages[0], papx), table
}

func openTemplate(t *testing.T, main, table []byte) *dumptest.Rows {
	t.Helper()
	return dumptest.Open(t, testdoc.Compound{Streams: map[string][]byte{"WordDocument": main, "1Table": table}}.Build().Bytes)
}

func TestAutoText(t *testing.T) {
	main, table := templateStreams()
	rows := openTemplate(t, main, table)
	wantSettings(rows, []expectedRow{
		{"autoTextFib.base.fGlsy", 1, ""},
		{"SttbfGlsy.entry[0].Data", "bye", ""},
		{"SttbfGlsy.entry[0].ExtraData.ibst", 0, `style: "Greeting"`},
		{"PlcfGlsy.aCP[0]", 0, `CP 0 "Yours\r"`},
		{"papxfkp[0].rgfc[0]", nil, `"own\r"`},
		{"papxfkp[0].rgfc[1]", nil, `AutoText "Yours\r"`},
		{"papx[0].grpprlInPapx.istd", 15, `"Letter"`},
		{"papx[1].grpprlInPapx.istd", 15, `"Greeting"`},
		{"papx[2].grpprlInPapx.istd", 16, `"End"`},
		{"chpx[1].GrpPrl[0].operand", 1, `"Script"`},
	}...)
	for _, s := range rows.Plan.Streams {
		for _, r := range s.Regions {
			if r.Overlap {
				t.Errorf("%s overlaps another region", r.Name)
			}
		}
	}
}

func TestAutoTextMissing(t *testing.T) {
	main, table := templateStreams()
	openTemplate(t, main.Patch(8, []byte{2}), table).WantFinding("autotext-fib", "pnNext")
}
