package layout

import (
	"encoding/binary"
	"math"
	"strconv"
	"sync"

	"github.com/docdump/docdump/internal/codepage"
	"github.com/docdump/docdump/internal/escape"
)

// A Type describes a run of bytes: an integer, a string, an array, a structure
// or a choice among types. Types are immutable and safe for concurrent use.
type Type struct {
	name    string
	spec    Spec
	section string
	op      op
	size    uint8 // of an integer or a formatted value
	signed  bool
	base    *Type  // what an alias or With adds its clauses to; an array's element
	on      string // a choice's expression
	format  func(dst, raw []byte) []byte
	clauses []Clause

	bodyOnce, rootOnce, refOnce sync.Once
	referent                    *Type
	body                        *body
	root                        *step
}

// The little-endian integers.
var (
	Byte      = &Type{name: "BYTE", op: opInt, size: 1}
	SByte     = &Type{name: "INT8", op: opInt, size: 1, signed: true}
	UShort    = &Type{name: "USHORT", op: opInt, size: 2}
	Short     = &Type{name: "SHORT", op: opInt, size: 2, signed: true}
	UInt24    = &Type{name: "UINT24", op: opInt, size: 3}
	ULong     = &Type{name: "ULONG", op: opInt, size: 4}
	Long      = &Type{name: "LONG", op: opInt, size: 4, signed: true}
	ULongLong = &Type{name: "ULONGLONG", op: opInt, size: 8}
	LongLong  = &Type{name: "LONGLONG", op: opInt, size: 8, signed: true}
)

// Values of a fixed size that are shown in their usual notation.
var (
	Float  = &Type{name: "FLOAT", op: opFormatted, size: 4, format: appendFloat}
	Double = &Type{name: "DOUBLE", op: opFormatted, size: 8, format: appendFloat}
	GUID   = &Type{name: "GUID", op: opFormatted, size: 16, format: appendGUID}
)

// Strings take their length from [Count] (in code units), [Size] or
// [ZeroTerminated], and otherwise take the bytes that are left.
var (
	UTF16 = &Type{name: "WCHAR[]", op: opString, clauses: []Clause{CodePage(strconv.Itoa(codepage.UTF16))}}
	// ANSI is in the scope's code page, doc.codepage, or else Windows-1252.
	ANSI = &Type{name: "CHAR[]", op: opString, clauses: []Clause{CodePage("doc.codepage")}}
)

// Raw bytes take their length from [Size], and otherwise the bytes that are left.
var (
	// Bytes is a field that has no inner structure, such as a hash.
	Bytes = &Type{name: "BYTE[]", op: opBytes}
	// Unknown is something that has no layout.
	Unknown = &Type{name: "unknown", op: opBytes, clauses: []Clause{ClassUnknown}}
	// Unused is bytes that nothing refers to: free or slack, as they turn out.
	// Without a Size it takes one run of zeros, of text or of other bytes.
	// With [ClassUnknown] it is for bytes to which a lost pointer may lead.
	Unused = &Type{name: "unused", op: opGap}
)

// Opaque returns a type for bytes that the format itself leaves foreign or
// undocumented; what says what they are.
func Opaque(what string) *Type { return Bytes.With(ClassOpaque, About(what)) }

// ArrayOf returns the type of an array. Its length comes from [Count], [Each]
// or [Until]; otherwise it takes elements while bytes are left.
func ArrayOf(element *Type, options ...Clause) *Type {
	return &Type{op: opArray, base: element, clauses: options}
}

// OneOf returns a type that turns out to be one of several, by the value of an
// expression. Its clauses are [Is] and [Otherwise]. With no match it is [Unknown].
func OneOf(on string, cases ...Clause) *Type {
	return &Type{op: opChoice, on: on, clauses: cases}
}

// With returns the same type with more options. Their meanings come before the type's own.
func (t *Type) With(options ...Clause) *Type {
	return &Type{op: opAlias, base: t, clauses: options}
}

// A Spec names a specification, and declares the structures found in it.
type Spec string

// Struct declares a structure and adds it to the registry. The clauses are its
// members in order, and options that apply wherever it is used.
func (s Spec) Struct(name, section string, clauses ...Clause) *Type {
	return register(&Type{name: name, spec: s, section: section, op: opStruct, clauses: clauses})
}

// Record returns a structure that no specification names, such as the
// elements of a table. [TypesByName] lists it, and [Types] does not.
func Record(name string, clauses ...Clause) *Type {
	return register(&Type{name: name, op: opStruct, clauses: clauses})
}

// Alias gives a name and more options to a type, and adds it to the registry.
func (s Spec) Alias(name, section string, base *Type, options ...Clause) *Type {
	return register(&Type{name: name, spec: s, section: section, op: opAlias, base: base, clauses: options})
}

// Ref stands for a type of this specification that is looked up when first
// used, so that a structure can contain itself.
func (s Spec) Ref(name string) *Type { return &Type{name: name, spec: s, op: opRef} }

// Name returns the type's name as its specification spells it.
func (t *Type) Name() string {
	switch {
	case t.name != "":
		return t.name
	case t.op == opArray:
		return "Array of " + t.base.Name()
	case t.op == opChoice:
		return "variant"
	}
	return t.base.Name()
}

// Source returns the specification and the section that define the type.
func (t *Type) Source() (spec Spec, section string) {
	for t.section == "" && t.next() != nil {
		t = t.next()
	}
	return t.spec, t.section
}

// About returns the few words that say what the type is for, if it has them.
func (t *Type) About() string {
	about := ""
	for _, c := range t.options() {
		if a, ok := c.(About); ok {
			about = string(a)
		}
	}
	return about
}

// next returns the type that t stands for, or nil if t is a definition.
func (t *Type) next() *Type {
	switch t.op {
	case opAlias:
		return t.base
	case opRef:
		t.refOnce.Do(func() { t.referent = mustFind(t.spec, t.name) })
		return t.referent
	default:
		return nil
	}
}

// definition looks through aliases and references.
func (t *Type) definition() *Type {
	for t.next() != nil {
		t = t.next()
	}
	return t
}

// options returns the options of t and of what it stands for, innermost first.
func (t *Type) options() []Clause {
	var all []Clause
	if next := t.next(); next != nil {
		all = next.options()
	}
	return t.ownOptions(all)
}

// ownOptions appends the options that t itself adds.
func (t *Type) ownOptions(all []Clause) []Clause {
	for _, c := range t.clauses {
		if _, ok := c.(option); ok {
			all = append(all, c)
		}
	}
	return all
}

func appendFloat(dst, raw []byte) []byte {
	if len(raw) == 4 {
		return strconv.AppendFloat(dst, float64(math.Float32frombits(binary.LittleEndian.Uint32(raw))), 'g', -1, 32)
	}
	return strconv.AppendFloat(dst, math.Float64frombits(binary.LittleEndian.Uint64(raw)), 'g', -1, 64)
}

func appendGUID(dst, raw []byte) []byte {
	dst = append(dst, '{')
	for i, at := range [...]int{3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15} {
		if i == 4 || i == 6 || i == 8 || i == 10 {
			dst = append(dst, '-')
		}
		dst = escape.Hex(dst, uint64(raw[at]), 2)
	}
	return append(dst, '}')
}
