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
	// FileOffsets adds each row's offset in the file to the formats that people read.
	FileOffsets bool
	Palette     *Palette
}

// A Format writes a report.
type Format func(io.Writer, *Report) error

// Formats are the formats of a dump, the default first.
var Formats = []struct {
	Name  string
	Write Format
}{
	{"table", Table},
	{"hex", Hex},
	{"figure", Figure},
	{"markdown", Markdown},
	{"jsonl", JSONL},
	{"outline", Outline},
	{"html", HTML},
}

// Empty reports whether the report has no rows.
func (r *Report) Empty() bool {
	for _, s := range r.Streams {
		if s.Walk(&r.Filter, func(*dump.Row) error { return errStopped }) != nil {
			return false
		}
	}
	return true
}

// filter returns the report's filter, folding unless all is wanted.
func (r *Report) filter() *dump.Filter {
	filter := r.Filter
	filter.Fold = !r.Full
	return &filter
}
