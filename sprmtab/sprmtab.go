// Package sprmtab lists the sprms (single property modifiers) of the Word
// binary format, and measures their operands.
//
// It holds every sprm of [MS-DOC] section 2.6, and those that only Microsoft's
// earlier descriptions of Word 97 and Word 2007 list, and the one-byte sprms
// of Word 6 and Word 2. The tables are static data: importing the package
// costs nothing at start-up.
package sprmtab

import (
	"iter"
	"slices"
	"strings"
)

// A Sprm describes one property modifier.
type Sprm struct {
	Opcode Opcode
	// Name is the name in [MS-DOC], or else in the newest document that lists
	// the sprm.
	Name string
	// Operand names the type of the operand: a type of the specifications, or
	// BYTE, INT8, USHORT, SHORT, ULONG or LONG. Where an older
	// document describes a structure without naming it, the name is this
	// package's. It is empty if no document describes the operand.
	Operand string
	// Summary says in a few words what the sprm sets.
	Summary string
	// Sources are the documents that list the opcode.
	Sources Source
	// Aliases are other names for the opcode in those documents. The slice is
	// shared and must not be changed.
	Aliases []string
}

// A Source is a set of documents that list a sprm.
type Source uint8

// The documents.
const (
	MSDOC    Source = 1 << iota // [MS-DOC]: Word (.doc) Binary File Format
	Spec97                      // Microsoft Word 97 Binary File Format
	Spec2007                    // Microsoft Office Word 97-2007 Binary File Format
	Spec6                       // Microsoft Word 6.0 Binary File Format
	Spec2                       // Microsoft Word for Windows 2.0 Binary File Format

	inAll = MSDOC | Spec97 | Spec2007
)

var sourceNames = [...]string{"[MS-DOC]", "Word 97", "Word 2007", "Word 6", "Word 2"}

// String lists the documents, as in "[MS-DOC], Word 97".
func (s Source) String() string {
	var names []string
	for i, name := range sourceNames {
		if s&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

// A Table holds the sprms of one generation of the format. Generations number
// their sprms and size their operands differently.
type Table struct {
	lists       [][]Sprm // a zero Opcode marks an empty slot
	find        func(Opcode) *Sprm
	operandSize func(Opcode, []byte) (int, bool)
	groupStarts []Opcode // where the opcode has no sgc, the first of each group
}

// Word97 holds the two-byte sprms of Word 97 and every later version.
var Word97 = &word97

var word97 = Table{
	lists: [][]Sprm{
		paragraphSprms[:], paragraphExtras[:],
		characterSprms[:],
		pictureSprms[:], pictureExtras[:],
		sectionSprms[:],
		tableSprms[:], tableExtras[:],
	},
	find:        find97,
	operandSize: operandSize97,
}

var groups97 = [8]struct{ byIspmd, extras []Sprm }{
	GroupParagraph: {paragraphSprms[:], paragraphExtras[:]},
	GroupCharacter: {characterSprms[:], nil},
	GroupPicture:   {pictureSprms[:], pictureExtras[:]},
	GroupSection:   {sectionSprms[:], nil},
	GroupTable:     {tableSprms[:], tableExtras[:]},
}

func find97(op Opcode) *Sprm {
	g := &groups97[op.Sgc()]
	if i := int(op.Ispmd()); i < len(g.byIspmd) && g.byIspmd[i].Opcode == op {
		return &g.byIspmd[i]
	}
	for i := range g.extras {
		if g.extras[i].Opcode == op {
			return &g.extras[i]
		}
	}
	return nil
}

// Lookup returns the sprm with the given opcode.
func (t *Table) Lookup(op Opcode) (Sprm, bool) {
	if s := t.find(op); s != nil {
		return *s, true
	}
	return Sprm{}, false
}

// Name returns the name of the sprm with the given opcode, or "" if the opcode
// is not listed.
func (t *Table) Name(op Opcode) string {
	if s := t.find(op); s != nil {
		return s.Name
	}
	return ""
}

// Named returns the sprms that have the given name or alias, in any letter
// case. There can be several, because a name often passed to a newer opcode;
// the one that bears the name today comes first.
func (t *Table) Named(name string) []Sprm {
	matches := func(s string) bool { return strings.EqualFold(s, name) }
	var current, older, aliased []Sprm
	for s := range t.All() {
		switch {
		case matches(s.Name) && s.Sources&MSDOC != 0:
			current = append(current, s)
		case matches(s.Name):
			older = append(older, s)
		case slices.ContainsFunc(s.Aliases, matches):
			aliased = append(aliased, s)
		}
	}
	return slices.Concat(current, older, aliased)
}

// All yields every sprm, group by group.
func (t *Table) All() iter.Seq[Sprm] {
	return func(yield func(Sprm) bool) {
		for _, list := range t.lists {
			for _, s := range list {
				if s.Opcode != 0 && !yield(s) {
					return
				}
			}
		}
	}
}
