package main

import (
	"os"
	"runtime/debug"
	"sync"

	"github.com/docdump/docdump/dump"
)

const (
	// largeFile is the size from which page faults are much of a run.
	largeFile = 2 << 20
	// hugeFile is the size from which a file is most of the heap.
	hugeFile = 64 << 20
	// workspace is what a dump of a large file allocates besides the file.
	workspace = 24 << 20
)

// tuned reports whether the user has set the collector, which then stays as it is.
func tuned() bool { return os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" }

// relaxCollector lets a small file finish before the collector starts.
func relaxCollector() {
	if !tuned() {
		debug.SetGCPercent(400)
	}
}

// A budget readies the heap for the files of a run.
type budget struct {
	// lean is set for a run that holds one file and little else. Any other
	// would pass the limit, and the collector would never rest.
	lean     bool
	reserved sync.Once
}

// admit is called before a file is read.
func (b *budget) admit(size int64) {
	if size < largeFile || size > dump.MaxSize || tuned() {
		return
	}
	b.reserved.Do(func() { reserveHugePages(size + workspace) })
	// The file is never garbage, so the heap need not grow by a multiple of it. The limit is a soft one.
	switch {
	case size >= hugeFile && b.lean:
		debug.SetGCPercent(25)
		debug.SetMemoryLimit(size * 5 / 3)
	case size >= hugeFile:
		debug.SetGCPercent(50)
	}
}
