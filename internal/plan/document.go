package plan

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/docdump/docdump/layout"
)

// maxGenerations bounds chains of pointers. Real ones have half a dozen links.
const maxGenerations = 32

// MendBudget is how many values a file may decode in search of the fields to blame.
const MendBudget = 1 << 22

// LargeRegion is the size past which a decoder that has held a region is not worth keeping.
const LargeRegion = 256 << 10

// A Document is a set of regions that point at each other and share a scope.
// A file may hold several.
type Document struct {
	File  *File
	Scope layout.Scope
	State any // the format's own

	roles   map[string]*Stream
	streams []*Stream
	current *Region // being visited
	queue   []*Region
	weak    []*Region
	strays  []*Region // outside their streams
	finally []func()
}

// NewDocument starts a document.
func (f *File) NewDocument() *Document {
	d := &Document{File: f, roles: map[string]*Stream{}}
	d.Scope = layout.Scope{Vars: map[string]int64{}, Streams: map[string]string{}, State: d}
	return d
}

// Of returns the document that a value belongs to, or nil when it was decoded outside any.
func Of(v layout.Value) *Document {
	d, _ := v.Scope().State.(*Document)
	return d
}

// StateOf returns the State of the document that a value belongs to, if it has one of that type.
func StateOf[T any](v layout.Value) (state T, ok bool) {
	if d := Of(v); d != nil {
		state, ok = d.State.(T)
	}
	return state, ok
}

// Bind claims a stream, and makes it the one that pointers into role lead to.
// A nil stream is ignored.
func (d *Document) Bind(role string, s *Stream) {
	if s != nil {
		d.roles[role], d.Scope.Streams[role] = s, s.Name
		d.claim(s)
	}
}

// Stream returns the stream bound to a role, or nil.
func (d *Document) Stream(role string) *Stream { return d.roles[role] }

func (d *Document) claim(s *Stream) {
	s.Claimed = true
	if !slices.Contains(d.streams, s) {
		d.streams = append(d.streams, s)
	}
}

// Lose records that some of the document's pointers could not be read.
func (d *Document) Lose() {
	for _, s := range d.streams {
		s.Lost = true
	}
}

// Locate returns the place of a value of the region that was placed last, or
// is being visited.
func (d *Document) Locate(v layout.Value) Place { return Locate(d.current.stream, v) }

func (d *Document) adopt(s *Stream, r Region) *Region {
	r.stream, r.scope, r.limit = s, &d.Scope, len(s.Data)
	r.open = r.Size == Open
	return &r
}

// Place adds a region whose place is certain, decodes and visits it, and
// queues what it points at. The value is valid until the next Place or Follow,
// and end is the offset behind it. A [layout.Visit] must use Queue instead.
func (d *Document) Place(s *Stream, r Region) (v layout.Value, end int) {
	d.claim(s)
	region := d.adopt(s, r)
	if region.Offset < 0 || region.Offset >= len(s.Data) {
		return layout.Value{}, r.Offset
	}
	if region.Size > len(s.Data)-region.Offset {
		region.Size, region.doubtful = len(s.Data)-region.Offset, s.Cut
	}
	return d.commit(region), region.End()
}

// PlaceRest is Place for a region that reaches to the end of its stream. If
// that end is lost, the faults that follow from the loss are not reported again.
func (d *Document) PlaceRest(s *Stream, r Region) layout.Value {
	if r.Size = len(s.Data) - r.Offset; s.Cut {
		r.Size++
	}
	v, _ := d.Place(s, r)
	return v
}

// Try decodes a region without keeping it, and reports whether it is free of
// errors. The value is valid until the next Try or Follow.
func (d *Document) Try(s *Stream, r Region) (v layout.Value, sound bool) {
	v = d.adopt(s, r).Decode(&d.File.trial)
	errors, _, partial := d.File.trial.Health()
	return v, v.Valid() && errors == 0 && !partial
}

// Queue adds a region that a pointer leads to, for Follow to check and place.
// The same type at the same place is taken once.
func (d *Document) Queue(s *Stream, r Region) {
	d.enqueue(d.adopt(s, r))
}

// QueueDoubtful is Queue for a region that rests on a fault already reported,
// so that its own faults are not.
func (d *Document) QueueDoubtful(s *Stream, r Region) {
	r.doubtful = true
	d.Queue(s, r)
}

// Follow places the queued regions, and those that they point at in turn.
func (d *Document) Follow() {
	defer d.runFinally()
	for generation := 0; len(d.queue)+len(d.weak) > 0; generation++ {
		batch := d.queue
		if d.queue = nil; len(batch) == 0 {
			batch, d.weak = d.weak, nil
		}
		if generation == maxGenerations {
			d.File.Report(codeChain, batch[0].From, "it ends a chain of more than %d pointers", maxGenerations)
			d.weak = nil
			d.Lose()
			return
		}
		batch = slices.DeleteFunc(batch, func(r *Region) bool { return r.stream.Skipped })
		batch = append(batch, d.settle(batch)...)
		for _, r := range batch {
			if r.Size > 0 {
				d.place(r)
			}
			if r.Size > LargeRegion {
				d.File.decoder = layout.Decoder{}
			}
		}
	}
}

