package sprmtab

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestOpcodeFields(t *testing.T) {
	tests := []struct {
		op    Opcode
		ispmd uint16
		fSpec bool
		sgc   string
		spra  Spra
	}{
		{0x2A42, 0x42, true, "character", 1}, // [MS-DOC] 3.4
		{0x0835, 0x35, false, "character", 0},
		{0xA413, 0x13, false, "paragraph", 5},
		{0x6C02, 0x02, false, "picture", 3},
		{0xF203, 0x03, true, "section", 7},
		{0xD47F, 0x7F, false, "table", 6},
		{0xFFFF, 0x1FF, true, "Group(7)", 7},
	}
	for _, tt := range tests {
		op := tt.op
		if op.Ispmd() != tt.ispmd || op.FSpec() != tt.fSpec || op.Sgc().String() != tt.sgc || op.Spra() != tt.spra {
			t.Errorf("%#04x: got %#x %v %v %d, want %+v", op, op.Ispmd(), op.FSpec(), op.Sgc(), op.Spra(), tt)
		}
	}
}

func TestLookup(t *testing.T) {
	tests := []struct {
		op            Opcode
		name, operand string
		sources       Source
	}{
		{0x0800, "sprmCFRMarkDel", "ToggleOperand", inAll},
		{0x2471, "sprmPTtwo", "BYTE", MSDOC},
		{0x2444, "sprmPCrLf", "BYTE", Spec97},
		{0x6424, "sprmPBrcTop80", "Brc80", inAll},
		{0x4424, "sprmPBrcTop70", "BRC70", Spec2007},
		{0xCE0B, "sprmPicBrcRight", "BrcOperand", MSDOC | Spec2007},
		{0x7044, "sprmSPgnStart", "ULONG", MSDOC},
		{0xD608, "sprmTDefTable", "TDefTableOperand", inAll},
		{0x0000, "", "", 0},
		{0x4A42, "", "", 0}, // the ispmd of sprmCIco with another spra
	}
	for _, tt := range tests {
		s, ok := Word97.Lookup(tt.op)
		if ok != (tt.name != "") || s.Name != tt.name || s.Operand != tt.operand || s.Sources != tt.sources {
			t.Errorf("Lookup(%#04x) = %+v, %v; want %+v", tt.op, s, ok, tt)
		}
	}
}

// A row in the wrong slot or group would be listed but never found.
func TestAllAgreesWithLookup(t *testing.T) {
	var listed, found []Opcode
	for s := range Word97.All() {
		listed = append(listed, s.Opcode)
		if !strings.HasPrefix(s.Name, "sprm") || s.Summary == "" || s.Sources == 0 {
			t.Errorf("incomplete: %+v", s)
		}
	}
	for op := range 1 << 16 {
		if Word97.Name(Opcode(op)) != "" {
			found = append(found, Opcode(op))
		}
	}
	slices.Sort(listed)
	if !slices.Equal(listed, found) {
		t.Errorf("All lists %d opcodes and Name finds %d, or not the same ones", len(listed), len(found))
	}
}

func TestNamed(t *testing.T) {
	for name, want := range map[string][]Opcode{
		"SPRMCICO":      {0x2A42},
		"sprmCYsri":     {0x484E},
		"sprmPJc":       {0x2461, 0x2403},
		"sprmPHugePapx": {0x6646, 0x6645},
		"":              nil,
	} {
		var got []Opcode
		for _, s := range Word97.Named(name) {
			got = append(got, s.Opcode)
		}
		if !slices.Equal(got, want) {
			t.Errorf("Named(%q) = %#x, want %#x", name, got, want)
		}
	}
}

