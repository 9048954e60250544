package render

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strconv"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/escape"
	"github.com/docdump/docdump/internal/extract"
	"github.com/docdump/docdump/internal/plural"
)

// AppendExtracted appends a table of the files that were written, with where each comes from.
func AppendExtracted(dst []byte, r *Report, files []extract.File) []byte {
	dst = appendWrapped(dst, r.Palette.heading, 0, fileTitle(r.Name, r.File))
	if len(files) == 0 {
		return append(dst, "No files were extracted\n"...)
	}
	grid := textGrid{Header: []string{"File", "Size", "Stream", "Offset", "File offset", "SHA-256", "Note"}, Right: []int{1}}
	written, size := 0, 0
	for _, f := range files {
		from, fileOffset, note := f.Origins[0], "", escape.String(f.Note)
		if from.FileOffset() >= 0 {
			fileOffset = fmt.Sprintf("%08X", from.FileOffset())
		}
		if f.Repeat {
			note = "the same picture again"
		} else {
			written, size = written+1, size+f.Size
		}
		grid.Add(escape.String(f.Path), strconv.Itoa(f.Size), shortName(from.Stream.Name), fmt.Sprintf("%08X", from.Offset), fileOffset,
			hex.EncodeToString(f.SHA256[:]), note)
	}
	return fmt.Appendf(grid.Append(dst), "%s, %s\n", plural.Count(written, "file"), plural.Count(size, "byte"))
}

// shortName keeps the end of a stream's path, so that one long path does not widen every row of a table.
func shortName(path string) string {
	const most = 72
	if runes := []rune(path); len(runes) > most {
		path = "..." + string(runes[len(runes)-most:])
	}
	return escape.String(path)
}

// AppendExtractedJSONL is [AppendExtracted] as records. A file that joins several ranges is followed by a record for each.
func AppendExtractedJSONL(dst []byte, r *Report, files []extract.File) []byte {
	dst = fileRecord(dst, r.Name, r.File).String("sha256", fileHash(r)).End()
	for _, f := range files {
		record := newRecord(dst, "extracted").String("kind", string(f.Kind)).String("output", f.Path).
			Int("output_size", f.Size).String("sha256", hex.EncodeToString(f.SHA256[:]))
		from := f.Origins[0]
		dst = record.place(from.Stream, from.Offset, from.Size).String("note", f.Note).Flag("repeat", f.Repeat).End()
		if len(f.Origins) == 1 {
			continue
		}
		at := 0
		for _, from := range f.Origins {
			dst = newRecord(dst, "range").String("output", f.Path).Int("output_offset", at).place(from.Stream, from.Offset, from.Size).End()
			at += from.Size
		}
	}
	return endRecord(dst, r.File.Findings, r.File.Stable).End()
}

// place adds a range of a stream, and where it starts in the file.
func (r jsonRecord) place(s *dump.Stream, offset, size int) jsonRecord {
	return r.text("stream", []byte(s.Name)).Int("offset", offset).Int("size", size).fileOffset(s.FileOffset(offset))
}

func fileHash(r *Report) string {
	return fmt.Sprintf("%x", sha256.Sum256(r.File.Stream(dump.FileStream).Bytes()))
}
