//go:build !linux

package dump

// newBuffer returns room for a file.
func newBuffer(size int64) []byte { return make([]byte, size) }
