package word

import (
	"encoding/binary"
	"strings"

	"github.com/docdump/docdump/internal/plan"
	. "github.com/docdump/docdump/layout"
)

var (
	codeCPTotal = NewCode("cp-total", Error,
		"The character counts in the FIB disagree with the piece table. A reader drops text or puts it in the wrong part.")
	codeTableStream = NewCode("table-stream", Error,
		"The table stream that the FIB names is missing or is not this document's. Without it Word has no text or formatting.")
)

func init() {
	plan.Register(plan.Format{Stage: plan.Main, Name: "word", Plan: planFile, Salvage: salvage})
}

// planFile plans the file's document and every embedded one.
func planFile(f *plan.File) {
	for _, s := range f.Streams {
		if _, name := s.Split(); strings.EqualFold(name, mainStream) && isWord97(s.Data) {
			plan97(f, s)
		}
	}
}

// isWord97 goes by two of three signs, so that one wrong field hides no document.
func isWord97(main []byte) bool {
	if len(main) < clearFIB {
		return false
	}
	at := func(offset int) uint16 { return binary.LittleEndian.Uint16(main[offset:]) }
	magic, version, counts := at(0) == magic97, at(2) > 0x69 && at(2) <= 0x200, at(32) == 14 && at(62) == 22
	return magic && version || counts && (magic || version)
}

func plan97(f *plan.File, main *plan.Stream) {
	d := newDocument(f, main)
	if d.storage == "" {
		f.Format = "word97"
	}
	base, _ := d.Try(main, plan.Region{Type: fibBase, Name: "fib.base", Size: plan.Open})
	table := d.chooseTable(main, base.Field("fWhichTblStm"))
	d.rank(main, table, d.sibling(dataStream))
	if base.Field("fEncrypted").Int() != 0 {
		d.planEncrypted(main, table)
		return
	}
	next := int(base.Field("pnNext").Int()) * pageSize
	d.planFIB(main, table, "fib", 0)
	if next > 0 && next < len(main.Data) && isWord97(main.Data[next:]) {
		newDocument(f, main).planFIB(main, table, "autoTextFib", next)
	}
}

// chooseTable returns the table stream that the FIB names, or else the other one.
func (d *document) chooseTable(main *plan.Stream, which Value) *plan.Stream {
	names := [2]string{"0Table", "1Table"}
	named, other := names[which.Int()], names[1-which.Int()]
	if table := d.sibling(named); table != nil {
		return table
	}
	at := plan.Place{Stream: main, Offset: which.Offset(), Size: which.Size(), Path: "fib.base.fWhichTblStm", Value: which.Int(), Integer: true}
	table := d.sibling(other)
	if table == nil {
		d.File.Report(codeTableStream, at, "the file has no %s stream, nor a %s", named, other)
	} else {
		d.File.Report(codeTableStream, at, "the file has no %s stream; reading %s instead is a guess", named, other)
	}
	return table
}

// planFIB places a FIB and all that it leads to.
func (d *document) planFIB(main, table *plan.Stream, name string, offset int) {
	d.Bind(tableStream, table)
	d.Bind(dataStream, d.sibling(dataStream))
	if table == nil {
		d.Excuse(tableStream)
	}
	v, _ := d.Place(main, plan.Region{Type: fib, Name: name, Offset: offset, Size: plan.Open})
	nFib := v.Field("base.nFib")
	if newer := v.Field("fibRgCswNew.nFibNew"); newer.Valid() {
		nFib = newer
	}
	d.Scope.Vars["nFib"] = nFib.Int()
	for p, name := range [partCount]string{"ccpText", "ccpFtn", "ccpHdd", "reserved3", "ccpAtn", "ccpEdn", "ccpTxbx", "ccpHdrTxbx"} {
		d.partStarts[p+1] = d.partStarts[p] + max(v.Field("fibRgLw").Field(name).Int(), 0)
	}
	d.Finally(func() { d.checkTables(name) })
	d.Follow()
}
