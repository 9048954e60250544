// Package scan is how the analyses read a dump: they range over rows, and never fail.
package scan

import (
	"errors"
	"iter"

	"github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/layout"
)

var errStopped = errors.New("the loop has ended")

// Rows yields the rows of a stream that a filter chooses. Each is valid until the next.
func Rows(s *dump.Stream, filter *dump.Filter) iter.Seq[*dump.Row] {
	return func(yield func(*dump.Row) bool) {
		_ = s.Walk(filter, func(row *dump.Row) error { // A walk has no errors but its sink's.
			if !yield(row) {
				return errStopped
			}
			return nil
		})
	}
}

// Outermost yields the rows that lie in no other. Their values lead to the rest.
func Outermost(s *dump.Stream) iter.Seq[*dump.Row] { return Rows(s, &dump.Filter{Depth: 1}) }

// Brief returns [layout.Value.AppendBrief] as a string. Nothing in it is withheld.
func Brief(v layout.Value) string { return string(v.AppendBrief(nil)) }
