package word

import (
	. "github.com/docdump/docdump/layout"
	"github.com/docdump/docdump/layout/internal/officeart"
)

var codePictureHeader = NewCode("picture-header", Error,
	"What a picture character points at in the Data stream is no picture or field data. A reader shows an error in its place.")

// picfSize is the size of the header of a picture or of field data.
const picfSize = 0x44

// The values of MFPF.mm that are no mapping mode of a metafile.
const (
	mmLink      = 94
	mmTIFF      = 98
	mmBitmap    = 99
	mmShape     = 100
	mmShapeFile = 102
)

// dataHeader declares the start of a picture or of field data.
var dataHeader = Group(
	Field("lcb", Long, About("bytes in all")),
	Field("cbHeader", UShort, Equals(picfSize).As(codePictureHeader)),
)

var picfAndOfficeArtData = msdoc.Struct("PICFAndOfficeArtData", "2.9.192",
	Summary("{picture}"), Summary("{rgb}"), Summary("file {stPicName}"),
	Field("picf", picf),
	Block("picf.lcb - 0x44", If("left", Switch("picf.mfpf.mm",
		Case(mmShape, inlineShape),
		Case(mmShapeFile, pictureName, inlineShape),
		Cases([]int64{mmLink, mmTIFF}, pictureName),
		Case(mmBitmap, Field("rgb", officeart.Image("device-dependent bitmap"))),
		Cases([]int64{1, 2, 3, 4, 5, 6, 7, 8}, metafile),
	))),
)

var (
	inlineShape = Field("picture", officeart.InlineSpContainer)
	pictureName = Group(Field("cchPicName", Byte), Field("stPicName", ANSI, Count("cchPicName")))

	// A Macintosh writes a metafile of a cross, and behind it the real picture.
	metafile = Group(
		Field("rgb", officeart.Image("WMF"), Size("cond(peek16(2) == 9 && peek32(6) >= 9, min(2*peek32(6), left), left)")),
		If("left", Field("rgbMac", officeart.Image("PICT"))),
	)
)

var picf = msdoc.Struct("PICF", "2.9.190", Summary("{picmid}"),
	dataHeader,
	Field("mfpf", mfpf),
	Field("innerHeader", OneOf("cond(mfpf.mm >= 1 && mfpf.mm <= 8, 1, mfpf.mm)",
		Is(picfMetafile, 1), Is(picfBitmap, mmBitmap), Otherwise(picfShape))),
	Field("picmid", picmid),
	Field("cProps", UShort),
)

var mfpf = msdoc.Struct("MFPF", "2.9.156", Summary("{mm}"),
	Field("mm", Short, Listed.As(codePictureHeader), Enum{
		1: "metafile, MM_TEXT", 2: "metafile, MM_LOMETRIC", 3: "metafile, MM_HIMETRIC", 4: "metafile, MM_LOENGLISH",
		5: "metafile, MM_HIENGLISH", 6: "metafile, MM_TWIPS", 7: "metafile, MM_ISOTROPIC", 8: "metafile, MM_ANISOTROPIC",
		mmLink: "linked file", mmTIFF: "linked TIFF file", mmBitmap: "bitmap", mmShape: "shape", mmShapeFile: "shape with a file name",
	}),
	Field("xExt", Short),
	Field("yExt", Short),
	Field("swHMF", UShort, Volatile),
)

var picfShape = msdoc.Struct("PICF_Shape", "2.9.191", Volatile,
	Field("grf", ULong),
	Field("padding1", ULong),
	Field("mmPM", UShort),
	Field("padding2", ULong),
)

var picfMetafile = word97.Struct("rcWinMF", "Picture Descriptor", About("the metafile's window"),
	Field("left", Short), Field("top", Short), Field("right", Short), Field("bottom", Short),
	Field("unused1", ULong), Field("unused2", UShort),
)

var picfBitmap = word97.Struct("BITMAP", "Picture Descriptor", Summary("{bmWidth} by {bmHeight} pixels"),
	Field("bmType", Short),
	Field("bmWidth", Short),
	Field("bmHeight", Short),
	Field("bmWidthBytes", Short, About("bytes in a row")),
	Field("bmPlanes", Byte),
	Field("bmBitsPixel", Byte),
	Field("bmBits", ULong, Volatile),
)

// The reserved fields are described as Word 97 uses them for a picture that is no shape.
var picmid = msdoc.Struct("PICMID", "2.9.193", Summary("{dxaGoal} by {dyaGoal}, at {mx} by {my}"),
	Field("dxaGoal", Short, About("width before scaling"), twips),
	Field("dyaGoal", Short, About("height before scaling"), twips),
	Field("mx", UShort, About("scale across"), Unit(10, "%")),
	Field("my", UShort, About("scale down"), Unit(10, "%")),
	Field("dxaReserved1", Short, About("cropped at the left"), twips),
	Field("dyaReserved1", Short, About("cropped at the top"), twips),
	Field("dxaReserved2", Short, About("cropped at the right"), twips),
	Field("dyaReserved2", Short, About("cropped at the bottom"), twips),
	Field("fReserved", Byte),
	Field("bpp", Byte),
	Field("brcTop80", brc80),
	Field("brcLeft80", brc80),
	Field("brcBottom80", brc80),
	Field("brcRight80", brc80),
	Field("dxaReserved3", Short),
	Field("dyaReserved3", Short),
)

// Only a document encrypted with RC4 CryptoAPI keeps its objects in the Data stream.
var storedObject = Record("FOBJH and storage", Summary("{storage}"),
	Field("fobjh", fobjh),
	Block("fobjh.cbObj - 8", IfElse("fobjh.fCompressed",
		Field("storage", Opaque("an OLE object's storage, deflated")),
		Field("storage", Opaque("an OLE object's storage")),
	)),
)

var fobjh = msdoc.Struct("FOBJH", "2.9.94",
	Field("cbHeader", Short, Equals(8)),
	Bits(UShort, Flag("fCompressed"), Bit("unused", 15)),
	Field("cbObj", Long, About("bytes in all")),
)
