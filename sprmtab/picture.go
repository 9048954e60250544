package sprmtab

// The picture sprms ([MS-DOC] 2.6.5), indexed by ispmd.
var pictureSprms = [...]Sprm{
	0x00: {0x2E00, "sprmPicBrcl", "BYTE", "border line style of early versions", Spec97 | Spec2007, nil},
	0x01: {0xCE01, "sprmPicScale", "PicScaleOperand", "scaling and cropping", Spec97 | Spec2007, nil},
	0x02: {0x6C02, "sprmPicBrcTop80", "Brc80", "top border, Word 97 form", inAll, []string{"sprmPicBrcTop"}},
	0x03: {0x6C03, "sprmPicBrcLeft80", "Brc80", "left border, Word 97 form", inAll, []string{"sprmPicBrcLeft"}},
	0x04: {0x6C04, "sprmPicBrcBottom80", "Brc80", "bottom border, Word 97 form", inAll, []string{"sprmPicBrcBottom"}},
	0x05: {0x6C05, "sprmPicBrcRight80", "Brc80", "right border, Word 97 form", inAll, []string{"sprmPicBrcRight"}},
	0x06: {0xCE06, "sprmPicSpare4", "", "not described", Spec2007, nil},
	0x07: {0xCE07, "sprmCFOle2WasHere", "", "not described", Spec2007, nil},
	0x08: {0xCE08, "sprmPicBrcTop", "BrcOperand", "top border", MSDOC | Spec2007, nil},
	0x09: {0xCE09, "sprmPicBrcLeft", "BrcOperand", "left border", MSDOC | Spec2007, nil},
	0x0A: {0xCE0A, "sprmPicBrcBottom", "BrcOperand", "bottom border", MSDOC | Spec2007, nil},
	0x0B: {0xCE0B, "sprmPicBrcRight", "BrcOperand", "right border", MSDOC | Spec2007, nil},
}

// Older picture sprms whose ispmd is taken above.
var pictureExtras = [...]Sprm{
	{0x4C02, "sprmPicBrcTop70", "BRC70", "top border, Word 95 form", Spec2007, nil},
	{0x4C03, "sprmPicBrcLeft70", "BRC70", "left border, Word 95 form", Spec2007, nil},
	{0x4C04, "sprmPicBrcBottom70", "BRC70", "bottom border, Word 95 form", Spec2007, nil},
	{0x4C05, "sprmPicBrcRight70", "BRC70", "right border, Word 95 form", Spec2007, nil},
}
