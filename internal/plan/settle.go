package plan

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/docdump/docdump/layout"
)

// maxResized is the largest region that is decoded twice in case its size is wrong.
const maxResized = 1 << 20

// health is what a trial decode shows of a region.
type health struct {
	trust   trust
	unknown int
}

// trust ranks the claims of two regions to the same bytes.
type trust int

const (
	faulty      trust = iota
	uncheckable       // text and opaque bytes, which any bytes would pass for
	sound
)

// examine decodes a region on trial.
func (d *Document) examine(r *Region) health {
	if !r.stream.afford(r.Size) {
		return health{trust: uncheckable}
	}
	trial := &d.File.trial
	v := r.Decode(trial)
	found := trial.Health()
	for link := range trial.Links() {
		if s := d.target(r, link); s != nil && !link.Weak && !s.Cut && (link.Offset < 0 || link.Offset >= int64(len(s.Data))) {
			found.Errors++
		}
	}
	for v.First().Valid() {
		v = v.First()
	}
	switch {
	case !found.Sound():
		return health{faulty, found.Unknown}
	case v.Class() > layout.ClassField:
		return health{uncheckable, found.Unknown}
	}
	return health{sound, found.Unknown}
}

// resized returns a copy of the region that ends at end.
func (r *Region) resized(end int) *Region {
	c := *r
	c.Size, c.limit, c.flawed = end-r.Offset, end, true
	return &c
}

// settle gives each new region its size, and decides who owns contested
// bytes. It returns the strays for which it has found a place.
func (d *Document) settle(batch []*Region) (found []*Region) {
	defer func() { d.strays = nil }()
	for _, s := range d.streams {
		if !slices.ContainsFunc(batch, func(r *Region) bool { return r.stream == s }) {
			continue
		}
		regions := slices.DeleteFunc(slices.Concat(s.Regions, batch), func(r *Region) bool { return r.stream != s || r.Overlap })
		s.Regions = slices.Grow(s.Regions, len(regions))
		d.measure(regions)
		if moved, strays := d.relocate(regions); moved {
			regions, found = append(regions, strays...), append(found, strays...)
			d.measure(regions)
		}
		holder := regions[0]
		for _, r := range regions[1:] {
			if r.Offset >= holder.End() || r.Size > 0 && !d.judge(holder, r) {
				holder = r
			}
		}
	}
	return found
}

// measure sorts the regions, and sizes the new ones that came without a usable size.
func (d *Document) measure(sorted []*Region) {
	slices.SortStableFunc(sorted, func(a, b *Region) int { return cmp.Compare(a.Offset, b.Offset) })
	next := len(sorted[0].stream.Data)
	for i, r := range slices.Backward(sorted) {
		if i+1 < len(sorted) && sorted[i+1].Offset > r.Offset {
			next = sorted[i+1].Offset
		}
		switch {
		case r.placed:
		case r.open:
			if !r.stream.afford(0) {
				r.limit = next
			}
			r.Decode(&d.File.trial)
			r.Size = max(d.File.trial.Size(), 1)
			r.stream.afford(max(r.End()-next, 0))
		case r.unsized:
			r.Size, r.limit = next-r.Offset, next
		default:
			r.limit = next
		}
	}
}

// judge settles a conflict between a and b, which starts inside a. It reports
// whether a still holds the bytes.
func (d *Document) judge(a, b *Region) bool {
	switch {
	case a.placed && b.placed:
		return a.End() >= b.End()
	case a.placed || !b.placed && (b.Weak || b.doubtful && !a.doubtful):
		d.overrule(b, a)
		return true
	}
	healthA, healthB := d.examine(a), health{trust: sound}
	if !b.placed {
		healthB = d.examine(b)
	}
	switch {
	case a.Offset < b.Offset && d.shorten(a, b, healthA, healthB):
	case b.placed || a.doubtful || healthA.trust < healthB.trust:
		d.overrule(a, b)
	default:
		d.overrule(b, a)
		return true
	}
	return false
}

// shorten ends a where b starts, if the evidence is that a's length is at fault.
func (d *Document) shorten(a, b *Region, healthA, healthB health) bool {
	short := a.resized(b.Offset)
	if a.open {
		// Its own length field will be blamed when it does not fit.
		if healthB.trust == faulty || healthA.trust == sound && healthA.unknown == 0 && !b.placed {
			return false
		}
		*a = *short
		return true
	}
	if a.Length == nil || healthB.trust == faulty && healthA.trust != faulty && healthA.unknown == 0 || d.examine(short).trust == faulty {
		return false
	}
	d.fault(a, codeOverlap, *a.Length, "that runs %s into %s at 0x%X; ending it there is a guess", a.Name, b.Name, b.Offset)
	*a, b.flawed = *short, true
	return true
}

// overrule gives the contested bytes to the winner.
func (d *Document) overrule(loser, winner *Region) {
	at := loser.From
	// Either half of an offset and its length may be the wrong one.
	if l := loser.Length; l != nil && l.Stream == at.Stream && l.Offset == at.Offset+at.Size {
		at.Size += l.Size
	}
	d.fault(loser, codeOverlap, at, "that puts %s at 0x%X to 0x%X, where %s lies from 0x%X to 0x%X",
		loser.Name, loser.Offset, loser.End(), winner.Name, winner.Offset, winner.End())
	if loser.Overlap = true; !loser.Weak {
		winner.flawed = true // the verdict may be wrong
		d.Lose()
	}
	if loser.Weak || loser.doubtful || !loser.stream.afford(loser.Size) {
		loser.Size = 0
	}
	loser.doubtful = true
}

// place commits a settled region.
func (d *Document) place(r *Region) {
	switch {
	case r.Overlap && d.examine(r).trust == faulty:
		// It is shown, but nothing that it says is acted on.
		r.stream.Regions = append(r.stream.Regions, r)
		return
	case r.Length != nil && !r.open && !r.doubtful && r.limit != r.End() && r.Size <= maxResized && d.examine(r).trust == faulty:
		if whole := r.resized(r.limit); d.examine(whole) == (health{trust: sound}) || d.fitsLoosely(whole) {
			code := codeLength
			if whole.Size-r.Size == r.shortfall {
				code = codeShortfall
			}
			d.fault(r, code, *r.Length, "%s is faulty at that size, but sound as the 0x%X bytes up to the next structure; reading it so is a guess",
				r.Name, whole.Size)
			*r = *whole
		}
	}
	d.commit(r)
}

// fitsLoosely reports whether a region is sound without most of the zeros that
// end it, as the last one in a padded stream is, and then cuts them off.
func (d *Document) fitsLoosely(r *Region) bool {
	size := len(bytes.TrimRight(r.stream.Data[r.Offset:r.End()], "\x00"))
	for end := r.Offset + size; end < min(r.End(), r.Offset+size+16); end++ {
		if short := r.resized(end); d.examine(short) == (health{trust: sound}) {
			*r = *short
			return true
		}
	}
	return false
}
