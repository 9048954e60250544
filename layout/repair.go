package layout

// suspects are the lengths that could have caused a region's first error, each
// as 1 + its offset. A wrong length that stays in bounds shows only in what follows it.
type suspects struct {
	distrust int32    // the offset of the length that this run ignores, or -1
	blamed   bool     // the first error blames it, so its contents may end with the bounds
	loose    int32    // the last one whose contents left bytes over
	last     int32    // the last one that ended
	found    [3]int32 // the candidates, as of the first error; 0 for none
}

func (s *suspects) freeze(d *Decoder, blamed int32) {
	s.found = [3]int32{0, s.loose, s.last}
	if blamed > 0 && blamed == d.blame {
		s.found[0] = d.nodes[blamed].off + 1
	}
}

// repair decodes again with each suspect length ignored, and keeps a result in
// which that length is the only error and fewer bytes are unknown.
func (d *Decoder) repair() {
	unknown, errors, tried := d.unknown, d.errors, false
	for k, suspect := range d.suspects.found {
		if suspect == 0 {
			continue
		}
		tried = true
		d.run(suspects{distrust: suspect - 1, blamed: k == 0})
		if d.errors == 1 && d.suspects.distrust < 0 && !d.partial && (d.unknown < unknown || d.unknown == unknown && errors > 1) {
			return
		}
	}
	if tried {
		d.run(suspects{distrust: -1})
	}
}
