package word

import (
	"sync"

	. "github.com/docdump/docdump/layout"
	"github.com/docdump/docdump/sprmtab"
)

// The files old_*.go hold what Word 6 and Word 2 share, and word6*.go and
// word2*.go the rest. A structure that has the same role as in Word 97 keeps
// its [MS-DOC] names, so that one reader of rows serves every version.

const (
	specWord6 = Spec("Word 6")
	specWord2 = Spec("Word 2")
)

// An oldFormat is the layouts of a version that keeps everything in one stream.
type oldFormat struct {
	name  string
	spec  Spec
	sprms *sprmtab.Table

	fibSize    int // with every pair
	leastFIB   int // up to cpnBtePap
	markLength int // characters in a paragraph mark

	fib, base, fonts *Type
	pages            [2]*Type // by pageKind
	text             [3]*Type // by the size of a character
	picture          *Type
	object, formData *Type
}

// Most runs meet neither version, so each is declared on first use.
var (
	word6 = sync.OnceValue(declareWord6)
	word2 = sync.OnceValue(declareWord2)
)

func init() { Later(func() { word6(); word2() }) }

// An oldDocument is what a document before Word 97 needs beyond [document].
type oldDocument struct {
	*oldFormat
	oldFormatting

	unit  int  // bytes a character
	whole bool // the text is one piece, without a piece table
	mac   bool // the text is in a Macintosh character set
	page  pageChoice
	fonts []oldFont
	// marksScripts is set if some font has a character set that is not Western.
	marksScripts bool
	stories      []string // what each story of the header part is
}

func (d *document) textPlace(fc int64) (offset, unit int) {
	if d.old != nil {
		return int(min(fc, 1<<30)), d.old.unit
	}
	return textPlace(fc)
}

func (d *document) textType(unit int) *Type {
	switch {
	case d.old != nil:
		return d.old.text[unit]
	case unit == 1:
		return compressedText
	}
	return unicodeText
}

func (d *document) pageTypes() [2]*Type {
	if d.old != nil {
		return d.old.pages
	}
	return [2]*Type{chpxFkp, papxFkp}
}

// markLength is the number of characters in a paragraph mark.
func (d *document) markLength() int64 {
	if d.old != nil {
		return int64(d.old.markLength)
	}
	return 1
}

// visitOld returns a Visit that runs only in a document of these versions.
func visitOld(visit func(*document, Value)) Visit {
	return func(v Value) {
		if d := documentOf(v); d.old != nil {
			visit(d, v)
		}
	}
}
