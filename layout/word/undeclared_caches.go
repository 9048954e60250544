package word

import . "github.com/docdump/docdump/layout"

// These have no layout yet, so their bytes are unknown.
var (
	plcPad        = Unknown
	plcfPhe       = Unknown
	dop           = Unknown
	plcfspl       = Unknown
	rgCdb         = Unknown
	pgdOldOld     = Unknown
	bkdOldOld     = Unknown
	undoData      = Unknown
	uskf          = Unknown
	plcupc        = Unknown
	plfGosl       = Unknown
	plcfBteLvc    = Unknown
	plcfLvcPre10  = Unknown
	plcfAsumy     = Unknown
	plcfgram      = Unknown
	sttbfUssr     = Unknown
	plcfTch       = Unknown
	plcflad       = Unknown
	plfCosl       = Unknown
	plcfcookieOld = Unknown
	pgdOld        = Unknown
	bkdOld        = Unknown
	plcfuim       = Unknown
	plfguidUim    = Unknown
	plcfcookie    = Unknown
	plcfpmi       = Unknown
	plcffactoid   = Unknown
	plcflvc       = Unknown
	pgd           = Unknown
	bkd           = Unknown
	afdCache      = Unknown
	afd           = Unknown
)
