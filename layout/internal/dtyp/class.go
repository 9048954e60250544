package dtyp

import (
	"strings"

	. "github.com/docdump/docdump/layout"
)

// ClassID is the identifier of the program that an object belongs to.
var ClassID = GUID.With(Meaning(func(dst []byte, v Value) []byte { return append(dst, ClassName(v.Text())...) }))

// OLESuffix ends every class identifier that Microsoft reserved for OLE.
const OLESuffix = "-0000-0000-C000-000000000046}"

// ClassName says what a class is, as in "Excel 97-2003 chart", or returns "".
// The identifier is in its usual notation.
func ClassName(id string) string {
	for _, c := range classes {
		if c.id == id {
			return c.name
		}
	}
	switch {
	case strings.HasPrefix(id, "{0D010101-0101-") && strings.HasSuffix(id, "-060E-2B3402060101}"):
		return "AAF media object" // a SMPTE label, which has the class in its middle
	case strings.HasPrefix(id, "{8BD21D") && strings.HasSuffix(id, "-EC42-11CE-9E0D-00AA006002F3}"):
		return "Microsoft Forms control"
	}
	return ""
}

var classes = [...]struct{ id, name string }{
	{"{00000300" + OLESuffix, "link to an object"},
	{"{00000303" + OLESuffix, "file moniker"},
	{"{00000304" + OLESuffix, "item moniker"},
	{"{00000305" + OLESuffix, "anti-moniker"},
	{"{00000309" + OLESuffix, "composite moniker"},
	{"{00000315" + OLESuffix, "static metafile picture"},
	{"{00000316" + OLESuffix, "static bitmap picture"},
	{"{00000319" + OLESuffix, "static enhanced metafile picture"},
	{"{00020803" + OLESuffix, "Microsoft Graph chart"},
	{"{00020810" + OLESuffix, "Excel 5 or 95 worksheet"},
	{"{00020811" + OLESuffix, "Excel 5 or 95 chart"},
	{"{00020820" + OLESuffix, "Excel 97-2003 worksheet"},
	{"{00020821" + OLESuffix, "Excel 97-2003 chart"},
	{"{00020830" + OLESuffix, "Excel 2007 worksheet"},
	{"{00020900" + OLESuffix, "Word 6 or 95 document"},
	{"{00020901" + OLESuffix, "Word 6 or 95 picture"},
	{"{00020906" + OLESuffix, "Word 97-2003 document"},
	{"{00020907" + OLESuffix, "Word 97-2003 picture"},
	{"{00020D0B" + OLESuffix, "Outlook message"},
	{"{000212F0" + OLESuffix, "WordArt 2 object"},
	{"{00021700" + OLESuffix, "Equation Editor 2 equation"},
	{"{00021A12" + OLESuffix, "Visio 5 drawing"},
	{"{00021A14" + OLESuffix, "Visio drawing"},
	{"{0002CE02" + OLESuffix, "Equation Editor 3 equation"},
	{"{0002CE03" + OLESuffix, "MathType equation"},
	{"{00030007" + OLESuffix, "Microsoft Draw drawing"},
	{"{0003000A" + OLESuffix, "Paintbrush picture"},
	{"{0003000C" + OLESuffix, "package that holds a file"},
	{"{00030026" + OLESuffix, "ClipArt Gallery picture"},
	{"{000C1084" + OLESuffix, "Windows Installer package"},
	{"{00021201-0000-0000-00C0-000000000046}", "Publisher publication"},
	{"{08C8F6DA-969D-11D1-8E02-00C04FB6FECE}", "Publisher text"},
	{"{0BE35204-8F91-11CE-9DE3-00AA004BB851}", "standard picture"},
	{"{0DD0A57F-CF3B-4FD2-BDA4-9442719B2A73}", "LibreOffice chart"},
	{"{11943940-36DE-11CF-953E-00C0A84029E9}", "Photo Editor picture"},
	{"{1933A000-1F48-11D3-B198-00A0C9E8A79C}", "CorelDRAW drawing"},
	{"{402EFE62-1999-101B-99AE-04021C007002}", "Corel Presentations slide show"},
	{"{64818D10-4F9B-11CF-86EA-00AA00B929E8}", "PowerPoint 97-2003 presentation"},
	{"{64818D11-4F9B-11CF-86EA-00AA00B929E8}", "PowerPoint 97-2003 slide"},
	{"{73FDDC80-AEA9-101A-98A7-00AA00374959}", "WordPad document"},
	{"{79EAC9D0-BAF9-11CE-8C82-00AA004BA90B}", "standard hyperlink"},
	{"{79EAC9E0-BAF9-11CE-8C82-00AA004BA90B}", "URL moniker"},
	{"{B3B398A5-1C90-11D4-8053-080036210804}", "AAF media file"},
	{"{B801CA65-A1FC-11D0-85AD-444553540000}", "Acrobat document"},
	{"{C62A69F0-16DC-11CE-9E98-00AA00574A4F}", "Microsoft Forms form"},
	{"{CF4F55F4-8F87-4D47-80BB-5808164BB3F8}", "PowerPoint 2007 presentation"},
	{"{D2D59CD1-0A6A-4D36-AE20-47817077D57C}", "LibreOffice formula"},
	{"{F4754C9B-64F5-4B40-8AF4-679732AC0607}", "Word 2007 document"},
}
