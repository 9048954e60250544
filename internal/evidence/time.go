package evidence

import (
	"cmp"
	"strings"
	"time"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/internal/scan"
	"github.com/docdump/docdump/layout"
)

// A Zone says which clock a time was read from.
type Zone string

// The zones. A file does not say how far its writer's local time was from UTC.
const (
	UTC      Zone = "UTC"
	Local    Zone = "local"
	Unstated Zone = "unstated"
)

// A Time is a time as the file stores it, never converted. The zero Time is none.
type Time struct {
	Clock string // as in "2003-02-03 11:18", with seconds if the file has them
	Zone  Zone
}

// timeOf takes a time from the way that the layouts spell one.
func timeOf(meaning string) Time {
	if len(meaning) < len(time.DateOnly) || meaning[0] < '0' || meaning[0] > '9' || !strings.Contains(meaning, "-") {
		return Time{}
	}
	if clock, ok := strings.CutSuffix(meaning, " UTC"); ok {
		return Time{clock, UTC}
	}
	return Time{meaning, Local}
}

// compare goes by the readings, whatever their zones. A longer year is a later one.
func (t Time) compare(u Time) int {
	return cmp.Or(strings.IndexByte(t.Clock, '-')-strings.IndexByte(u.Clock, '-'), strings.Compare(t.Clock, u.Clock))
}

// real reports whether a calendar and a clock can show the time.
func (t Time) real() bool {
	const form = "2006-01-02 15:04"
	_, err := time.Parse(form, t.Clock[:min(len(t.Clock), len(form))])
	return err == nil
}

// event says what a time is the time of, by the name of its field or the type of a structure around it.
func event(name string) string {
	switch name {
	case "dttmCreated", "PIDSI_CREATE_DTM", "creationDate", "created":
		return "created"
	case "dttmRevised", "PIDSI_LASTSAVE_DTM", "dwLowDateTime", "TimeStampPacket":
		return "last saved"
	case "dttmLastPrint", "PIDSI_LASTPRINTED":
		return "last printed"
	case "ATRDPost10", "CommentPacket":
		return "comment"
	case "PropRMark", "UpxRm":
		return "tracked formatting"
	case "DispFldRmOperand", "NumRM":
		return "tracked numbering"
	case "MDP":
		return "e-mail created"
	case "LastSentTime":
		return "e-mail sent"
	case "ReplyTime":
		return "e-mail reply due"
	case "ExpiryTime":
		return "e-mail expires"
	case "DeferredDeliveryTime":
		return "e-mail held until"
	case "Hyperlink":
		return "hyperlink created"
	case "LocalUpdateTime":
		return "link updated"
	case "LocalCheckUpdateTime":
		return "link checked"
	case "RemoteUpdateTime":
		return "source of a link changed"
	case "SignTime":
		return "signed"
	case "ExpireTime":
		return "certificate expires"
	case "PrinterSelectionPacket", "DocumentPrinterPacket":
		return "date of the printer file"
	case "StyleLibraryDatesPacket":
		return "date of a style library"
	case "DefineLinkStart":
		return "date of a linked file"
	case "lastModFileDate":
		return "member of a zip archive"
	}
	return ""
}

// spelling returns the time that a row holds, or "".
func spelling(v layout.Value) string {
	const zipZero = "1980-01-01 00:00:00"
	switch v.TypeName() {
	case "FILETIME", "DTTM", "Date", "DATE", "TimeEncoding":
		return scan.Brief(v)
	}
	switch v.Name() {
	case "dwLowDateTime", "LastSentTime", "ReplyTime", "ExpiryTime", "DeferredDeliveryTime":
		return scan.Brief(v)
	case "date", "lastModFileDate": // as DOS keeps them, in two fields
		clock := cmp.Or(v.Parent().Field("time"), v.Parent().Field("lastModFileTime"))
		if both := scan.Brief(v) + " " + scan.Brief(clock); clock.Valid() && v.Int() != 0 && both != zipZero {
			return both
		}
	}
	return ""
}

// time puts a row on the timeline if it holds a time.
func (g *gatherer) time(row *dump.Row) {
	item := Item{Section: Timeline, Time: timeOf(spelling(row.Value))}
	if item.Time.Clock == "" || row.Withheld || isStray(row.Value.Parent(), item.Time) {
		return
	}
	if row.TypeName() == "DATE" {
		item.Time.Zone = Unstated
	}
	if !item.Time.real() {
		item.Detail = "not a possible time"
	}
	for v := row.Value; v.Valid() && item.Label == ""; v = v.Parent() {
		if item.Label = cmp.Or(event(v.Name()), event(v.TypeName())); item.Label == "" {
			g.describeTime(&item, row.Name(), v)
		}
	}
	item = item.at(row.Stream, row)
	if item.Label == "" {
		item.Label = row.Path()
	}
	if strings.HasPrefix(item.Label, "tracked") { // one change can span many runs
		g.fold(item)
	} else {
		g.add(item)
	}
}

// isStray reports whether a time is only what was in the writer's memory. Directory
// entries other than a storage's are not meant to have times, and many hold junk there.
func isStray(entry layout.Value, t Time) bool {
	if entry.TypeName() != "DirectoryEntry" || strings.HasSuffix(scan.Brief(entry.Field("ObjectType")), "storage") {
		return false
	}
	return t.compare(Time{Clock: "1990-"}) < 0 || t.compare(Time{Clock: "2100-"}) > 0
}

// describeTime labels a time by a structure around it whose other fields say what it is.
func (g *gatherer) describeTime(item *Item, field string, v layout.Value) {
	switch v.TypeName() {
	case "DirectoryEntry":
		object := "unused entry"
		if v.Arg() != 0 { // it is in the tree
			object = scan.Brief(v.Field("ObjectType"))
		}
		item.Label, item.Name = object+" modified", v.Field("DirectoryEntryName").Text()
		if field == "CreationTime" {
			item.Label = object + " created"
		}
		if !strings.HasSuffix(object, "storage") {
			item.Detail = "such an entry is not meant to have a time"
		}
	case "SummaryField":
		item.Label = strings.ToLower(scan.Brief(v.Field("tag")))
	case "TypedPropertyValue":
		if !v.Parent().Valid() {
			item.Label, item.Name = "custom property", propertyName(v)
		}
	case "Prl":
		switch item.Label = scan.Brief(v.First()); item.Label {
		case "sprmCDttmRMark":
			item.Label, item.Author = "tracked change", g.inserter.of(v)
		case "sprmCDttmRMarkDel":
			item.Label, item.Author = "tracked deletion", g.deleter.of(v)
		}
	}
}

// editors are the authors that the latest sprms named. Word writes a change's author before its time.
type editors struct {
	inserter, deleter editor
	scratch           []byte
}

type editor struct {
	name   string
	grpprl int // its offset
}

func (e editor) of(prl layout.Value) string {
	if e.grpprl != prl.Parent().Offset() {
		return ""
	}
	return e.name
}

func noteEditor(g *gatherer, _ Item, prl layout.Value) {
	g.scratch = prl.First().AppendBrief(g.scratch[:0])
	switch string(g.scratch) {
	case "sprmCIbstRMark":
		g.inserter = editor{unquote(scan.Brief(prl.First().Next())), prl.Parent().Offset()}
	case "sprmCIbstRMarkDel":
		g.deleter = editor{unquote(scan.Brief(prl.First().Next())), prl.Parent().Offset()}
	}
}
