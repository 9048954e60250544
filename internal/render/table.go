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
	heading := fmt.Sprintf("%s%-*s%-*sMeaning", r.placeHeading(fmt.Sprintf("%-*s", sizeWidth, "Size")), structureWidth, "Structure", valueWidth, "Value")
	return listing(w, r, heading, func() rowWriter {
		return memoized(&tableWriter{cells: cells{full: r.Full}, Palette: r.Palette, stable: r.File.Stable, fileOffsets: r.FileOffsets})
	})
}

// listing writes a title, each stream's rows under a heading, and the findings.
func listing(w io.Writer, r *Report, heading string, newWriter func() rowWriter) error {
	out, p := output{w: w}, r.Palette
	out.buf = appendWrapped(out.buf, p.heading, 0, fileTitle(r.Name, r.File))
	for _, s := range r.shown() {
		out.buf = appendWrapped(append(out.buf, '\n'), p.heading, 0, streamTitle(s, r.File))
		out.buf = fmt.Appendln(out.buf, p.heading.paint(heading))
		out.rows(s, r.filter(), newWriter)
	}
	out.buf = appendFindings(append(out.buf, '\n'), r.File.Findings, r.File.Stable, p)
	return out.flush()
}

type tableWriter struct {
	cells
	*Palette
	stable, fileOffsets bool
}

// placeHeading heads the columns of offsets and the one that follows them, which a stable dump lacks.
func (r *Report) placeHeading(next string) string {
	switch {
	case r.File.Stable:
		return ""
	case r.FileOffsets:
		return fmt.Sprintf("%-*s%-*s%s", offsetWidth, "Offset", offsetWidth, "In file", next)
	}
	return fmt.Sprintf("%-*s%s", offsetWidth, "Offset", next)
}

func appendOffsets(dst []byte, s *dump.Stream, offset int, inFile bool) []byte {
	if dst = append(escape.Offset(dst, offset), ' ', ' '); !inFile {
		return dst
	}
	if offset = s.FileOffset(offset); offset < 0 {
		return append(dst, spaces[:offsetWidth]...)
	}
	return append(escape.Offset(dst, offset), ' ', ' ')
}

func (t *tableWriter) start(dst []byte, s *dump.Stream, offset int) []byte {
	if t.stable {
		return dst
	}
	return appendOffsets(t.faint.on(dst), s, offset, t.fileOffsets)
}

func (*tableWriter) path(dst []byte, _ *dump.Row) []byte { return dst }

func (t *tableWriter) rest(dst []byte, row *dump.Row) []byte {
	if !t.stable {
		start := len(dst)
		dst = appendSize(dst, row)
		dst = t.faint.off(pad(dst, max(sizeWidth-(len(dst)-start), 1)))
	}

	indent := min(2*row.Depth, len(spaces))
	class := t.classes[row.Class()]
	dst = class.on(pad(dst, indent))
	start := len(dst)
	dst = appendStructure(dst, row)
	// A column that runs over takes the room from the next.
	room := structureWidth - indent - (len(dst) - start)
	dst = class.off(dst)
	end := len(dst)

	dst = pad(dst, max(room, 2))
	room = min(room-2, 0) + valueWidth
	start = len(dst)
	if dst = t.appendValue(dst, row); len(dst) > start {
		end = len(dst)
		if room -= end - start; room < 2 && room+end-start > 2 {
			room += end - start - utf8.RuneCount(dst[start:])
		}
	}

	dst = t.meaning.on(pad(dst, max(room, 2)))
	start = len(dst)
	if dst = appendMeaning(dst, row); len(dst) > start {
		dst = t.meaning.off(dst)
		end = len(dst)
	}
	dst = append(dst[:end], '\n')
	for i := range row.Findings {
		dst = pad(dst, offsetWidth+sizeWidth)
		dst = append(append(dst, t.severities[row.Findings[i].Severity].paint("^ "+findingLine(&row.Findings[i]))...), '\n')
	}
	return dst
}

var blanks = [len(spaces)]byte([]byte(spaces))

// pad appends up to len(spaces) spaces. Copying them all takes a few instructions, and fewer would take a call.
func pad(dst []byte, n int) []byte {
	if end := len(dst) + len(blanks); end <= cap(dst) {
		*(*[len(blanks)]byte)(dst[len(dst):end]) = blanks
		return dst[:len(dst)+n]
	}
	return append(dst, spaces[:n]...)
}
