package render

import (
	"bufio"
	"io"
	"strings"

	"github.com/docdump/docdump/internal/escape"
	"github.com/docdump/docdump/internal/plural"
	"github.com/docdump/docdump/internal/prose"
	"github.com/docdump/docdump/internal/wordmodel"
	"github.com/docdump/docdump/layout"
)

// deepestTable bounds the bars that start a nested row.
const deepestTable = 8

// Text writes the text of a file's documents, a paragraph or a table row to a line.
func Text(w io.Writer, r *Report, documents []*prose.Document) error {
	out, t := bufio.NewWriterSize(w, 64<<10), textWriter{Palette: r.Palette}
	t.line = appendWrapped(nil, t.heading, 0, fileTitle(r.Name, r.File))
	if n := r.File.Count(layout.Error); n > 0 {
		t.line = appendWrapped(t.line, t.severities[layout.Error], 0,
			"The file has "+plural.Count(n, "error")+`, so text may be missing or wrong; see "docdump check".`)
	}
	for _, d := range documents {
		if title := documentTitle(d); title != "" {
			t.line = append(t.line, "\n"+t.heading.paint("==== "+escape.String(title)+" ====")+"\n"...)
		}
		t.line = appendDoubts(t.line, r.Palette, d.Doubts)
		for _, s := range d.Stories {
			t.line = append(t.line, "\n"+t.heading.paint("== "+escape.String(s.Name+byline(s.Author, s.Time))+" ==")+"\n"...)
			for p := range s.Paragraphs {
				t.paragraph(p)
				if _, err := out.Write(t.line); err != nil {
					return err
				}
				t.line = t.line[:0]
			}
			t.endRow()
		}
	}
	_, _ = out.Write(t.line) // Flush returns its error.
	return out.Flush()
}

func documentTitle(d *prose.Document) string {
	switch {
	case d.AutoText:
		return "AutoText entries in " + d.Stream.Name
	case d.Embedded:
		return "Embedded document in " + d.Stream.Name
	}
	return ""
}

func byline(author, time string) (text string) {
	if author != "" {
		text = " by " + author
	}
	if time != "" {
		text += " at " + time
	}
	return text
}

type textWriter struct {
	*Palette
	line  []byte
	depth int         // of the table row that the line is in
	marks prose.Marks // whose bracket is open
}

func (t *textWriter) endRow() {
	if t.depth > 0 {
		t.line, t.depth = append(t.line, '\n'), 0
	}
}

func (t *textWriter) paragraph(p *prose.Paragraph) {
	empty := len(p.Spans) == 0 || len(p.Spans) == 1 && p.Spans[0].Kind == prose.Mark
	if p.End == prose.EndRow && empty {
		t.endRow()
		return
	}
	bar := strings.Repeat("|", min(p.Depth, deepestTable))
	if p.Depth != t.depth {
		t.endRow()
		t.sign(bar)
	}
	if t.depth = p.Depth; t.depth > 0 {
		t.line = append(t.line, ' ')
	}
	if p.Label != "" {
		t.text(p.Label + " ")
	}
	for i := range p.Spans {
		t.span(&p.Spans[i], p.End)
	}
	t.setMarks(prose.Marks{})
	switch {
	case p.Depth == 0:
		t.line = append(t.line, '\n')
	case p.End == prose.EndParagraph:
		t.sign(" ¶")
	case p.End == prose.EndCell:
		t.sign(" " + bar)
	default:
		t.endRow()
	}
}

// sign writes what is not the document's own text.
func (t *textWriter) sign(text string) {
	if text != "" {
		t.line = t.meaning.off(append(t.meaning.on(t.line), text...))
	}
}

func (t *textWriter) span(s *prose.Span, end prose.End) {
	t.setMarks(s.Marks)
	switch s.Kind {
	case prose.Text:
		t.text(s.Text)
	case prose.Object:
		t.sign("[" + escape.String(s.Text) + "]")
	case prose.FieldBegin:
		t.sign("{")
	case prose.FieldSeparator:
		t.sign("=> ")
	case prose.FieldEnd:
		t.sign("}")
	case prose.Mark:
		if s.Marks != (prose.Marks{}) {
			t.sign([...]string{"¶", "¤", "¤"}[end])
		}
	}
}

