package render

import (
	"fmt"
	"io"
	"slices"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/escape"
	"github.com/docdump/docdump/internal/locate"
	"github.com/docdump/docdump/internal/scan"
	"github.com/docdump/docdump/layout"
)

// surroundings is how many lines of 16 bytes are shown on each side of a byte.
const surroundings = 2

// sector returns the sector of a compound file that holds a byte. The header is none.
func sector(f *dump.File, b *locate.Byte) (number, offset int, ok bool) {
	if f.SectorSize == 0 || b.FileOffset < f.SectorSize {
		return 0, 0, false
	}
	return b.FileOffset/f.SectorSize - 1, b.FileOffset % f.SectorSize, true
}

// around returns the bytes near b, and which of them are withheld.
func around(b *locate.Byte) (start int, raw []byte, withheld []bool) {
	start = max(b.Offset/16-surroundings, 0) * 16
	raw = b.Stream.Bytes()[start:min((b.Offset/16+surroundings+1)*16, b.Stream.Size)]
	withheld = make([]bool, len(raw))
	for row := range scan.Rows(b.Stream, &dump.Filter{From: start, To: start + len(raw)}) {
		for at := max(row.Offset(), start); row.Withheld && at < min(row.Offset()+row.Size(), start+len(raw)); at++ {
			withheld[at-start] = true
		}
	}
	return start, raw, withheld
}

// findingsAt returns the findings that blame a byte.
func findingsAt(f *dump.File, b *locate.Byte) (here []dump.Finding) {
	for _, finding := range f.Findings {
		if finding.Stream == b.Stream.Name && finding.Offset <= b.Offset && b.Offset < finding.Offset+finding.Size {
			here = append(here, finding)
		}
	}
	return here
}

// At writes what a byte is.
func At(w io.Writer, r *Report, b *locate.Byte) error {
	p := r.Palette
	out := appendWrapped(nil, p.heading, 0, fileTitle(r.Name, r.File))
	if b.FileOffset >= 0 {
		out = fmt.Appendf(out, "File offset  %08X\n", b.FileOffset)
	}
	if number, offset, ok := sector(r.File, b); ok {
		out = fmt.Appendf(out, "Sector       %d, byte %04X\n", number, offset)
	}
	stream := escape.String(b.Stream.Name)
	if b.Stream.Decrypted {
		stream += ", decrypted"
	}
	out = fmt.Appendf(out, "Stream       %s, offset %08X\n", stream, b.Offset)

	c, path := cells{}, ""
	chain := textGrid{Header: rowHeader}
	for row := range locate.Rows(b.Place) {
		figureRuling.add(&chain, &c, row)
		path = row.Path()
	}
	out = chain.Append(fmt.Appendf(out, "Path         %s\n\n", escape.String(path)))
	out = appendSurroundings(append(out, '\n'), r, b)

	if len(b.Pointers) > 0 {
		pointers := textGrid{Header: []string{"Stream", "Offset", "Pointer", "Value", "Meaning"}}
		for _, pointer := range b.Pointers {
			pointer.Field(func(row *dump.Row) {
				pointers.Add(escape.String(row.Stream.Name), fmt.Sprintf("%08X", row.Offset()), escape.String(row.Path()),
					string(c.appendValue(nil, row)), string(appendMeaning(nil, row)))
			})
		}
		out = pointers.Append(fmt.Appendf(out, "\n%s\n", p.heading.paint("The pointers that lead here")))
	}
	if here := findingsAt(r.File, b); here != nil {
		out = appendFindings(append(out, '\n'), here, r.File.Stable, p)
	}
	_, err := w.Write(out)
	return err
}

func appendSurroundings(dst []byte, r *Report, b *locate.Byte) []byte {
	start, raw, withheld := around(b)
	for line := 0; line < len(raw); line += 16 {
		dst = fmt.Appendf(dst, "%08X ", start+line)
		var text []byte
		for i := line; i < line+16; i++ {
			before, digits, c := " ", "  ", byte('.')
			switch {
			case i >= len(raw):
				c = ' '
			case withheld[i]:
				digits = "--"
			case ' ' <= raw[i] && raw[i] <= '~':
				c = raw[i]
				fallthrough
			default:
				digits = fmt.Sprintf("%02X", raw[i])
			}
			if start+i == b.Offset {
				before, digits = "[", r.Palette.severities[layout.Error].paint(digits)
			} else if start+i == b.Offset+1 && i > line {
				before = "]"
			}
			dst, text = append(dst, before+digits...), append(text, c)
		}
		after := ' '
		if start+line+15 == b.Offset {
			after = ']'
		}
		dst = fmt.Appendf(dst, "%c %s\n", after, text)
	}
	return dst
}

// AtJSONL is [At] as records: the byte, the rows that hold it, the pointers, and the findings that blame it.
func AtJSONL(w io.Writer, r *Report, b *locate.Byte) error {
	at := newRecord(fileRecord(nil, r.Name, r.File).End(), "at").text("stream", []byte(b.Stream.Name)).Int("offset", b.Offset)
	at = at.fileOffset(b.FileOffset)
	if number, offset, ok := sector(r.File, b); ok {
		at = at.Int("sector", number).Int("sector_offset", offset)
	}
	if start, raw, withheld := around(b); !r.File.Redact && !slices.Contains(withheld, true) {
		at = at.Int("hex_offset", start).String("hex", fmt.Sprintf("%x", raw))
	}
	out := at.End()
	for row := range locate.Rows(b.Place) {
		out = appendLine(out, newJSONWriter("row", row.Stream, r), row)
	}
	for _, pointer := range b.Pointers {
		pointer.Field(func(row *dump.Row) { out = appendLine(out, newJSONWriter("pointer", row.Stream, r), row) })
	}
	_, err := w.Write(endRecord(out, findingsAt(r.File, b), r.File.Stable).End())
	return err
}
