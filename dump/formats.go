package dump

// Each format registers itself with the plan.
import (
	_ "github.com/docdump/docdump/layout/word" // Word
)
