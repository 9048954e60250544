// Package wordperfect declares the documents of WordPerfect 5.0 and later.
// Importing it adds their structures to the registry of package layout; it
// exports nothing.
package wordperfect

import (
	"bytes"
	"strings"

	"github.com/docdump/docdump/internal/plan"
	"github.com/docdump/docdump/internal/sniff"
	"github.com/docdump/docdump/layout"
	"github.com/docdump/docdump/layout/wordperfect/internal/wp5"
	"github.com/docdump/docdump/layout/wordperfect/internal/wp6"
	"github.com/docdump/docdump/layout/wordperfect/internal/wpc"
)

// mainStream holds the document when it is wrapped in a compound file.
const mainStream = "PerfectOffice_MAIN"

// A version is a generation of the format.
type version struct {
	format string
	header func(*plan.Document, *plan.Stream) layout.Value
	plan   func(*plan.Document, *plan.Stream) (writer string)
}

func init() {
	plan.Register(plan.Format{Stage: plan.Main, Name: "wordperfect", Plan: planFile})
}

// planFile plans the file's document and every embedded one.
func planFile(f *plan.File) {
	for _, s := range f.Streams {
		storage, name := s.Split()
		wrapped := strings.EqualFold(name, mainStream)
		if !wrapped && s.Name != plan.FileStream || s.Claimed || len(s.Data) < wpc.HeaderSize || !bytes.HasPrefix(s.Data, []byte(wpc.Magic)) {
			continue
		}
		v, ok := versionOf(s.Data)
		if !ok {
			if wrapped {
				planOpaque(f.NewDocument(), s, wp5.PlaceHeader, "content", sniff.Name(s.Data))
			}
			continue
		}
		writer := planDocument(f, s, v)
		if storage == "" {
			f.Format, f.Writer = v.format, writer
			if wrapped {
				s.Rank = -1
			}
		}
	}
}

// versionOf goes by the product, the file type and the major version in a header.
func versionOf(header []byte) (version, bool) {
	switch string(header[8:11]) {
	case "\x01\x0A\x00":
		return version{"wordperfect5", wp5.PlaceHeader, wp5.Plan}, true
	case "\x01\x0A\x02":
		return version{"wordperfect6", wp6.PlaceHeader, wp6.Plan}, true
	}
	return version{}, false
}

func planDocument(f *plan.File, s *plan.Stream, v version) (writer string) {
	if encrypted := s.Data[12]|s.Data[13] != 0; encrypted {
		storage, _ := s.Split()
		f.Lock(storage, "encrypted, and WordPerfect's encryption is not supported")
		planOpaque(f.NewDocument(), s, v.header, "encrypted", "ciphertext")
		return ""
	}
	return v.plan(f.NewDocument(), s)
}

// planOpaque shows the header, and says what the rest is.
func planOpaque(d *plan.Document, s *plan.Stream, header func(*plan.Document, *plan.Stream) layout.Value, name, what string) {
	header(d, s)
	d.Place(s, plan.Region{Type: layout.Opaque(what), Name: name, Offset: wpc.HeaderSize, Size: plan.Open})
}
