package word

var plcfhdd = msdoc.Struct("Plcfhdd", "2.8.22", stories(headerPart, appendHeaderStory))

// The header part starts with the note separators, and then has six stories for each section.
var (
	separatorStories = [...]string{
		"footnote separator", "footnote continuation separator", "footnote continuation notice",
		"endnote separator", "endnote continuation separator", "endnote continuation notice",
	}
	sectionStories = [...]string{
		"even page header", "odd page header", "even page footer", "odd page footer", "first page header", "first page footer",
	}
)

func appendHeaderStory(dst []byte, story int) []byte {
	if story < len(separatorStories) {
		return append(dst, separatorStories[story]...)
	}
	story -= len(separatorStories)
	dst = append(append(dst, sectionStories[story%len(sectionStories)]...), " of section "...)
	return appendInt(dst, int64(story/len(sectionStories)+1), 1)
}

// headers holds the header stories against their part and the sections.
func (c *crossCheck) headers() {
	t := c.recall("PlcfHdd")
	// OpenOffice writes a table of zeros, one short, for a document without headers.
	if !t.Valid() || c.partLength(headerPart) == 0 {
		return
	}
	n := t.count(2)
	if sections := c.recall("PlcfSed"); sections.Valid() && c.old == nil {
		if want := len(separatorStories) + len(sectionStories)*sections.count(1); n != want {
			c.File.Report(codeParallel, *t.region.Length, "that gives %s a story count of %d, but the sections of PlcfSed call for %d", t.name, n, want)
			return
		}
	}
	c.inside(t, n+1, c.partLength(headerPart), partNames[headerPart])
}
