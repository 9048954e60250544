package render

import (
	"strings"

	"github.com/fatih/color"

	"github.com/docdump/docdump/layout"
)

// An ink is the sequence that starts a color, or "" for none.
type ink string

const reset = "\x1b[0m"

func newInk(attributes ...color.Attribute) ink {
	c := color.New(attributes...)
	c.EnableColor()
	start, _, _ := strings.Cut(c.Sprint("|"), "|")
	return ink(start)
}

func (i ink) on(dst []byte) []byte {
	if i == "" {
		return dst
	}
	return append(dst, i...)
}

func (i ink) off(dst []byte) []byte {
	if i == "" {
		return dst
	}
	return append(dst, reset...)
}

func (i ink) paint(text string) string { return string(i.off(append(i.on(nil), text...))) }

// A Palette colors output. The zero Palette is plain. Color only repeats what the text says.
type Palette struct {
	heading, faint, meaning ink
	classes                 [layout.ClassUnknown + 1]ink
	severities              [layout.Error + 1]ink
}

// NewPalette returns a plain palette, or colors that suit dark and light backgrounds.
func NewPalette(colored bool) *Palette {
	if !colored {
		return &Palette{}
	}
	p := &Palette{heading: newInk(color.Bold), faint: newInk(color.Faint), meaning: newInk(color.FgHiBlue)}
	p.classes[layout.NoClass] = p.heading
	p.classes[layout.ClassText] = newInk(color.FgGreen)
	p.classes[layout.ClassOpaque] = newInk(color.FgCyan)
	p.classes[layout.ClassStream] = p.faint
	p.classes[layout.ClassFree] = p.faint
	p.classes[layout.ClassSlack] = newInk(color.FgMagenta)
	p.classes[layout.ClassUnknown] = newInk(color.FgRed)
	// Yellow letters cannot be read on white, nor dark blue on black.
	p.severities = [...]ink{p.meaning, newInk(color.FgBlack, color.BgYellow), newInk(color.FgRed, color.Bold)}
	return p
}
