package layout

import (
	"cmp"
	"math"
	"slices"
)

// A wrong length, count or offset that stays in bounds shows only in what
// follows it. To find it, the decoder tries other values in the fields that
// steered it to the first error, until the whole region is sound.
const (
	firstSuspects = 3   // fields from the start of the region, which govern all of it
	lastSuspects  = 7   // fields just before the error
	mendReach     = 256 // how far from its stored value a field is tried
)

// A patch is a value to decode one field as, in place of the stored one.
type patch struct {
	offset int
	value  int64
	first  Problem // the first error without it, whose At is not valid
	blamed bool    // that error blames the same field
}

// A steer is a field that gave a size, a count or an offset.
type steer struct {
	node  int32
	hints [2]int32 // the changes in bytes that would fit it to its contents or to its room
}

// A suspect is a steer, apart from the values that the next run replaces.
type suspect struct {
	offset, size int
	stored       int64
	hints        [2]int32
}

// Mend looks for the one field that explains the errors of the last region,
// decoding about budget values at most, and returns how many it spent. If another
// value there makes the region sound and explains more of its bytes, mended is
// a region that is decoded so, with that field as its only error; otherwise it
// is nil. Either way v replaces the region's value.
func (d *Decoder) Mend(budget int) (v Value, mended *Region, spent int) {
	if d.errors == 0 || d.errors == len(d.guesses) || d.region.patch != nil {
		return Value{d, 0}.First(), nil, 0
	}
	d.trying = true
	found, spent := d.search(budget)
	d.trying, d.region.patch = false, found
	d.run()
	if found != nil {
		mended = new(d.region)
	}
	return Value{d, 0}.First(), mended, spent
}

// search returns the patch that explains the region best, if any does better than none.
func (d *Decoder) search(budget int) (found *patch, spent int) {
	first := d.problems[slices.IndexFunc(d.problems, func(p Problem) bool { return p.Code.Severity == Error })]
	blamed := -1
	if first.At.Valid() {
		blamed, first.At = first.At.Offset(), Value{}
	}
	best, values := d.merit(), d.values()-2
	if best.values = math.MaxInt; d.errors > 1 || d.partial || d.clamped {
		best.values = 0 // to explain as much with fewer errors is better
	}
	for try := range candidates(d.suspects()) {
		try.first, try.blamed = first, try.offset == blamed
		d.region.patch = &try
		d.run()
		spent += d.values() + 16
		// To move the blame takes more: nothing may stay unknown.
		if d.Health().Sound() && (try.blamed || d.unknown == 0) && d.merit().beats(best) {
			found, best = &try, d.merit()
		}
		perfect := found != nil && found.blamed && best.unexplained+best.warnings == 0 && best.values > values
		if perfect || spent > budget {
			break
		}
	}
	return found, spent
}

// suspects returns the fields that may have caused the first error, the likeliest first.
func (d *Decoder) suspects() []suspect {
	before := d.steers[:d.steered]
	steers := slices.Clone(before[max(len(before)-lastSuspects, 0):])
	slices.Reverse(steers)
	var all []suspect
	for _, s := range append(steers, before[:min(len(before), firstSuspects)]...) {
		n := &d.nodes[s.node]
		if n.step.op == opInt && n.step.width == 0 && !n.guessed &&
			!slices.ContainsFunc(all, func(known suspect) bool { return known.offset == int(n.off) }) {
			all = append(all, suspect{int(n.off), int(n.size), n.val, s.hints})
		}
	}
	return all
}

// candidates yields what the hints suggest, and then values near zero and near the stored one.
func candidates(suspects []suspect) func(yield func(patch) bool) {
	return func(yield func(patch) bool) {
		try := func(s suspect, value int64) bool {
			return value < 0 || value == s.stored || value>>min(8*s.size, 62) != 0 || yield(patch{offset: s.offset, value: value})
		}
		for _, s := range suspects {
			for _, hint := range s.hints {
				// A length counts bytes, or units of two or four.
				for _, unit := range [...]int32{1, 2, 4} {
					if !try(s, s.stored+int64(hint/unit)) {
						return
					}
				}
			}
		}
		for step := range int64(mendReach) {
			for _, s := range suspects {
				if !try(s, step) || s.stored+step >= mendReach && !try(s, s.stored+step) || s.stored-step >= mendReach && !try(s, s.stored-step) {
					return
				}
			}
		}
	}
}

// A merit is how well a run explains the bytes.
type merit struct {
	unexplained int // bytes other than zeros that no layout takes apart
	warnings    int
	values      int
}

func (m merit) beats(other merit) bool {
	return cmp.Or(m.unexplained+4*m.warnings-other.unexplained-4*other.warnings, other.values-m.values) < 0
}

func (d *Decoder) merit() merit {
	count := 0
	for i := range d.nodes {
		if n := &d.nodes[i]; n.class >= ClassSlack && n.size < 4096 {
			for _, b := range d.data[n.off : n.off+n.size] {
				count += min(int(b), 1)
			}
		} else if n.class == ClassOpaque || n.class >= ClassSlack {
			count += int(n.size)
		}
	}
	return merit{count, d.warnings, d.values()}
}

// steer records that a field has steered the decoder, and returns its record's index.
func (d *Decoder) steer(field int32) int {
	d.nodes[field].measures = true
	if field == 0 || d.errors > 0 || d.region.patch != nil {
		return -1
	}
	d.steers = append(d.steers, steer{node: field})
	return len(d.steers) - 1
}

func (d *Decoder) hint(k int, toContents, toRoom int64) {
	if 0 <= k && k < len(d.steers) {
		d.steers[k].hints = [2]int32{int32(toContents), int32(toRoom)}
	}
}

// patched replaces the value of integer i, and says so.
func (d *Decoder) patched(i int32) {
	p := d.region.patch
	if !d.trying {
		code, found := codeMended, "that leads on to a fault ("+p.first.Message+")"
		if p.blamed {
			code, found = p.first.Code, p.first.why
		}
		muted := d.muted
		d.muted = false
		d.report(code, i, "%s. All of %s is sound if it is %s, and reading it so is a guess",
			found, cmp.Or(d.region.Name, "it"), number(p.value))
		d.muted = muted
	}
	d.guess(i, p.value)
}

func (d *Decoder) guess(i int32, value int64) {
	d.guesses = append(d.guesses, guessed{i, d.nodes[i].val})
	d.nodes[i].val, d.nodes[i].guessed = value, true
	d.faults++
}
