package word

import . "github.com/docdump/docdump/layout"

// These have no layout yet, so their bytes are unknown.
var (
	plcffndRef         = Unknown
	plcffndTxt         = Unknown
	plcfandRef         = Unknown
	plcfandTxt         = Unknown
	plcfhdd            = Unknown
	sttbfBkmk          = Unknown
	plcfBkf            = Unknown
	plcfBkl            = Unknown
	grpXstAtnOwners    = Unknown
	sttbfAtnBkmk       = Unknown
	plcfAtnBkf         = Unknown
	plcfAtnBkl         = Unknown
	plcfendRef         = Unknown
	plcfendTxt         = Unknown
	sttbfRMark         = Unknown
	plfLst             = Unknown
	plfLfo             = Unknown
	sttbListNames      = Unknown
	sttbRgtplc         = Unknown
	atrdExtra          = Unknown
	sttbfBkmkFactoid   = Unknown
	plcfBkfFactoid     = Unknown
	plcfBklFactoid     = Unknown
	smartTagData       = Unknown
	sttbfBkmkFcc       = Unknown
	plcfBkfFcc         = Unknown
	plcfBklFcc         = Unknown
	sttbfBkmkBPRepairs = Unknown
	plcfBkfBPRepairs   = Unknown
	plcfBklBPRepairs   = Unknown
	sttbfBkmkSdt       = Unknown
	plcfBkfSdt         = Unknown
	plcfBklSdt         = Unknown
	sttbfBkmkProt      = Unknown
	plcfBkfProt        = Unknown
	plcfBklProt        = Unknown
	sttbProtUser       = Unknown
)

func plcfld(part) *Type { return Unknown }
