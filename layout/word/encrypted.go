package word

import (
	"github.com/docdump/docdump/internal/plan"
	. "github.com/docdump/docdump/layout"
)

var (
	encryptedFIB = Record("Fib", About("the part of the FIB that is never encrypted"),
		Field("base", fibBase),
		Field("csw", UShort),
		Field("fibRgW", fibRgW97),
		Field("cslw", UShort),
		Field("cbMac", ULong, Volatile),
	)
	ciphertext = Opaque("ciphertext")
)

// planEncrypted shows what is in the clear. Ciphertext is never parsed.
func (d *document) planEncrypted(main, table *plan.Stream) {
	d.File.Locked = "the document is encrypted"
	d.Place(main, plan.Region{Type: encryptedFIB, Name: "fib", Size: clearFIB})
	d.Place(main, plan.Region{Type: ciphertext, Name: "encrypted", Offset: clearFIB, Size: plan.Open})
	for _, s := range []*plan.Stream{table, d.sibling(dataStream)} {
		if s != nil {
			d.Place(s, plan.Region{Type: ciphertext, Name: "encrypted", Size: plan.Open})
		}
	}
}
