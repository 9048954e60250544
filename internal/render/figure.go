package render

import (
	"fmt"
	"io"
	"strings"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/escape"
)

// maxRuledRows bounds a ruled table, which is held in memory to find its widths.
const maxRuledRows = 200_000

var errTooManyRows = fmt.Errorf("a ruled table holds at most %d rows; choose fewer with --stream, --type, --range or --depth, or use --format table", maxRuledRows)

// A ruling is how a ruled format spells its parts.
type ruling struct {
	title, section, indent string
	text                   func(string) string
	grid                   func(*textGrid, []byte) []byte
}

var (
	figureRuling = ruling{indent: "  ", text: func(s string) string { return s }, grid: (*textGrid).Append}
	rowHeader    = []string{"Offset", "Size", "Structure", "Value", "Meaning"}
)

// writeFigure writes the rows of [Table] in ruled tables.
func writeFigure(w io.Writer, r *Report) error {
	return ruled(w, r, figureRuling)
}

// writeMarkdown writes the rows of [Table] in Markdown tables.
func writeMarkdown(w io.Writer, r *Report) error {
	return ruled(w, r, ruling{title: "# ", section: "## ", indent: "&emsp;", text: markdownText, grid: (*textGrid).AppendMarkdown})
}

func ruled(w io.Writer, r *Report, style ruling) error {
	streams := r.shown()
	grids, total := make([]textGrid, len(streams)), 0
	for i, s := range streams {
		grids[i].Header = rowHeader
		c := cells{full: r.Full}
		err := s.Walk(r.filter(), func(row *dump.Row) error {
			if total++; total > maxRuledRows {
				return errTooManyRows
			}
			style.add(&grids[i], &c, row)
			return nil
		})
		if err != nil {
			return err
		}
		if r.File.Stable {
			grids[i].dropColumns(2)
		}
	}
	out := output{w: w}
	out.buf = fmt.Appendln(out.buf, style.title+style.text(fileTitle(r.Name, r.File)))
	for i, s := range streams {
		out.buf = fmt.Appendf(out.buf, "\n%s%s\n\n", style.section, style.text(streamTitle(s, r.File)))
		out.buf = style.grid(&grids[i], out.buf)
	}
	out.buf = fmt.Appendf(out.buf, "\n%s%s\n", style.section, tally(r.File.Findings))
	if len(r.File.Findings) > 0 {
		findings := textGrid{Header: []string{"Severity", "Code", "Where", "Finding"}}
		for _, f := range r.File.Findings {
			findings.Add(f.Severity.String(), f.Code, style.text(findingPlace(&f, r.File.Stable)), style.text(findingText(&f)))
		}
		out.buf = style.grid(&findings, append(out.buf, '\n'))
	}
	return out.flush()
}

func (style ruling) add(g *textGrid, c *cells, row *dump.Row) {
	g.Add(
		string(escape.Hex(nil, uint64(row.Offset()), 8)),
		string(appendSize(nil, row)),
		strings.Repeat(style.indent, row.Depth)+style.text(string(appendStructure(nil, row))),
		style.text(string(c.appendValue(nil, row))),
		style.text(string(appendMeaning(nil, row))),
	)
	for _, f := range row.Findings {
		g.Add("", "", style.text("^ "+f.Severity.String()+" "+f.Code), "", style.text(findingText(&f)))
	}
}
