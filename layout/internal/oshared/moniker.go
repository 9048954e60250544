// Package oshared declares the structures of [MS-OSHARED] that several formats hold.
package oshared

import (
	. "github.com/docdump/docdump/layout"
	"github.com/docdump/docdump/layout/internal/dtyp"
)

const msoshared = Spec("MS-OSHARED")

// The first four bytes of each moniker's class tell it from the others.
const (
	fileClass      = 0x303
	itemClass      = 0x304
	antiClass      = 0x305
	compositeClass = 0x309
	urlClass       = 0x79EAC9E0
)

// Moniker is a class, and a reference in the form that the class defines.
var Moniker = msoshared.Struct("HyperlinkMoniker", "2.3.7.2", Summary("{monikerClsid}[ {data}]"),
	Let("class", "peek32(0)"),
	Field("monikerClsid", dtyp.ClassID),
	Field("data", OneOf("outer.class",
		Is(fileMoniker, fileClass),
		Is(itemMoniker, itemClass),
		Is(antiMoniker, antiClass),
		Is(compositeMoniker, compositeClass),
		Is(urlMoniker, urlClass),
		Otherwise(Opaque("a reference in its class's own form")),
	)),
)

var compositeMoniker = msoshared.Struct("CompositeMoniker", "2.3.7.3", Summary("of {cMonikers} parts"),
	Field("cMonikers", ULong),
	Array("monikerArray", msoshared.Ref("HyperlinkMoniker"), Count("cMonikers")),
)

var antiMoniker = msoshared.Struct("AntiMoniker", "2.3.7.4",
	Field("count", ULong, About("earlier parts that it cancels"), Between(0, 1<<20)),
)

var itemMoniker = msoshared.Struct("ItemMoniker", "2.3.7.5", Summary("{itemUnicode}"), Summary("{itemAnsi}"),
	Field("delimiterLength", ULong),
	Block("delimiterLength",
		Field("delimiterAnsi", ANSI, ZeroTerminated),
		If("left > 0", Field("delimiterUnicode", UTF16)),
	),
	Field("itemLength", ULong),
	Block("itemLength",
		Field("itemAnsi", ANSI, ZeroTerminated, About("a part of the linked file")),
		If("left > 0", Field("itemUnicode", UTF16)),
	),
)

var urlMoniker = msoshared.Struct("URLMoniker", "2.3.7.6", Summary("{url}"),
	Field("length", ULong),
	Block("length",
		Field("url", UTF16, ZeroTerminated),
		If("left == 24",
			Field("serialGUID", GUID),
			Field("serialVersion", ULong, Equals(0)),
			Field("uriFlags", uriCreateFlags),
		),
		Spare,
	),
)

var uriCreateFlags = msoshared.Struct("URICreateFlags", "2.3.7.7", SetFlags,
	Bits(ULong,
		Flag("createAllowRelative"), Flag("createAllowImplicitWildcardScheme"), Flag("createAllowImplicitFileScheme"),
		Flag("createNoFrag"), Flag("createNoCanonicalize"), Flag("createCanonicalize"), Flag("createFileUseDosPath"),
		Flag("createDecodeExtraInfo"), Flag("createNoDecodeExtraInfo"), Flag("createCrackUnknownSchemes"),
		Flag("createNoCrackUnknownSchemes"), Flag("createPreProcessHtmlUri"), Flag("createNoPreProcessHtmlUri"),
		Flag("createIESettings"), Flag("createNoIESettings"), Flag("createNoEncodeForbiddenCharacters"),
		Bit("reserved", 16),
	),
)

var fileMoniker = msoshared.Struct("FileMoniker", "2.3.7.8", Summary("{unicodePath}"), Summary("{ansiPath}"),
	Field("cAnti", UShort, About("steps up to a parent folder")),
	Field("ansiLength", ULong, Between(0, 32767)),
	Field("ansiPath", ANSI, Size("ansiLength"), ZeroTerminated),
	Field("endServer", UShort, About("characters that name the server"), Enum{0xFFFF: "not a UNC path"}),
	Field("versionNumber", UShort, Equals(0xDEAD)),
	Field("reserved1", Bytes, Size("16")),
	Field("reserved2", ULong),
	Field("cbUnicodePathSize", ULong),
	Block("cbUnicodePathSize",
		If("peek16(4) == 3",
			Field("cbUnicodePathBytes", ULong),
			Field("usKeyValue", UShort, Enum{3: "a Unicode path"}),
			Field("unicodePath", UTF16, Size("cbUnicodePathBytes")),
		),
		If("left > 0", Array("extensions", monikerExtension)),
	),
)

// Windows keeps a shortcut after the path, by which to find a file that has moved.
var monikerExtension = Record("FileMonikerExtension",
	Field("cb", ULong),
	Field("usKeyValue", UShort, Enum{5: "link tracking"}),
	Field("data", dtyp.Foreign("more about the linked file"), Size("cb")),
)
