package dump

import "syscall"

// newBuffer returns room for a file. A large one asks for huge pages, as
// faulting it in 4 KiB at a time takes longer than reading it.
func newBuffer(size int64) []byte {
	data := make([]byte, size)
	if size >= 4<<20 {
		_ = syscall.Madvise(data, syscall.MADV_HUGEPAGE) // It is only advice.
	}
	return data
}
