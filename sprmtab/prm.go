package sprmtab

// FromIsprm returns the opcode that the isprm field of a Prm0 stands for
// ([MS-DOC] 2.9.215), with the few that only the Word 97 table assigns.
//
// A Prm0 whose isprm and val are both zero has no effect; that is for the
// caller to test.
func FromIsprm(isprm uint8) (Opcode, bool) {
	if int(isprm) >= len(isprms) {
		return 0, false
	}
	op := isprms[isprm]
	return op, op != 0
}

var isprms = [128]Opcode{
	0x00: 0x2879, // sprmCLbcCRJ
	0x04: 0x2602, // sprmPIncLvl
	0x05: 0x2461, // sprmPJc
	0x06: 0x2404, // sprmPFSideBySide, Word 97 only
	0x07: 0x2405, // sprmPFKeep
	0x08: 0x2406, // sprmPFKeepFollow
	0x09: 0x2407, // sprmPFPageBreakBefore
	0x0A: 0x2408, // sprmPBrcl, Word 97 only
	0x0B: 0x2409, // sprmPBrcp, Word 97 only
	0x0C: 0x260A, // sprmPIlvl
	0x0D: 0x2470, // sprmPFMirrorIndents
	0x0E: 0x240C, // sprmPFNoLineNumb
	0x0F: 0x2471, // sprmPTtwo
	0x18: 0x2416, // sprmPFInTable
	0x19: 0x2417, // sprmPFTtp
	0x1D: 0x261B, // sprmPPc
	0x25: 0x2423, // sprmPWr
	0x2C: 0x242A, // sprmPFNoAutoHyph
	0x32: 0x2430, // sprmPFLocked
	0x33: 0x2431, // sprmPFWidowControl
	0x35: 0x2433, // sprmPFKinsoku
	0x36: 0x2434, // sprmPFWordWrap
	0x37: 0x2435, // sprmPFOverflowPunct
	0x38: 0x2436, // sprmPFTopLinePunct
	0x39: 0x2437, // sprmPFAutoSpaceDE
	0x3A: 0x2438, // sprmPFAutoSpaceDN
	0x3D: 0x243B, // sprmPISnapBaseLine, Word 97 only
	0x41: 0x0800, // sprmCFRMarkDel
	0x42: 0x0801, // sprmCFRMarkIns
	0x43: 0x0802, // sprmCFFldVanish
	0x47: 0x0806, // sprmCFData
	0x4B: 0x080A, // sprmCFOle2
	0x4D: 0x2A0C, // sprmCHighlight
	0x4E: 0x0858, // sprmCFEmboss
	0x4F: 0x2859, // sprmCSfxText
	0x50: 0x0811, // sprmCFWebHidden
	0x51: 0x0818, // sprmCFSpecVanish
	0x53: 0x2A33, // sprmCPlain
	0x55: 0x0835, // sprmCFBold
	0x56: 0x0836, // sprmCFItalic
	0x57: 0x0837, // sprmCFStrike
	0x58: 0x0838, // sprmCFOutline
	0x59: 0x0839, // sprmCFShadow
	0x5A: 0x083A, // sprmCFSmallCaps
	0x5B: 0x083B, // sprmCFCaps
	0x5C: 0x083C, // sprmCFVanish
	0x5E: 0x2A3E, // sprmCKul
	0x62: 0x2A42, // sprmCIco
	0x64: 0x2A44, // sprmCHpsInc, Word 97 only
	0x66: 0x2A46, // sprmCHpsPosAdj, Word 97 only
	0x68: 0x2A48, // sprmCIss
	0x73: 0x2A53, // sprmCFDStrike
	0x74: 0x0854, // sprmCFImprint
	0x75: 0x0855, // sprmCFSpec
	0x76: 0x0856, // sprmCFObj
	0x77: 0x2E00, // sprmPicBrcl, Word 97 only
	0x78: 0x2640, // sprmPOutLvl
	0x7B: 0x2A90, // sprmCFSdtVanish
	0x7C: 0x2A86, // sprmCNeedFontFixup
	0x7E: 0x2443, // sprmPFNumRMIns
}
