package word

import (
	"strconv"
	"strings"

	"github.com/docdump/docdump/internal/plan"
)

// This file finds formatting pages by their look, when the FIB that leads to them is lost.

func init() { plan.Register(plan.Format{Stage: plan.Common, Name: "word pages", Plan: planPages}) }

// looksLikeFKP reports whether b starts with a page whose last byte counts the
// ascending text offsets that it starts with.
func looksLikeFKP(b []byte) bool {
	const firstText, mostRuns = 0x400, 0x65
	if len(b) < pageSize || b[pageSize-1] == 0 || b[pageSize-1] > mostRuns || rawU32(b, 0) < firstText {
		return false
	}
	for i := range int(b[pageSize-1]) {
		if rawU32(b, 4*i+4) <= rawU32(b, 4*i) {
			return false
		}
	}
	return rawU32(b, 0) < 1<<24
}

// findPages takes a run that holds formatting pages for a WordDocument stream without its FIB.
func (c *carver) findPages() {
	for run, data := range c.runs {
		pages, end := 0, 0
		for at := 0; at < len(data); at += pageSize {
			if looksLikeFKP(data[at:]) {
				pages, end = pages+1, at+pageSize
			}
		}
		// A document has a page for characters and one for paragraphs.
		if pages >= 2 {
			c.add(plan.Carved{Run: run, Weak: true}, data, mainStream, end, "it has no FIB, and was taken to be the sectors up to the last formatting page")
			return
		}
	}
}

// planPages decodes the pages of each WordDocument stream that no FIB has claimed.
func planPages(f *plan.File) {
	for _, s := range f.Streams {
		if _, name := s.Split(); s.Claimed || rawFIB(s.Data).is6() || !strings.EqualFold(name, mainStream) {
			continue
		}
		var d *document
		for at := pageSize; at < len(s.Data); at += pageSize {
			if !looksLikeFKP(s.Data[at:]) {
				continue
			}
			if d == nil {
				d = newDocument(f, s)
				d.Excuse(tableStream)
				d.Excuse(dataStream)
			}
			d.placePage(s, at)
		}
		if len(s.Regions) > 0 {
			f.Report(codeFIB, plan.Place{Stream: s, Size: clearFIB},
				"the stream does not start with a FIB, so nothing leads to its text or tables; %d formatting pages were found by their look", len(s.Regions))
		}
	}
}

// placePage places a page as the kind that it decodes to without an error.
func (d *document) placePage(s *plan.Stream, at int) {
	for _, r := range []plan.Region{{Type: papxFkp, Name: "papxfkp"}, {Type: chpxFkp, Name: "chpxfkp"}} {
		r.Name += "[" + strconv.Itoa(at/pageSize) + "]"
		r.Offset, r.Size, r.Note = at, pageSize, "found by its look, a guess"
		if v, sound := d.Try(s, r); sound && (r.Type == chpxFkp || fitsPapx(v.Bytes())) {
			d.Place(s, r)
			return
		}
	}
}

// fitsPapx reports whether every BxPap of a page leads past the BxPaps. In a
// ChpxFkp those places are mostly zero.
func fitsPapx(page []byte) bool {
	const bxSize = 13
	count := int(page[pageSize-1])
	first := 4 * (count + 1)
	for i := range count {
		if 2*int(page[first+bxSize*i]) < first+bxSize*count {
			return false
		}
	}
	// With one run the two kinds differ only in the properties: a Papx gives its size in words.
	at := 2 * int(page[first])
	return count > 1 || page[at] == 0 || at+1+int(page[at]) < pageSize-2
}
