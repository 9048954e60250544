package dump

import (
	"github.com/docdump/docdump/internal/plan"
	"github.com/docdump/docdump/layout"
)

// A Finding is something wrong or unusual. It points at the bytes to blame,
// not at the bytes that suffer.
type Finding struct {
	Severity   layout.Severity
	Code       string // stable; see [layout.Codes]
	Stream     string
	Offset     int // in the stream
	Size       int
	FileOffset int    // -1 in a derived stream
	Path       string // of the field, if the bytes are one
	Message    string
	Count      int // 1, or more if repeats were folded into it
}

func newFinding(f *plan.Finding) Finding {
	return Finding{
		Severity: f.Code.Severity, Code: f.Code.Name,
		Stream: f.Stream.Name, Offset: f.Offset, Size: f.Size, FileOffset: f.Stream.FileOffset(f.Offset),
		Path: f.Path, Message: f.Message, Count: f.Count,
	}
}

// Count returns the number of findings of a severity.
func (f *File) Count(severity layout.Severity) int {
	n := 0
	for _, finding := range f.Findings {
		if finding.Severity == severity {
			n++
		}
	}
	return n
}
