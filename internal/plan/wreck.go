package plan

import (
	"fmt"
	"slices"
	"sort"

	"github.com/docdump/docdump/layout"
)

const (
	// minWreckErrors is how many errors in neighboring structures are taken to have one cause.
	minWreckErrors = 4
	// maxWreckCalm is how many bytes of noise may pass for sound structures by chance.
	maxWreckCalm = 128
)

var (
	codeWrecked = layout.NewCode("wrecked", layout.Error,
		"So many errors lie together that one accident must explain them: the bytes were overwritten, or the stream that they point into is cut short or another document's. What they held is lost.")
	codeWreckEffect = layout.NewCode("wrecked-effect", layout.Note,
		"A fault in bytes that another finding reports as wrecked.")
)

// A wreck is the findings of a run of neighboring regions.
type wreck struct {
	first, last *Region // with an error
	errors      []*Finding
	warnings    []*Finding
}

// groupWrecks gives each crowd of errors one error, and makes notes of its members.
func (f *File) groupWrecks() {
	if f.findings.kept[layout.Error] < minWreckErrors {
		return
	}
	sites := f.sites()
	for _, s := range f.Streams {
		var w wreck
		calm := 0
		for _, r := range s.Regions {
			if r.Sound() && !r.Weak && sites[r] == nil {
				calm += r.Size
			}
			if calm > maxWreckCalm {
				f.reportWreck(w)
				w, calm = wreck{}, 0
			}
			for _, finding := range sites[r] {
				w.add(r, finding)
				calm = 0
			}
		}
		f.reportWreck(w)
	}
}

// sites returns the errors and warnings of each region. One that blames a
// region's length goes with that region, since noise fits no length.
func (f *File) sites() map[*Region][]*Finding {
	measured := map[Place]*Region{}
	for _, s := range f.Streams {
		for _, r := range s.Regions {
			if r.flawed && r.Length != nil && !r.unsized {
				measured[*r.Length] = r
			}
		}
	}
	sites := map[*Region][]*Finding{}
	for _, finding := range f.findings.list {
		// The container tells its own accidents.
		if finding.Code.Severity == layout.Note || finding.Stream.Name == FileStream {
			continue
		}
		r := measured[finding.Place]
		if r == nil {
			r = finding.Stream.regionAt(finding.Offset)
		}
		sites[r] = append(sites[r], finding)
	}
	return sites
}

// regionAt returns the region that holds an offset of a sorted stream, or nil.
func (s *Stream) regionAt(offset int) *Region {
	behind := sort.Search(len(s.Regions), func(i int) bool { return s.Regions[i].Offset > offset })
	for _, r := range slices.Backward(s.Regions[:behind]) {
		if offset < r.End() {
			return r
		}
		if !r.Overlap {
			break
		}
	}
	return nil
}

func (w *wreck) add(r *Region, finding *Finding) {
	if finding.Code.Severity == layout.Warning {
		w.warnings = append(w.warnings, finding)
		return
	}
	if w.first == nil {
		w.first = r
	}
	w.last, w.errors = r, append(w.errors, finding)
}

func (f *File) reportWreck(w wreck) {
	if len(w.errors) < minWreckErrors {
		return
	}
	s, from, to, where := w.first.stream, w.first.Offset, w.last.End(), "from "+w.first.Name+" to "+w.last.Name
	if w.first == w.last {
		from, to, where = to, from, "in "+w.first.Name
		for _, e := range w.errors {
			if e.Stream == s {
				from, to = min(from, e.Offset), max(to, e.Offset+e.Size)
			}
		}
	}
	cause := &Finding{
		Place: Place{Stream: s, Offset: from, Size: to - from}, Code: codeWrecked, Count: 1,
		Message: fmt.Sprintf("%d errors lie together %s, so one accident is the likely cause; the first: %s", len(w.errors), where, w.errors[0].Message),
	}
	f.findings.list = slices.Insert(f.findings.list, slices.Index(f.findings.list, w.errors[0]), cause)
	for _, finding := range w.errors {
		finding.Code = codeWreckEffect
	}
	for _, finding := range w.warnings {
		if finding.Stream == s && from <= finding.Offset && finding.Offset < to {
			finding.Code = codeWreckEffect
		}
	}
}
