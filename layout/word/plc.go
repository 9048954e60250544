package word

import (
	"strconv"

	. "github.com/docdump/docdump/layout"
)

// cpIn returns the type of a character position that counts from the start of a document part.
func cpIn(p part) *Type { return cpOf[p] }

var (
	cp = msdoc.Alias("CP", "2.2.1", Long, About("a character position"), Positional)

	cpOf = func() (types [partCount]*Type) {
		for p := range partCount {
			types[p] = cp.With(cpMeaning(p))
		}
		return types
	}()
)

// cpMeaning gives a position in a part and quotes the text there.
func cpMeaning(p part) Meaning {
	return func(dst []byte, v Value) []byte {
		return documentOf(v).appendAtCP(appendInt(append(dst, "CP "...), v.Int(), 1), p, v)
	}
}

// plc declares the members of a PLC ([MS-DOC] 2.2.2): n+1 positions and then n
// elements of one size, where n follows from the size of the whole. Without an
// element type it has only positions, and without an order they are unsorted.
func plc(position *Type, order *Rule, name string, element *Type) Clause {
	return namedPLC("aCP", position, order, name, element)
}

func namedPLC(positions string, position *Type, order *Rule, name string, element *Type) Clause {
	all := ArrayOf(position)
	if order != nil {
		all = all.With(order)
	}
	if element == nil {
		return Group(Fits("left%4 == 0", "a PLC of positions alone takes 4 bytes for each"), Field(positions, all))
	}
	each := strconv.Itoa(4 + element.Size())
	return Group(
		Fits("left%"+each+" == 4", "this PLC takes 4 bytes and "+each+" for each element"),
		Let("n", "(left-4)/"+each),
		Field(positions, all, Count("n+1")),
		Array(name, element, Count("n")),
	)
}

// span returns the positions between which an element of a PLC applies.
func span(element Value) (from, to Value) {
	for positions := range element.Parent().Parent().Children() {
		if positions.Len() > 0 {
			return positions.Elem(element.Index()), positions.Elem(element.Index() + 1)
		}
	}
	return Value{}, Value{}
}

// appendSpan is the meaning of an element of a PLC that applies to a range of text.
func appendSpan(dst []byte, element Value) []byte {
	from, to := span(element)
	if !to.Valid() || element.Stable() {
		return dst
	}
	dst = appendInt(append(dst, "CP "...), from.Int(), 1)
	return appendInt(append(dst, " to "...), to.Int(), 1)
}

// spanWith is the meaning of an element of a PLC: its range, and one of its fields.
func spanWith(field string) Meaning {
	return func(dst []byte, element Value) []byte {
		start := len(dst)
		if dst = appendSpan(dst, element); len(dst) > start {
			dst = append(dst, ": "...)
		}
		return element.Field(field).AppendBrief(dst)
	}
}

// pointPLC declares a PLC whose positions each stand alone, in no certain
// order. The last one means nothing.
func pointPLC(name string, element *Type) Clause { return plc(cpIn(mainPart), nil, name, element) }

// anchorIn is cpIn for a PLC whose last position means nothing.
func anchorIn(p part) *Type { return cp.With(Meaning(appendIgnoredCP), cpMeaning(p)) }

func appendIgnoredCP(dst []byte, v Value) []byte {
	if v.Index() == v.Parent().Len()-1 {
		return append(dst, "closes the table"...)
	}
	return dst
}
