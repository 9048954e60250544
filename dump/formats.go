package dump

// Each format registers itself with the plan.
import (
	_ "github.com/docdump/docdump/layout/cfb"         // compound files
	_ "github.com/docdump/docdump/layout/word"        // Word
	_ "github.com/docdump/docdump/layout/wordperfect" // WordPerfect
)
