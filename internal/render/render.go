// Package render writes rows and findings in the output formats. It knows no
// file format, and lets nothing from a file act as anything but text.
package render

import (
	"io"

	"github.com/docdump/docdump/dump"
)

// A Report is a file and the choice of what to show of it.
type Report struct {
	Name    string // as the user gave it
	File    *dump.File
	Streams []*dump.Stream
	Filter  dump.Filter
	Full    bool // shorten nothing
	Palette *Palette
}

// A Format writes a report.
type Format func(io.Writer, *Report) error

// Formats are the formats of a dump, the default first.
var Formats = []struct {
	Name  string
	Write Format
}{
	{"table", Table},
	{"figure", Figure},
	{"markdown", Markdown},
	{"jsonl", JSONL},
}

// filter returns the report's filter, folding unless all is wanted.
func (r *Report) filter() *dump.Filter {
	filter := r.Filter
	filter.Fold = !r.Full
	return &filter
}
