package layout

import "strconv"

// Name returns the value's name, without an index.
func (v Value) Name() string {
	n := v.node()
	switch {
	case n.step.name != "":
		return n.step.name
	case n.pointer != 0:
		for _, p := range v.d.nodes[n.pointer].step.pointers {
			if p.Local {
				return p.Name
			}
		}
	case n.step.op == opGap && (v.i != 1 || v.d.region.Name == ""):
		return n.class.String()
	case v.d == nil:
		return ""
	case n.parent != 0:
		return v.Parent().Name()
	}
	return v.d.region.Name
}

// AppendName appends the value's name with its index, as in "rgfc[2]".
func (v Value) AppendName(dst []byte) []byte { return appendIndex(append(dst, v.Name()...), v.Index()) }

func appendIndex(dst []byte, index int) []byte {
	if index < 0 {
		return dst
	}
	return append(strconv.AppendInt(append(dst, '['), int64(index), 10), ']')
}

// AppendPath appends the names that lead from the region to the value, as in
// "chpx[0].GrpPrl[1].sprm".
func (v Value) AppendPath(dst []byte) []byte {
	parent := v.Parent()
	switch {
	case !parent.Valid():
		return v.AppendName(dst)
	case parent.node().step.op == opArray && v.Index() >= 0 && parent.node().step.elements == "":
		return appendIndex(parent.AppendPath(dst), v.Index())
	}
	return v.AppendName(append(parent.AppendPath(dst), '.'))
}
