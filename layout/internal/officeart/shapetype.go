package officeart

import . "github.com/docdump/docdump/layout"

func appendShapeType(dst []byte, v Value) []byte {
	if spt := uint64(v.Int()); spt < uint64(len(shapeTypes)) {
		return append(dst, shapeTypes[spt]...)
	}
	return dst
}

// shapeTypes has the names of MSOSPT, without their prefix.
var shapeTypes = [...]string{
	0: "NotPrimitive", "Rectangle", "RoundRectangle", "Ellipse", "Diamond",
	5: "IsocelesTriangle", "RightTriangle", "Parallelogram", "Trapezoid", "Hexagon",
	10: "Octagon", "Plus", "Star", "Arrow", "ThickArrow",
	15: "HomePlate", "Cube", "Balloon", "Seal", "Arc",
	20: "Line", "Plaque", "Can", "Donut", "TextSimple",
	25: "TextOctagon", "TextHexagon", "TextCurve", "TextWave", "TextRing",
	30: "TextOnCurve", "TextOnRing", "StraightConnector1", "BentConnector2", "BentConnector3",
	35: "BentConnector4", "BentConnector5", "CurvedConnector2", "CurvedConnector3", "CurvedConnector4",
	40: "CurvedConnector5", "Callout1", "Callout2", "Callout3", "AccentCallout1",
	45: "AccentCallout2", "AccentCallout3", "BorderCallout1", "BorderCallout2", "BorderCallout3",
	50: "AccentBorderCallout1", "AccentBorderCallout2", "AccentBorderCallout3", "Ribbon", "Ribbon2",
	55: "Chevron", "Pentagon", "NoSmoking", "Seal8", "Seal16",
	60: "Seal32", "WedgeRectCallout", "WedgeRRectCallout", "WedgeEllipseCallout", "Wave",
	65: "FoldedCorner", "LeftArrow", "DownArrow", "UpArrow", "LeftRightArrow",
	70: "UpDownArrow", "IrregularSeal1", "IrregularSeal2", "LightningBolt", "Heart",
	75: "PictureFrame", "QuadArrow", "LeftArrowCallout", "RightArrowCallout", "UpArrowCallout",
	80: "DownArrowCallout", "LeftRightArrowCallout", "UpDownArrowCallout", "QuadArrowCallout", "Bevel",
	85: "LeftBracket", "RightBracket", "LeftBrace", "RightBrace", "LeftUpArrow",
	90: "BentUpArrow", "BentArrow", "Seal24", "StripedRightArrow", "NotchedRightArrow",
	95: "BlockArc", "SmileyFace", "VerticalScroll", "HorizontalScroll", "CircularArrow",
	100: "NotchedCircularArrow", "UturnArrow", "CurvedRightArrow", "CurvedLeftArrow", "CurvedUpArrow",
	105: "CurvedDownArrow", "CloudCallout", "EllipseRibbon", "EllipseRibbon2", "FlowChartProcess",
	110: "FlowChartDecision", "FlowChartInputOutput", "FlowChartPredefinedProcess", "FlowChartInternalStorage", "FlowChartDocument",
	115: "FlowChartMultidocument", "FlowChartTerminator", "FlowChartPreparation", "FlowChartManualInput", "FlowChartManualOperation",
	120: "FlowChartConnector", "FlowChartPunchedCard", "FlowChartPunchedTape", "FlowChartSummingJunction", "FlowChartOr",
	125: "FlowChartCollate", "FlowChartSort", "FlowChartExtract", "FlowChartMerge", "FlowChartOfflineStorage",
	130: "FlowChartOnlineStorage", "FlowChartMagneticTape", "FlowChartMagneticDisk", "FlowChartMagneticDrum", "FlowChartDisplay",
	135: "FlowChartDelay", "TextPlainText", "TextStop", "TextTriangle", "TextTriangleInverted",
	140: "TextChevron", "TextChevronInverted", "TextRingInside", "TextRingOutside", "TextArchUpCurve",
	145: "TextArchDownCurve", "TextCircleCurve", "TextButtonCurve", "TextArchUpPour", "TextArchDownPour",
	150: "TextCirclePour", "TextButtonPour", "TextCurveUp", "TextCurveDown", "TextCascadeUp",
	155: "TextCascadeDown", "TextWave1", "TextWave2", "TextWave3", "TextWave4",
	160: "TextInflate", "TextDeflate", "TextInflateBottom", "TextDeflateBottom", "TextInflateTop",
	165: "TextDeflateTop", "TextDeflateInflate", "TextDeflateInflateDeflate", "TextFadeRight", "TextFadeLeft",
	170: "TextFadeUp", "TextFadeDown", "TextSlantUp", "TextSlantDown", "TextCanUp",
	175: "TextCanDown", "FlowChartAlternateProcess", "FlowChartOffpageConnector", "Callout90", "AccentCallout90",
	180: "BorderCallout90", "AccentBorderCallout90", "LeftRightUpArrow", "Sun", "Moon",
	185: "BracketPair", "BracePair", "Seal4", "DoubleWave", "ActionButtonBlank",
	190: "ActionButtonHome", "ActionButtonHelp", "ActionButtonInformation", "ActionButtonForwardNext", "ActionButtonBackPrevious",
	195: "ActionButtonEnd", "ActionButtonBeginning", "ActionButtonReturn", "ActionButtonDocument", "ActionButtonSound",
	200: "ActionButtonMovie", "HostControl", "TextBox",
}
