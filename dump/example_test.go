package dump_test

import (
	"fmt"
	"log"
	"os"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/layout"
)

// Walk the piece descriptors of a document, down to their own fields.
func Example() {
	f, err := dump.Open("../golden/testdata/letter.doc", nil)
	if err != nil {
		log.Fatal(err)
	}
	err = f.Stream("1Table").Walk(&dump.Filter{Types: []string{"Pcd"}, Depth: 2}, func(row *dump.Row) error {
		if meaning := row.Meaning(); meaning != "" {
			fmt.Printf("%04X %d %s: %s\n", row.Offset(), row.Size(), row.TypeName(), meaning)
		}
		return nil
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// 0433 8 Pcd: CP 0 to 208
	// 0435 4 FcCompressed: UTF-16 text at WordDocument 00000800
	// 0439 2 Prm0: no formatting
}

// A damaged file opens, and its findings say what is wrong.
func ExampleFinding() {
	data, err := os.ReadFile("../golden/testdata/letter.doc")
	if err != nil {
		log.Fatal(err)
	}
	f, err := dump.OpenBytes(data, nil)
	if err != nil {
		log.Fatal(err)
	}
	data[f.Stream("1Table").FileOffset(0x438)] = 0x20 // the text's offset, now far past the end

	if f, err = dump.OpenBytes(data, nil); err != nil {
		log.Fatal(err)
	}
	if first := f.Findings[0]; first.Severity == layout.Error {
		fmt.Printf("%d bytes at %s %04X\n", first.Size, first.Stream, first.Offset)
	}
	// Output: 4 bytes at 1Table 0435
}
