package main

import (
	"os"
	"runtime/debug"
)

// largeFile is the size from which a file is most of the heap.
const largeFile = 64 << 20

// tuned reports whether the user has set the collector, which then stays as it is.
func tuned() bool { return os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" }

// relaxCollector lets a small file finish before the collector starts.
func relaxCollector() {
	if !tuned() {
		debug.SetGCPercent(400)
	}
}

// budgetMemory keeps the heap near the size of a large file. The file is never
// garbage, so the heap need not grow by a share of it. The limit is a soft one.
func budgetMemory(size int64) {
	if size >= largeFile && !tuned() {
		debug.SetGCPercent(25)
		debug.SetMemoryLimit(size * 7 / 4)
	}
}
