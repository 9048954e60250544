package sprmtab_test

import (
	"encoding/binary"
	"fmt"

	"github.com/docdump/docdump/sprmtab"
)

// Split a grpprl into its Prls.
func Example() {
	grpprl := []byte{0x42, 0x2A, 0x07, 0x43, 0x4A, 0x18, 0x00}
	for len(grpprl) >= 2 {
		op, rest := sprmtab.Opcode(binary.LittleEndian.Uint16(grpprl)), grpprl[2:]
		size, ok := sprmtab.Word97.OperandSize(op, rest)
		if !ok || size > len(rest) {
			break
		}
		fmt.Printf("%s (%v): % X\n", sprmtab.Word97.Name(op), op.Sgc(), rest[:size])
		grpprl = rest[size:]
	}
	// Output:
	// sprmCIco (character): 07
	// sprmCHps (character): 18 00
}

func ExampleTable_Lookup() {
	if s, ok := sprmtab.Word97.Lookup(0x4A43); ok {
		fmt.Println(s.Name, "applies to a", s.Opcode.Sgc(), "and takes", s.Opcode.Spra().Size(), "bytes")
	}
	// Output: sprmCHps applies to a character and takes 2 bytes
}

func ExampleTable_Named() {
	for _, s := range sprmtab.Word97.Named("sprmTJc") {
		fmt.Printf("0x%04X %s: %s (%v)\n", s.Opcode, s.Name, s.Summary, s.Sources)
	}
	// Output:
	// 0x548A sprmTJc: table alignment ([MS-DOC], Word 2007)
	// 0x5400 sprmTJc90: table alignment, by physical side ([MS-DOC], Word 97, Word 2007)
}