func TestOperandSize(t *testing.T) {
	tests := []struct {
		name string
		op   Opcode
		rest []byte
		want int // 0: cannot be told
	}{
		{"spra 0", 0x0835, nil, 1},
		{"spra 1", 0x2A42, nil, 1},
		{"spra 2", 0x4A43, nil, 2},
		{"spra 3", 0x6870, nil, 4},
		{"spra 4", 0x845E, nil, 2},
		{"spra 5", 0xA413, nil, 2},
		{"spra 6", 0xC64E, []byte{8}, 9},
		{"spra 6, no size", 0xC64E, nil, 0},
		{"spra 7", 0xF614, nil, 3},
		{"unlisted", 0xC7FF, []byte{255}, 256},
		{"sprmTDefTable", 0xD608, []byte{0x2C, 0x01}, 301},
		{"sprmTDefTable10", 0xD606, []byte{0x06, 0x00}, 7},
		{"sprmTDefTable, cb 0", 0xD608, []byte{0, 0}, 2},
		{"sprmTDefTable, half a size", 0xD608, []byte{6}, 0},
		{"sprmPChgTabs", 0xC615, []byte{254}, 255},
		{"sprmPChgTabs, cb 255", 0xC615, []byte{255, 1, 0, 0, 0, 0, 2}, 13},
		{"sprmPChgTabs, no deletions count", 0xC615, []byte{255}, 0},
		{"sprmPChgTabs, no additions count", 0xC615, []byte{255, 1, 0, 0, 0, 0}, 0},
		{"sprmPChgTabsPapx, cb 255", 0xC60D, []byte{255}, 256},
	}
	for _, tt := range tests {
		if got, ok := Word97.OperandSize(tt.op, tt.rest); got != tt.want || ok != (tt.want != 0) {
			t.Errorf("%s: got %d, %v; want %d", tt.name, got, ok, tt.want)
		}
	}
}

func TestFromIsprm(t *testing.T) {
	for isprm, want := range map[uint8]string{
		0x00: "sprmCLbcCRJ", 0x05: "sprmPJc", 0x18: "sprmPFInTable", 0x55: "sprmCFBold",
		0x7E: "sprmPFNumRMIns", 0x06: "sprmPFSideBySide", 0x01: "", 0x80: "",
	} {
		if op, ok := FromIsprm(isprm); Word97.Name(op) != want || ok != (want != "") {
			t.Errorf("FromIsprm(%#x) = %#04x, %v; want %q", isprm, op, ok, want)
		}
	}
	for isprm, op := range isprms {
		if op != 0 && (Word97.Name(op) == "" || op.Spra().Size() != 1) {
			t.Errorf("isprm %#x: %#04x is not a listed sprm with a one-byte operand", isprm, op)
		}
	}
}

// TestSpecificationTables reads the excerpts in the spec folder beside the corpus.
func TestSpecificationTables(t *testing.T) {
	corpus := os.Getenv("DOCDUMP_CORPUS")
	if corpus == "" {
		t.Skip("DOCDUMP_CORPUS is not set")
	}
	row := regexp.MustCompile(`(?m)^(sprm[A-Z]\w+)[\s|(]+0x([0-9A-F]{4})\b`)
	for file, source := range map[string]Source{"ms-doc-2.6.3-table-sprms.txt": MSDOC, "word97-sprms.txt": Spec97} {
		text, err := os.ReadFile(filepath.Join(corpus, "..", "spec", file))
		if err != nil {
			t.Skip(err)
		}
		rows := row.FindAllStringSubmatch(string(text), -1)
		if len(rows) == 0 {
			t.Errorf("%s: no rows", file)
		}
		for _, m := range rows {
			op, _ := strconv.ParseUint(m[2], 16, 16) // the pattern allows four hex digits only
			s, _ := Word97.Lookup(Opcode(op))
			if s.Sources&source == 0 || s.Name != m[1] && !slices.Contains(s.Aliases, m[1]) {
				t.Errorf("%s lists %s as 0x%s; got %+v", file, m[1], m[2], s)
			}
		}
	}
}

func BenchmarkName(b *testing.B) {
	for b.Loop() {
		Word97.Name(0x2A42)
	}
}
