package render

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/check"
	"github.com/docdump/docdump/internal/escape"
	"github.com/docdump/docdump/internal/plan"
	"github.com/docdump/docdump/layout"
)

// A Checks spells the results of checking files.
type Checks struct {
	JSONL    bool
	Verbose  bool // show notes and skipped files
	Ignoring bool // some codes are ignored, so records say how many findings that left out
	Palette  *Palette
}

func (c Checks) shown(findings []dump.Finding) []dump.Finding {
	return slices.DeleteFunc(slices.Clone(findings), func(f dump.Finding) bool { return f.Severity == layout.Note && !c.Verbose })
}

// AppendResult appends a file's verdict and findings; why says why it has none.
func (c Checks) AppendResult(dst []byte, r check.Result, why string) []byte {
	if r.Verdict == check.Skipped && !c.Verbose {
		return dst
	}
	if c.JSONL {
		if r.File == nil {
			dst = newRecord(dst, "file").Int("schema", schemaVersion).text("name", []byte(r.Name)).End()
			return endRecord(dst, nil, false).String("verdict", r.Verdict.String()).String("reason", why).End()
		}
		// Programs can choose by severity, so they get the notes too.
		end := endRecord(fileRecord(dst, r.Name, r.File).End(), r.File.Findings, r.File.Stable)
		if c.Ignoring {
			end = end.Int("ignored", r.Ignored)
		}
		return end.String("verdict", r.Verdict.String()).End()
	}
	p := c.Palette
	color := [check.Verdicts]ink{
		check.Sound: p.classes[layout.ClassText], check.Irregular: p.severities[layout.Warning], check.Damaged: p.severities[layout.Error],
		check.Encrypted: p.severities[layout.Note], check.Unreadable: p.severities[layout.Error], check.Skipped: p.faint,
	}[r.Verdict]
	dst = fmt.Appendf(dst, "%s: %s", escape.String(r.Name), color.paint(r.Verdict.String()))
	if r.File == nil {
		return fmt.Appendf(dst, "; %s\n", escape.String(why))
	}
	about := plan.Title(r.File.Format)
	if len(r.File.Findings) > 0 {
		about += "; " + tally(r.File.Findings)
	}
	if r.Ignored > 0 {
		about += fmt.Sprintf("; %d ignored", r.Ignored)
	}
	dst = fmt.Appendf(dst, " (%s)", about)
	if r.File.Locked != "" {
		dst = fmt.Appendf(dst, "; %s", escape.String(r.File.Locked))
	}
	dst = append(dst, '\n')
	for _, f := range c.shown(r.File.Findings) {
		dst = appendFinding(dst, 2, &f, r.File.Stable, p)
	}
	return dst
}

// AppendTotals appends the totals by verdict and by code. One file needs none, except as records.
func (c Checks) AppendTotals(dst []byte, t *check.Totals) []byte {
	codes := slices.SortedFunc(maps.Keys(t.Codes), func(a, b string) int {
		x, y := t.Codes[a], t.Codes[b]
		return cmp.Or(cmp.Compare(y.Severity, x.Severity), cmp.Compare(y.Files, x.Files), cmp.Compare(a, b))
	})
	if c.JSONL {
		return appendTotalRecords(dst, t, codes)
	}
	if t.Files() == 1 && t.Verdicts[check.Skipped] == 0 {
		return dst
	}
	verdicts := textGrid{Header: []string{"Verdict", "Files"}, Right: []int{1}}
	for verdict, files := range t.Verdicts {
		if files > 0 {
			verdicts.Add(check.Verdict(verdict).String(), strconv.Itoa(files))
		}
	}
	verdicts.Add("all", strconv.Itoa(t.Files()))
	dst = verdicts.Append(append(dst, '\n'))
	findings := textGrid{Header: []string{"Severity", "Code", "Files", "Findings"}, Right: []int{2, 3}}
	for _, code := range codes {
		if total := t.Codes[code]; total.Severity > layout.Note || c.Verbose {
			findings.Add(total.Severity.String(), code, strconv.Itoa(total.Files), strconv.Itoa(total.Findings))
		}
	}
	if findings.Rows == nil {
		return dst
	}
	return findings.Append(append(dst, '\n'))
}

func appendTotalRecords(dst []byte, t *check.Totals, codes []string) []byte {
	for verdict, files := range t.Verdicts {
		if files > 0 {
			dst = newRecord(dst, "total").String("verdict", check.Verdict(verdict).String()).Int("files", files).End()
		}
	}
	for _, code := range codes {
		total := t.Codes[code]
		dst = newRecord(dst, "total").String("severity", total.Severity.String()).String("code", code).
			Int("files", total.Files).Int("findings", total.Findings).End()
	}
	return dst
}
