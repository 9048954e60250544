package word

import . "github.com/docdump/docdump/layout"

// These have no layout yet, so their bytes are unknown.
var (
	plcfSpaMom       = Unknown
	plcfSpaHdr       = Unknown
	officeArtContent = Unknown
	plcftxbxTxt      = Unknown
	plcfHdrtxbxTxt   = Unknown
	plcfTxbxBkd      = Unknown
	plcfTxbxHdrBkd   = Unknown
	rgxOcxInfo       = Unknown
)