// setMarks closes and opens the bracket around text that a reader is not simply shown.
func (t *textWriter) setMarks(m prose.Marks) {
	if m == t.marks {
		return
	}
	if t.marks != (prose.Marks{}) {
		t.sign("]")
	}
	var words []string
	if m.Inserted.Set {
		words = append(words, "inserted"+byline(m.Inserted.Author, m.Inserted.Time))
	}
	if m.Deleted.Set {
		words = append(words, "deleted"+byline(m.Deleted.Author, m.Deleted.Time))
	}
	if m.Hidden {
		words = append(words, "hidden")
	}
	t.marks = m
	if words != nil {
		t.sign("[" + escape.String(strings.Join(words, ", ")) + ": ")
	}
}

// text writes document text. Of what is not visible it keeps only the layout.
func (t *textWriter) text(text string) {
	start := 0
	for i, c := range text {
		var plain string
		switch c {
		case '\t':
			plain = "\t"
		case '\n':
			plain = "\n"
			if t.depth > 0 {
				plain = " ↵ "
			}
		case '\u00A0':
			plain = " "
		case '\u00AD':
		default:
			continue
		}
		t.line = append(escape.Plain(t.line, []byte(text[start:i])), plain...)
		start = i + len(string(c))
	}
	t.line = escape.Plain(t.line, []byte(text[start:]))
}

var (
	spanKinds     = [...]string{"text", "object", "field-begin", "field-separator", "field-end", "mark"}
	paragraphEnds = [...]string{"paragraph", "cell", "row"}
)

// TextJSONL is [Text] as records: each document, its stories, their paragraphs, and the spans of each.
func TextJSONL(w io.Writer, r *Report, documents []*prose.Document) error {
	out := bufio.NewWriterSize(w, 64<<10)
	records := fileRecord(nil, r.Name, r.File).End()
	var visible []byte
	for _, d := range documents {
		records = newRecord(records, "document").String("stream", d.Stream.Name).
			Flag("embedded", d.Embedded).Flag("autotext", d.AutoText).Strings("doubts", d.Doubts).End()
		for _, s := range d.Stories {
			records = newRecord(records, "story").String("part", s.Part).String("name", s.Name).
				String("author", s.Author).time("time", s.Time, false).End()
			for p := range s.Paragraphs {
				visible = p.AppendVisible(visible[:0])
				record := newRecord(records, "paragraph").String("style", p.Style).String("label", p.Label)
				if p.Depth > 0 {
					record = record.Int("table_depth", p.Depth)
				}
				records = record.String("ends", paragraphEnds[p.End]).text("text", visible).End()
				for i := range p.Spans {
					records = appendSpanRecord(records, &p.Spans[i])
				}
				if _, err := out.Write(records); err != nil {
					return err
				}
				records = records[:0]
			}
		}
	}
	_, _ = out.Write(endRecord(records, r.File.Findings, r.File.Stable).End()) // Flush returns its error.
	return out.Flush()
}

func appendSpanRecord(dst []byte, s *prose.Span) []byte {
	r := newRecord(dst, "span").String("kind", spanKinds[s.Kind])
	if s.CP >= 0 {
		r = r.Int("cp", s.CP)
	}
	r = r.Int("offset", s.Offset).String("text", s.Text).Flag("field_code", s.Code).Flag("hidden", s.Hidden)
	return r.revision("inserted", s.Inserted).revision("deleted", s.Deleted).End()
}

func (r jsonRecord) revision(name string, change wordmodel.Revision) jsonRecord {
	if !change.Set {
		return r
	}
	return r.Flag(name, true).String(name+"_by", change.Author).time(name+"_at", change.Time, false)
}
