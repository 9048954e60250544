package render

import (
	"bufio"
	"fmt"
	"io"
	"slices"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/diff"
	"github.com/docdump/docdump/internal/escape"
	"github.com/docdump/docdump/internal/outline"
	"github.com/docdump/docdump/internal/plural"
	"github.com/docdump/docdump/layout"
)

// shownEffects is how many changes are shown behind the damage that caused them, unless all is wanted.
const shownEffects = 10

// writeOutline writes the outline of the report's streams.
func writeOutline(w io.Writer, r *Report) error {
	all := len(r.Streams) == len(r.File.Streams) // which in a stable file do not include ":file"
	return outline.Write(w, outline.Build(r.File, func(s *dump.Stream) bool { return all || slices.Contains(r.Streams, s) }))
}

// Diff writes the differences between two files, and nothing if there are none.
func Diff(w io.Writer, a, b *Report, result *diff.Result) error {
	if result.Len() == 0 {
		return nil
	}
	out, p := bufio.NewWriter(w), a.Palette // It keeps its first error for Flush.
	fmt.Fprintf(out, "%s\n%s\n", p.heading.paint("--- "+escape.String(a.Name)), p.heading.paint("+++ "+escape.String(b.Name)))
	inks := map[byte]ink{'+': p.classes[layout.ClassText], '-': p.classes[layout.ClassUnknown], '~': p.meaning}
	write := func(c *diff.Change) {
		summary, detail := c.Lines(a.Full)
		fmt.Fprintln(out, inks[c.Sign()].paint(summary))
		if detail != "" {
			fmt.Fprintln(out, "   ", p.faint.paint(detail))
		}
	}
	for i := range result.Causes {
		write(&result.Causes[i])
	}
	effects := 0
	for i := range result.Changes {
		if c := &result.Changes[i]; c.Finding || !result.Damaged || a.Full {
			write(c)
		} else if effects++; effects <= shownEffects {
			write(c)
		}
	}
	fmt.Fprint(out, plural.Count(result.Len(), "difference"))
	if effects > shownEffects {
		fmt.Fprintf(out, "; one file is damaged, so %d are shown only with --full", effects-shownEffects)
	}
	fmt.Fprintln(out)
	return out.Flush()
}

// DiffJSONL is [Diff] as records: the two files, each change, the end.
func DiffJSONL(w io.Writer, a, b *Report, result *diff.Result) error {
	out := output{w: w}
	out.buf = fileRecord(fileRecord(nil, a.Name, a.File).End(), b.Name, b.File).End()
	kinds := map[byte]string{'+': "added", '-': "removed", '~': "changed"}
	for _, changes := range [...][]diff.Change{result.Causes, result.Changes} {
		for _, c := range changes {
			r := newRecord(out.buf, "change").String("change", kinds[c.Sign()]).String("path", c.Path).
				Flag("in_place", c.InPlace).Flag("finding", c.Finding)
			r = r.side("old", c.Old).side("new", c.New).side("within", c.Within)
			if out.buf = r.End(); len(out.buf) >= chunkSize && out.flush() != nil {
				return out.err
			}
		}
	}
	out.buf = newRecord(out.buf, "end").Int("differences", result.Len()).End()
	return out.flush()
}

// side adds a node as an object, unless it is nil.
func (r jsonRecord) side(name string, n *outline.Node) jsonRecord {
	if n == nil {
		return r
	}
	stream, inFile := "", -1
	if n.Stream != nil {
		stream, inFile = n.Stream.Name, n.Stream.FileOffset(int(n.Offset))
	}
	r, _ = escape.JSON(append(r.key(name), `{"stream":`...), []byte(stream))
	r = r.Int("offset", int(n.Offset)).fileOffset(inFile)
	if !n.Secret {
		r = r.String("value", n.Value)
	}
	return append(r.String("meaning", n.Meaning).Flag("withheld", n.Secret), '}')
}
