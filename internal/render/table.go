package render

import (
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/escape"
)

// The widths of the columns, with the space that follows each.
const (
	offsetWidth    = 10
	sizeWidth      = 8
	structureWidth = 48
	valueWidth     = 12
)

const spaces = "                                                                "

// Table writes the fixed-width table of the figures in [MS-DOC], with a column of meanings.
func Table(w io.Writer, r *Report) error {
	out, p := output{w: w}, r.Palette
	out.buf = fmt.Appendln(out.buf, p.heading.paint(fileTitle(r.Name, r.File)))
	heading := fmt.Sprintf("%-*s%-*s%-*s%-*sMeaning", offsetWidth, "Offset", sizeWidth, "Size", structureWidth, "Structure", valueWidth, "Value")
	for _, s := range r.Streams {
		out.buf = fmt.Appendf(out.buf, "\n%s\n%s\n", p.heading.paint(streamTitle(s)), p.heading.paint(heading))
		out.rows(s, r.filter(), func() rowWriter {
			return (&tableWriter{cells: cells{full: r.Full}, Palette: p}).row
		})
	}
	out.buf = appendFindings(append(out.buf, '\n'), r.File.Findings, p)
	return out.flush()
}

type tableWriter struct {
	cells
	*Palette
}

func (t *tableWriter) row(dst []byte, row *dump.Row) []byte {
	dst = t.faint.on(dst)
	dst = append(escape.Hex(dst, uint64(row.Offset()), 8), ' ', ' ')
	start := len(dst)
	dst = appendSize(dst, row)
	dst = t.faint.off(append(dst, spaces[:max(sizeWidth-(len(dst)-start), 1)]...))

	indent := min(2*row.Depth, len(spaces))
	class := t.classes[row.Class()]
	dst = class.on(append(dst, spaces[:indent]...))
	start = len(dst)
	dst = t.appendStructure(dst, row)
	// A column that runs over takes the room from the next.
	room := structureWidth - indent - (len(dst) - start)
	dst = class.off(dst)
	end := len(dst)

	dst = append(dst, spaces[:max(room, 2)]...)
	room = min(room-2, 0) + valueWidth
	start = len(dst)
	if dst = t.appendValue(dst, row); len(dst) > start {
		end = len(dst)
		if room -= end - start; room < 2 && room+end-start > 2 {
			room += end - start - utf8.RuneCount(dst[start:])
		}
	}

	dst = t.meaning.on(append(dst, spaces[:max(room, 2)]...))
	start = len(dst)
	if dst = t.appendMeaning(dst, row); len(dst) > start {
		dst = t.meaning.off(dst)
		end = len(dst)
	}
	dst = append(dst[:end], '\n')
	for i := range row.Findings {
		dst = append(dst, spaces[:offsetWidth+sizeWidth]...)
		dst = append(append(dst, t.severities[row.Findings[i].Severity].paint("^ "+findingLine(&row.Findings[i]))...), '\n')
	}
	return dst
}
