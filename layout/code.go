package layout

// Severity says how much a finding matters.
type Severity uint8

// The severities, from least to most serious.
const (
	Note    Severity = iota // something unusual
	Warning                 // a broken rule that readers tolerate
	Error                   // a reader would lose or misread data
)

// String returns "note", "warning" or "error".
func (s Severity) String() string {
	return [...]string{"note", "warning", "error"}[s]
}

// A Code is a kind of finding. Its name is stable across releases.
type Code struct {
	Name     string
	Severity Severity
	Doc      string // what it means and what it costs a reader
}

// NewCode declares a kind of finding and adds it to the registry.
func NewCode(name string, severity Severity, doc string) *Code {
	return &Code{name, severity, doc}
}
