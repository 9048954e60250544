package golden_test

import (
	"bytes"
	"fmt"
	"log"
	"os"

	"github.com/docdump/docdump/golden"
)

// printer stands in for a test's *testing.T.
type printer struct{}

func (printer) Helper()                           {}
func (printer) Logf(string, ...any)               {}
func (printer) Errorf(format string, args ...any) { fmt.Printf(format+"\n", args...) }

func Example() {
	var t printer
	document, err := os.ReadFile("testdata/letter.doc") // what the program under test wrote
	if err != nil {
		log.Fatal(err)
	}
	golden.Assert(t, document, "testdata/letter.doc.golden")

	// A bug makes the heading smaller.
	document = bytes.Replace(document, []byte{0x43, 0x4A, 32, 0}, []byte{0x43, 0x4A, 28, 0}, 1)
	golden.Assert(t, document, "testdata/letter.doc.golden")
	// Output:
	// golden: testdata/letter.doc.golden: the document differs (golden -> document):
	// ~ 1Table/Stshf.rglpstd[1].std.grLPUpxSw.lpUpxChpx.CHPX.grpprlChpx.sprmCHps 16 pt -> 14 pt
	//     32 -> 28; in "Heading 1", paragraph style; at 1Table 000000BA
	// To accept that, run the test with DOCDUMP_UPDATE=1
}
