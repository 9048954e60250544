package render

import (
	"io"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/explorer"
	"github.com/docdump/docdump/internal/plan"
	"github.com/docdump/docdump/layout"
)

// HTML writes a page in which a browser shows the rows of [Table] beside their bytes.
func HTML(w io.Writer, r *Report) error {
	var c cells
	page := explorer.Page{
		Name: r.Name, Format: plan.Title(r.File.Format), File: r.File, Streams: r.Streams, Filter: *r.filter(),
		Meaning: appendMeaning,
		Value: func(dst []byte, row *dump.Row) []byte {
			c.full = row.Kind() == layout.KindString // all text can be searched; raw bytes have a pane of their own
			return c.appendValue(dst, row)
		},
	}
	return page.Write(w)
}
