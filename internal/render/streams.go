package render

import (
	"fmt"
	"io"
	"strconv"

	"github.com/docdump/docdump/internal/escape"
	"github.com/docdump/docdump/layout"
)

// Streams writes a table of the streams, with the bytes in each class.
func Streams(w io.Writer, r *Report) error {
	grid := textGrid{Header: []string{"Stream", "Size"}, Right: []int{1}}
	for class := layout.ClassField; class <= layout.ClassUnknown; class++ {
		grid.Right = append(grid.Right, len(grid.Header))
		grid.Header = append(grid.Header, class.String())
	}
	var notes []byte
	for _, s := range r.Streams {
		name := escape.String(s.Name)
		row, sizes := []string{name, strconv.Itoa(s.Size)}, s.Classes()
		if s.Decrypted {
			row[0] += " (decrypted)"
		}
		for class := layout.ClassField; class <= layout.ClassUnknown; class++ {
			row = append(row, strconv.Itoa(sizes[class]))
		}
		grid.Add(row...)
		if s.Note != "" {
			notes = fmt.Appendf(notes, "%s: %s\n", name, escape.String(s.Note))
		}
	}
	out := appendWrapped(nil, r.Palette.heading, 0, fileTitle(r.Name, r.File))
	out = fmt.Appendln(append(grid.Append(out), notes...), tally(r.File.Findings))
	_, err := w.Write(out)
	return err
}

// StreamsJSONL is [Streams] as records.
func StreamsJSONL(w io.Writer, r *Report) error {
	out := fileRecord(nil, r.Name, r.File).End()
	for _, s := range r.Streams {
		record, sizes, separator := streamRecord(out, s, false).key("classes"), s.Classes(), '{'
		for class := layout.ClassField; class <= layout.ClassUnknown; class++ {
			record = fmt.Appendf(record, `%c"%s":%d`, separator, class, sizes[class])
			separator = ','
		}
		out = append(record, '}').End()
	}
	_, err := w.Write(endRecord(out, r.File.Findings, r.File.Stable).End())
	return err
}
