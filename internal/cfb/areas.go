package cfb

import (
	"cmp"
	"slices"
)

// A Kind says what an area of the file is for.
type Kind uint8

// The kinds of area. Index and Path are fields of [Area].
const (
	Header     Kind = iota
	HeaderPad       // the rest of a first sector larger than the header
	DIFAT           // one sector; Index is its first entry
	FAT             // one sector; Index is its first entry
	MiniFAT         // one sector; Index is its first entry
	Directory       // one entry in the tree; Index is its stream ID
	FreeEntry       // one entry not in use; Index is its stream ID
	LooseEntry      // one entry that no link leads to; Index is its stream ID
	StreamData      // the bytes of Path from offset Index
	Stranded        // the same, but after a gap in the stream, so not in its Data
	Tail            // the rest of the sectors of Path, past its size
	MiniFree        // mini sectors not in use
	MiniLost        // mini sectors in use that no stream leads to
	Free            // sectors not in use
	Lost            // sectors in use that no stream leads to
	Unmapped        // sectors whose use is lost with the FAT
	Trailing        // what follows the last sector in use
	Ruined          // something that is overwritten, cut or garbled; Path names it
	Foreign         // bytes that an accident added; Path names them
)

// An Area is a run of bytes with one use.
type Area struct {
	Kind Kind
	Extent
	Index int
	Path  string
	Mini  bool // it lies in the mini stream
}

type areaList struct {
	*reader
	list []Area
}

// add appends what the file holds of an area, joined to the last if it goes on from it.
func (l *areaList) add(a Area) {
	if a.Size = min(a.Size, len(l.data)-a.Offset); a.Size <= 0 {
		return
	}
	if n := len(l.list) - 1; n >= 0 && a.Kind >= StreamData {
		last := &l.list[n]
		if last.Kind == a.Kind && last.End() == a.Offset && last.Path == a.Path && (a.Kind > Stranded || last.Index+last.Size == a.Index) {
			last.Size += a.Size
			return
		}
	}
	l.list = append(l.list, a)
}

func (r *reader) areas() []Area {
	l := &areaList{reader: r}
	if r.headerless {
		l.add(Area{Kind: Ruined, Extent: Extent{0, HeaderSize}, Path: "the header"})
	} else {
		l.add(Area{Kind: Header, Extent: Extent{0, HeaderSize}})
	}
	l.add(Area{Kind: HeaderPad, Extent: Extent{HeaderSize, r.sectorSize - HeaderSize}})
	l.addTables()
	l.addEntries()
	for c := range r.streamChains {
		l.addStream(c)
	}
	l.addUnowned(r.mini, r.mini.present, MiniFree, MiniLost, MiniFree)

	end := r.sectors
	for end > 0 && r.fat.owner[end-1] == nil && !r.fat.inUse(uint32(end-1)) && r.fat.next[end-1] != noLink {
		end--
	}
	l.addUnowned(r.fat, end, Free, Lost, Unmapped)
	l.add(Area{Kind: Trailing, Extent: Extent{r.offset(uint32(end)), len(r.data)}})
	if last := len(l.list) - 1; last >= 0 && l.list[last].Kind == Trailing {
		if a := l.list[last]; !allZero(r.data[a.Offset:]) {
			r.fault(TrailingData, a.Offset, a.Size, "the last sector in use is followed by %s that no stream holds", count(a.Size, "byte"))
		}
	}
	slices.SortFunc(l.list, func(a, b Area) int { return cmp.Compare(a.Offset, b.Offset) })
	return l.list
}

func (l *areaList) addTables() {
	per := l.sectorSize / 4
	for i, s := range l.difatChain.sectors {
		l.add(Area{Kind: DIFAT, Extent: Extent{l.offset(s), l.sectorSize}, Index: (HeaderSize-headerDIFATAt)/4 + i*(per-1)})
	}
	for c, t := range map[*chain]*table{l.fatChain: l.fat, l.miniFAT: l.mini} {
		for i, s := range c.sectors {
			if !l.holds(s) {
				continue
			}
			a := Area{Kind: c.kind, Extent: Extent{l.offset(s), l.sectorSize}, Index: i * per}
			if i < len(t.pages) && t.pages[i] == missing && !allZero(l.sector(s)) {
				a.Kind, a.Path = Ruined, c.what
			}
			l.add(a)
		}
	}
}

func (l *areaList) addEntries() {
	per := l.sectorSize / EntrySize
	for id := range len(l.directory.sectors) * per {
		a := Area{Kind: Ruined, Extent: Extent{l.offset(l.directory.sectors[id/per]) + id%per*EntrySize, EntrySize}, Path: "the directory"}
		if id < len(l.entries) && l.entries[id].raw != nil {
			e := &l.entries[id]
			a.Kind, a.Index, a.Path = Directory, id, e.path
			if e.kind == typeFree {
				a.Kind = FreeEntry
			} else if e.orphan || !e.placed {
				a.Kind = LooseEntry
			}
		}
		l.add(a)
	}
}

func (l *areaList) addStream(c *chain) {
	_, held := l.extents(c)
	unit := c.table.unit
	for i, s := range c.sectors {
		at, used := l.place(c.table, s), int(max(min(c.size-int64(i*unit), int64(unit)), 0))
		a := Area{Kind: StreamData, Extent: Extent{at, used}, Index: i * unit, Path: c.path, Mini: c.table == l.mini}
		if a.Index >= held {
			a.Kind = Stranded
		}
		l.add(a)
		a.Kind, a.Extent, a.Index = Tail, Extent{at + used, unit - used}, 0
		l.add(a)
	}
}

// addUnowned adds those of a table's first n sectors that no chain has.
func (l *areaList) addUnowned(t *table, n int, free, lost, unmapped Kind) {
	for s := range uint32(n) {
		if t.owner[s] != nil {
			continue
		}
		a := Area{Kind: free, Extent: Extent{l.place(t, s), t.unit}, Mini: t == l.mini}
		if t.inUse(s) {
			a.Kind = lost
		} else if t.next[s] == noLink {
			a.Kind = unmapped
		}
		l.add(a)
	}
}
