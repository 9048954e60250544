package render

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/locate"
	"github.com/docdump/docdump/internal/testdoc"
)

func TestAtWithholdsAPasswordNearby(t *testing.T) {
	assoc := make([]string, 18)
	assoc[17] = "sesame"
	doc := testdoc.Word{Pairs: map[int][]byte{testdoc.PairSttbfAssoc: testdoc.STTB(assoc...)}}.Build()
	before := bytes.Index(doc.Stream(doc.Table), testdoc.Bytes{}.UTF16("sesame")) - 4
	for _, password := range []string{"another", "sesame"} {
		f, err := dump.OpenBytes(doc.Bytes, &dump.Options{Passwords: []string{password}})
		if err != nil {
			t.Fatal(err)
		}
		b, err := locate.InStream(f.Stream(doc.Table), before)
		if err != nil {
			t.Fatal(err)
		}
		for letter, write := range map[string]func(io.Writer, *Report, *locate.Byte) error{"6D 00": At, "6d00": AtJSONL} {
			out := written(t, func(w io.Writer, r *Report) error { return write(w, r, b) }, &Report{File: f, Palette: &Palette{}})
			if shown := strings.Contains(out, letter); shown != (password != "sesame") {
				t.Errorf("opened with %q, the bytes of its m are shown: %t\n%s", password, shown, out)
			}
		}
	}
}
