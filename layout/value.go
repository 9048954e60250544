package layout

import (
	"bytes"
	"iter"
	"strconv"

	"github.com/docdump/docdump/internal/codepage"
)

// A Value is a decoded field, structure or array. The zero Value stands for
// one that is absent: it has no bytes, no fields and the number 0.
type Value struct {
	d *Decoder
	i int32
}

// A Kind says what form a value has.
type Kind uint8

// The kinds.
const (
	KindNone      Kind = iota // a structure or an array
	KindInteger               // see [Value.Int]; also a structure of bit fields
	KindString                // see [Value.Text]
	KindFormatted             // a GUID or a float; see [Value.Text]
	KindBytes                 // see [Value.Bytes]
)

var absent = node{step: &step{mute: true}, index: -1}

func (v Value) node() *node {
	if v.d == nil {
		return &absent
	}
	return &v.d.nodes[v.i]
}

func (v Value) at(i int32) Value {
	if i == 0 {
		return Value{}
	}
	return Value{v.d, i}
}

// Valid reports whether the value is present.
func (v Value) Valid() bool { return v.d != nil }

// Offset returns where the value starts in the decoded data.
func (v Value) Offset() int { return int(v.node().off) }

// Size returns the value's size in bytes; for a bit field, that of its integer.
func (v Value) Size() int { return int(v.node().size) }

// Bits returns the lowest bit and the width of a bit field, and otherwise zeros.
func (v Value) Bits() (bit, width int) { s := v.node().step; return int(s.bit), int(s.width) }

// Class returns the class of a leaf, and [NoClass] for anything else.
func (v Value) Class() Class { return v.node().class }

// Index returns the value's index in its array, or -1. The target of a local
// pointer has the pointer's index.
func (v Value) Index() int { return int(v.node().index) }

// Type returns the value's type as it was declared, or nil if the value is absent.
func (v Value) Type() *Type { return v.node().step.typ }

// TypeName returns the name of the value's type. Unused bytes go by their class.
func (v Value) TypeName() string {
	n := v.node()
	if n.step.op == opGap {
		return n.class.String()
	}
	return n.step.typeName
}

// About returns the few words that say what the value is for, if its declaration has them.
func (v Value) About() string { return v.node().step.about }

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

// Kind returns the value's form. Unused bytes that read as text are a string.
func (v Value) Kind() Kind {
	switch n := v.node(); {
	case n.step.op == opInt || n.packed || n.step.op == opLet:
		return KindInteger
	case n.step.op == opString || n.step.op == opGap && n.val != 0:
		return KindString
	case n.step.op == opFormatted:
		return KindFormatted
	case n.class != NoClass:
		return KindBytes
	}
	return KindNone
}

// Int returns the number that decoding went by: the stored one, or a [Guess].
func (v Value) Int() int64 {
	if n := v.node(); n.step.op == opInt || n.packed || n.step.op == opLet {
		return n.val
	}
	return 0
}

// Stored returns the number that the bytes hold, and whether its type is signed.
func (v Value) Stored() (value int64, signed bool) {
	n := v.node()
	if n.guessed {
		for _, g := range v.d.guesses {
			if g.node == v.i {
				value = g.stored
			}
		}
		return value, n.step.signed
	}
	return n.val, n.step.signed
}

// Bytes returns the value's bytes, which the caller must not change.
func (v Value) Bytes() []byte {
	if v.d == nil {
		return nil
	}
	n := v.node()
	return v.d.data[n.off : n.off+n.size : n.off+n.size]
}

// Data returns all the data that the value's region lies in.
func (v Value) Data() []byte {
	if v.d == nil {
		return nil
	}
	return v.d.data
}

// Text returns a string in UTF-8, or a formatted value. A lone surrogate keeps
// its three-byte form. A structure gives its first string.
func (v Value) Text() string { return string(v.AppendText(nil)) }

// AppendText appends [Value.Text].
func (v Value) AppendText(dst []byte) []byte { return v.appendText(dst, v.Size()) }

// appendText decodes at most limit bytes.
func (v Value) appendText(dst []byte, limit int) []byte {
	n, raw, start := v.node(), v.Bytes(), len(dst)
	switch v.Kind() {
	case KindFormatted:
		return n.step.def.format(dst, raw)
	case KindString:
		if raw = raw[:min(limit, len(raw))]; n.step.charset != nil {
			dst = n.step.charset(dst, raw)
		} else if n.step.codePages != nil {
			dst = v.appendStretches(dst, raw)
		} else {
			dst = codepage.Append(dst, raw, int(n.val))
		}
		if n.class == ClassField {
			dst = dst[:start+len(bytes.TrimRight(dst[start:], "\x00"))]
		}
		if n.step.steady != nil && v.d.Stable {
			dst = dst[:start+len(n.step.steady(dst[start:]))]
		}
	case KindNone:
		for child := v.First(); child.Valid() && len(dst) == start; child = child.Next() {
			if child.Kind() != KindFormatted && child.Class() <= ClassText {
				dst = child.appendText(dst, limit)
			}
		}
	default:
	}
	return dst
}

