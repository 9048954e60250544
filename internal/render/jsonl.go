package render

import (
	"encoding/hex"
	"io"
	"strconv"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/escape"
	"github.com/docdump/docdump/layout"
)

// schemaVersion is the version of the JSON Lines records.
const schemaVersion = 1

// jsonBytes is how many raw bytes a row has, unless all is wanted.
const jsonBytes = 32

// fileRecord starts the record that opens the output for a file.
func fileRecord(dst []byte, name string, f *dump.File) jsonRecord {
	r := newRecord(dst, "file").Int("schema", schemaVersion)
	if !f.Stable {
		r = r.text("name", []byte(name)).Int("size", f.Size)
	}
	return r.String("format", f.Format).String("writer", f.Writer).String("encrypted", f.Locked).Flag("stable", f.Stable).Flag("redacted", f.Redact)
}

func streamRecord(dst []byte, s *dump.Stream, stable bool) jsonRecord {
	r := newRecord(dst, "stream").text("stream", []byte(s.Name))
	if stable {
		return r.Flag("derived", s.Derived).Flag("decrypted", s.Decrypted)
	}
	if r = r.Int("size", s.Size).Flag("derived", s.Derived).Flag("decrypted", s.Decrypted); !s.Derived {
		r = append(r.key("extents"), '[')
		for i, e := range s.Extents {
			if i > 0 {
				r = append(r, ',')
			}
			r = strconv.AppendInt(append(r, '['), int64(e.Offset), 10)
			r = append(strconv.AppendInt(append(r, ','), int64(e.Size), 10), ']')
		}
		r = append(r, ']')
	}
	return r.String("note", s.Note)
}

// endRecord appends the findings, and starts the record that closes the output for a file.
func endRecord(dst []byte, findings []dump.Finding, stable bool) jsonRecord {
	for i := range findings {
		f := &findings[i]
		r := newRecord(dst, "finding").String("severity", f.Severity.String()).String("code", f.Code).
			text("stream", []byte(f.Stream))
		if !stable {
			r = r.Int("offset", f.Offset).Int("size", f.Size)
		}
		if !stable {
			r = r.fileOffset(f.FileOffset)
		}
		if r = r.String("path", f.Path).String("message", f.Message); f.Count > 1 {
			r = r.Int("count", f.Count)
		}
		dst = r.End()
	}
	counts := countBySeverity(findings)
	return newRecord(dst, "end").Int("errors", counts[layout.Error]).Int("warnings", counts[layout.Warning]).Int("notes", counts[layout.Note])
}

// JSONL writes a record a line: the file, each stream and its rows, the findings, the end.
func JSONL(w io.Writer, r *Report) error {
	out := output{w: w}
	out.buf = fileRecord(out.buf, r.Name, r.File).End()
	for _, s := range r.Streams {
		out.buf = streamRecord(out.buf, s, r.File.Stable).End()
		out.rows(s, &r.Filter, func() rowWriter { return memoized(newJSONWriter("row", s, r)) })
	}
	out.buf = endRecord(out.buf, r.File.Findings, r.File.Stable).End()
	return out.flush()
}

type jsonWriter struct {
	opening                   jsonRecord // what every row of the stream starts with
	full, stable, fileOffsets bool
	scratch                   []byte
}

func newJSONWriter(kind string, s *dump.Stream, r *Report) *jsonWriter {
	return &jsonWriter{opening: newRecord(nil, kind).text("stream", []byte(s.Name)), full: r.Full, stable: r.File.Stable, fileOffsets: r.FileOffsets}
}

func (j *jsonWriter) start(dst []byte, s *dump.Stream, offset int) []byte {
	if dst = append(dst, j.opening...); j.stable {
		return dst
	}
	r := jsonRecord(dst).Int("offset", offset)
	if j.fileOffsets {
		r = r.fileOffset(s.FileOffset(offset))
	}
	return r
}

// path leaves its string open, as the paths of the row's parts go on from there.
func (j *jsonWriter) path(dst []byte, row *dump.Row) []byte {
	j.scratch = row.AppendPath(j.scratch[:0])
	dst = jsonRecord(dst).text("path", j.scratch)
	return dst[:len(dst)-1]
}

func (j *jsonWriter) rest(dst []byte, row *dump.Row) []byte {
	r := jsonRecord(dst)
	if !j.stable {
		r = r.Int("size", row.Size())
	}
	if bit, width := row.Bits(); width > 0 {
		r = r.Int("bit", bit).Int("bits", width)
	}
	r = append(append(append(r.Int("depth", row.Depth), `,"type":"`...), row.TypeName()...), '"')
	j.scratch = row.Value.AppendName(j.scratch[:0])
	r = r.text("name", j.scratch)
	r = append(j.path(r, row), '"')
	if class := row.Class(); class != layout.NoClass {
		r = append(append(append(r, `,"class":"`...), class.String()...), '"')
	}
	if position, ok := row.Value.Position(); ok {
		r = strconv.AppendInt(r.key("cp"), position, 10)
	}
	r = j.value(r, row)
	if to, ok := row.Target(); ok && !j.stable {
		j.scratch = append(j.scratch[:0], to.Stream.Name...)
		r = r.text("target_stream", j.scratch).Int("target_offset", to.Offset)
	}
	if j.scratch = row.AppendMeaning(j.scratch[:0]); len(j.scratch) > 0 {
		r = r.text("meaning", j.scratch)
	}
	return r.Flag("overlap", row.Overlap).Flag("withheld", row.Withheld).End()
}

func (j *jsonWriter) value(r jsonRecord, row *dump.Row) jsonRecord {
	switch row.Kind() {
	case layout.KindInteger:
		stored, signed := row.Stored()
		if _, width := row.Bits(); width > 0 || row.Size() < 8 {
			return strconv.AppendInt(r.key("value"), stored, 10)
		}
		// Many parsers would round a number of 8 bytes.
		if r = append(r.key("value"), '"'); signed {
			return append(strconv.AppendInt(r, stored, 10), '"')
		}
		return append(strconv.AppendUint(r, uint64(stored), 10), '"')
	case layout.KindString, layout.KindFormatted:
		var exact bool
		j.scratch = row.AppendText(j.scratch[:0])
		if r, exact = escape.JSON(r.key("value"), j.scratch); exact && row.Class() <= layout.ClassText {
			return r
		}
	case layout.KindNone:
		return r
	case layout.KindBytes:
		if row.Class() == layout.ClassStream {
			return r // they are in their own stream's rows
		}
	}
	raw := row.Bytes()
	if !j.full {
		raw = raw[:min(len(raw), jsonBytes)]
	}
	return append(hex.AppendEncode(append(r.key("hex"), '"'), raw), '"')
}
