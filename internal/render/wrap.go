package render

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/width"
)

const lineWidth = 120

// wrap splits off the text that fits a width, at a space if one is near its end.
func wrap(text []byte, room int) (line, rest []byte) {
	if len(text) <= room {
		return text, nil
	}
	end := 0
	for used := 0; end < len(text); {
		r, size := utf8.DecodeRune(text[end:])
		if used++; r >= utf8.RuneSelf {
			if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
				used++
			}
		}
		if used > room {
			break
		}
		end += size
	}
	if space := bytes.LastIndexByte(text[:min(end+1, len(text))], ' '); end < len(text) && space > end/2 {
		return text[:space], text[space+1:]
	}
	return text[:end], text[end:]
}

// appendWrapped appends text in lines that fit, the later ones indented further.
func appendWrapped(dst []byte, color ink, indent int, text string) []byte {
	for rest, more := []byte(text), 0; len(rest) > 0; more = 2 {
		var line []byte
		line, rest = wrap(rest, lineWidth-indent-more)
		dst = fmt.Appendf(dst, "%*s%s\n", indent+more, "", color.paint(string(line)))
	}
	return dst
}

// wrapped breaks escaped text into lines of a width.
func wrapped(text string, width int) (lines []string) {
	for rest := []byte(text); len(rest) > 0; {
		var line []byte
		line, rest = wrap(rest, width)
		lines = append(lines, string(line))
	}
	return lines
}