// CodePage returns the Windows code page that a string is decoded by. It is 0
// for a string with a [Charset], and for any other value.
func (v Value) CodePage() int {
	if n := v.node(); v.Kind() == KindString && n.step.charset == nil {
		return int(n.val)
	}
	return 0
}

// Stretches yields the size and the code page of each part of a string that
// has [CodePages], and of any other string as a whole.
func (v Value) Stretches(yield func(size, codePage int)) {
	if divide := v.node().step.codePages; divide != nil {
		divide(v, yield)
	} else {
		yield(v.Size(), v.CodePage())
	}
}

func (v Value) appendStretches(dst, raw []byte) []byte {
	v.Stretches(func(size, codePage int) {
		size = min(size, len(raw))
		dst, raw = codepage.AppendUnits(dst, raw[:size], unitSize(v.node().val), codePage), raw[size:]
	})
	return dst
}

// Position returns the position of the first character of [Numbered] text.
func (v Value) Position() (position int64, ok bool) {
	n := v.node()
	if n.step.marks&Numbered == 0 {
		return 0, false
	}
	return v.d.region.Arg + int64((int(n.off)-v.d.region.Offset)/unitSize(n.val)), true
}

// Field returns a field inside the value by its dotted path, such as "rh.recLen".
func (v Value) Field(path string) Value {
	if v.d == nil {
		return Value{}
	}
	return v.at(v.d.descend(v.i, path))
}

// Len returns the number of an array's elements.
func (v Value) Len() int {
	if n := v.node(); n.step.op == opArray {
		return int(int32(n.val))
	}
	return 0
}

// Elem returns an array's element, counting from 0. It takes constant time
// when all elements have the same fields; otherwise prefer [Value.Children].
func (v Value) Elem(k int) Value {
	if k < 0 || k >= v.Len() {
		return Value{}
	}
	if stride := int32(v.node().val >> 32); stride != 0 {
		return Value{v.d, v.node().first + int32(k)*stride}
	}
	for child := range v.Children() {
		if child.Index() >= 0 {
			if k--; k < 0 {
				return child
			}
		}
	}
	return Value{}
}

// Parent returns the structure or array that holds the value.
func (v Value) Parent() Value { return v.at(v.node().parent) }

// First returns the value's first part.
func (v Value) First() Value {
	if v.node().shape != 0 {
		v.d.unfold(v.i)
	}
	return v.at(v.node().first)
}

// Next returns the part that follows the value in its parent.
func (v Value) Next() Value { return v.at(v.node().next) }

// Children yields the value's parts in offset order, with undecoded bytes and
// values of no size among them.
func (v Value) Children() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for child := v.First(); child.Valid(); child = child.Next() {
			if !yield(child) {
				return
			}
		}
	}
}

// Constant reports whether the names, numbers and meanings of the value and of
// all its parts follow from its bytes alone. They are then the same for every
// value with that id and those bytes, so a writer need spell them only once.
func (v Value) Constant() (id uint32, ok bool) {
	n := v.node()
	return n.step.id, n.constant || n.step.constant && n.step.op == opInt && !n.guessed
}

// Scope returns the scope of the value's region. The value must be valid.
func (v Value) Scope() *Scope { return v.d.region.Scope }

// Arg returns the Arg of the value's region. The value must be valid.
func (v Value) Arg() int64 { return v.d.region.Arg }

// Volatile reports whether the value, or one around it, is marked [Volatile].
func (v Value) Volatile() bool { return v.marked(Volatile) }

// Positional reports whether the value, or one around it, is marked [Positional].
func (v Value) Positional() bool { return v.marked(Positional) }

// Measures reports whether the value gave the size or the count of another, so
// that it changes with what that one holds.
func (v Value) Measures() bool { return v.node().measures }

// Refers reports whether the value is the number of an entry, by [Index.Refers].
func (v Value) Refers() bool { return v.node().step.refers }

// Stable reports whether a [Meaning] must leave out offsets and volatile values.
func (v Value) Stable() bool { return v.d != nil && v.d.Stable }

// Content reports whether the value holds some of the document's content: it is
// a string, raw bytes other than zeros, or marked [Content].
func (v Value) Content() bool {
	kind := v.Kind()
	return kind == KindString || kind == KindBytes && v.Class() != ClassFree || kind != KindNone && v.marked(Content)
}

func (v Value) marked(m mark) bool {
	for ; v.Valid(); v = v.Parent() {
		if v.node().step.marks&m != 0 {
			return true
		}
	}
	return false
}

// Distinct reports whether the value is marked [Distinct].
func (v Value) Distinct() bool { return v.node().step.marks&Distinct != 0 }

// describe returns an integer's name and value as a finding states them, as in
// "cpara is 240", and otherwise "".
func (v Value) describe() string {
	if v.Kind() != KindInteger {
		return ""
	}
	stored, _ := v.Stored()
	return string(v.AppendName(nil)) + " is " + number(stored)
}

// Report records a problem with the value, from a [Visit]. For an integer, the
// message follows its name and value, as in "cpara is 240; ".
func (v Value) Report(code *Code, format string, args ...any) {
	if v.d != nil {
		v.d.muted = false
		v.d.report(code, v.i, format, args...)
	}
}
