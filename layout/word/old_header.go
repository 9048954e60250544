package word

import (
	"strconv"

	. "github.com/docdump/docdump/layout"
	"github.com/docdump/docdump/sprmtab"
)

func (f *oldFormat) headers() *Type {
	position := cp.With(Distinct, Meaning(appendIgnoredCP), Meaning(func(dst []byte, v Value) []byte {
		d := documentOf(v)
		if dst = appendInt(append(dst, "CP "...), v.Int(), 1); d.old != nil && v.Index() < len(d.old.stories) {
			dst = append(append(dst, ", "...), d.old.stories[v.Index()]...)
		}
		if v.Index() == v.Parent().Len()-2 {
			return append(dst, ", end of the last"...)
		}
		return d.appendAtCP(dst, headerPart, v)
	}))
	return f.spec.Struct("Plcfhdd", "Headers and Footers", About("where each header story starts"), plc(position, Ascending, "", nil))
}

// nameStories works out what each header story is: only those exist that a grpfIhdt has a bit for.
func (d *document) nameStories() {
	table, dop, sections := d.Placed(tableStream, "PlcfHdd"), d.Placed(tableStream, "Dop"), d.Placed(tableStream, "PlcfSed")
	if !table.Sound() || dop == nil || sections == nil || dop.Size < 2 {
		return
	}
	var names []string
	add := func(grpfIhdt int64, kinds []string, suffix string) {
		for bit, kind := range kinds {
			if grpfIhdt>>bit&1 != 0 {
				names = append(names, kind+suffix)
			}
		}
	}
	// DopBase has its grpfIhdt in its second byte, under another name in each version.
	add(int64(d.text[dop.Offset+1]), separatorStories[:], "")
	for sed := range sections.Decode(new(Decoder)).Field("aSed").Children() {
		add(d.old.headerBits[sed.Field("fcSepx").Int()], sectionStories[:], " of section "+strconv.Itoa(sed.Index()+1))
	}
	// A fast save may have changed a section through its piece.
	if len(names) == table.Size/4-2 {
		d.old.stories = names
	}
}

func (d *document) noteSepx(sepx Value) {
	for prl := range sepx.Field("grpprl").Children() {
		if d.old.sprms.Name(sprmtab.Opcode(prl.First().Int())) == "sprmSGprfIhdt" {
			if d.old.headerBits == nil {
				d.old.headerBits = map[int64]int64{}
			}
			d.old.headerBits[int64(sepx.Offset())] = prl.First().Next().Int()
		}
	}
}