func (d *Document) enqueue(r *Region) {
	s := r.stream
	d.claim(s)
	if s.Skipped || !d.inside(r) {
		return
	}
	key := regionKey{r.Type, int32(r.Offset), int32(r.Size)}
	if _, ok := s.seen[key]; ok || r.Size == 0 {
		return
	}
	if s.seen == nil {
		s.seen = map[regionKey]struct{}{}
	}
	s.seen[key] = struct{}{}
	if r.Weak {
		d.weak = append(d.weak, r)
	} else {
		d.queue = append(d.queue, r)
	}
}

// inside checks a region against its stream, and reports whether any of it is there.
func (d *Document) inside(r *Region) bool {
	s := r.stream
	room := len(s.Data) - r.Offset
	if r.Offset >= 0 && room > 0 && r.Size <= room && r.Size >= Open {
		return true
	}
	r.doubtful = r.doubtful || s.Cut
	if r.Offset < 0 || room <= 0 || r.Length == nil && !s.Cut {
		d.fault(r, codeOutside, r.From, "that puts %s at 0x%X, but %s has only 0x%X bytes", r.Name, r.Offset, s.Name, len(s.Data))
		if r.Weak {
			return false
		}
		if d.Lose(); r.Length != nil && !r.doubtful && 0 < r.Size && r.Size <= len(s.Data) {
			r.doubtful = true
			d.strays = append(d.strays, r)
		}
		return false
	}
	if s.Cut {
		r.Size = room
		return true
	}
	d.fault(r, codeLength, *r.Length, "%s starts at 0x%X, and %s has only 0x%X bytes from there; reading it up to the next structure is a guess",
		r.Name, r.Offset, s.Name, room)
	r.Size, r.unsized, r.doubtful = 1, true, true
	return true
}

// fault reports what is wrong with the pointer to a region.
func (d *Document) fault(r *Region, code *layout.Code, at Place, format string, args ...any) {
	r.flawed = true
	switch {
	case r.Weak:
		d.File.Report(codeStale, at, "%s", fmt.Sprintf(format, args...))
	case !r.doubtful:
		d.File.Report(code, at, format, args...)
	}
}

// commit decodes a region for good.
func (d *Document) commit(r *Region) layout.Value {
	decoder := &d.File.decoder
	v := r.Decode(decoder)
	if budget := MendBudget - d.File.mending; budget > 0 && !r.doubtful && !r.Weak {
		var spent int
		v, r.patch, spent = decoder.Mend(budget / 2)
		d.File.mending += spent
	}
	r.Size, r.placed, d.current = decoder.Size(), true, r
	if r.Size > 0 {
		r.stream.Regions = append(r.stream.Regions, r)
	}
	_, _, partial := decoder.Health()
	if partial && !r.Weak {
		d.Lose()
	}
	decoder.Visit()
	d.reportProblems(r, decoder.Problems())
	for link := range decoder.Links() {
		d.follow(r, link)
	}
	return v
}

// follow queues the target of a pointer in region from.
func (d *Document) follow(from *Region, link layout.Link) {
	s := d.target(from, link)
	if s != nil && s.Skipped {
		return
	}
	r := Region{
		Type: link.To, Name: link.Name, Offset: clamp(link.Offset), Size: clamp(link.Size), Arg: link.Arg,
		From: Locate(from.stream, link.From), Weak: link.Weak || from.Weak, doubtful: link.Doubtful || from.doubtful,
		shortfall: link.Shortfall,
	}
	if link.Index >= 0 {
		r.Name += "[" + strconv.Itoa(link.Index) + "]"
	} else if link.To.About() == "" {
		r.Note = link.From.About()
	}
	if link.Length.Valid() {
		length := Locate(from.stream, link.Length)
		r.Length = &length
	}
	if s == nil {
		d.Missing(link.In, r)
		return
	}
	d.Queue(s, r)
}

// Missing reports, once for each role, that a region lies in a stream that the file lacks.
func (d *Document) Missing(role string, r Region) {
	if _, known := d.roles[role]; !known && !r.doubtful {
		d.fault(&r, codeNoStream, r.From, "that puts %s in the %s stream, which the file does not have", r.Name, role)
		d.Excuse(role)
	}
}

// Excuse records that the lack of a role's stream has been reported.
func (d *Document) Excuse(role string) {
	d.roles[role] = nil
	d.Lose()
}

func (d *Document) target(from *Region, link layout.Link) *Stream {
	if link.In == "" {
		return from.stream
	}
	return d.roles[link.In]
}

// clamp keeps an offset or a size from a file within int on every platform.
func clamp(n int64) int { return int(min(max(n, -1<<31), int64(^uint(0)>>2))) }
