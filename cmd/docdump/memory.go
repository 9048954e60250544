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

var reserved sync.Once

// budgetMemory readies the heap for a file.
func budgetMemory(size int64) {
	if size < largeFile || size > dump.MaxSize || tuned() {
		return
	}
	reserved.Do(func() { reserveHugePages(size + workspace) })
	// The file is never garbage, so the heap need not grow by a share of it. The limit is a soft one.
	if size >= hugeFile {
		debug.SetGCPercent(25)
		debug.SetMemoryLimit(size * 5 / 3)
	}
}
