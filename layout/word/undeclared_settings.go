package word

import . "github.com/docdump/docdump/layout"

// These have no layout yet, so their bytes are unknown.
var (
	sttbfGlsy          = Unknown
	plcfGlsy           = Unknown
	tcg                = Unknown
	prDrvr             = Unknown
	prEnvPort          = Unknown
	prEnvLand          = Unknown
	selsf              = Unknown
	sttbfAssoc         = Unknown
	pms                = Unknown
	sttbfCaption       = Unknown
	sttbfAutoCaption   = Unknown
	plcfWKB            = Unknown
	stwUser            = Unknown
	sttbTtmbd          = Unknown
	routeSlip          = Unknown
	sttbSavedBy        = Unknown
	sttbFnm            = Unknown
	sttbGlsyStyle      = Unknown
	rmdThreading       = Unknown
	messageID          = Unknown
	msoEnvelope        = Unknown
	rgDofr             = Unknown
	pgpArray           = Unknown
	plrsid             = Unknown
	odso               = Unknown
	hplxsdr            = Unknown
	customXForm        = Unknown
	ossTheme           = Unknown
	colorSchemeMapping = Unknown
)
