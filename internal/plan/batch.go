package plan

import (
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/docdump/docdump/layout"
)

// A wave is as many small regions as are decoded at once, on all cores.
const (
	waveSize      = 64
	maxWaveRegion = 4096
)

// LargeRegion is the size past which a decoder that has held a region is not worth keeping.
const LargeRegion = 256 << 10

// placeAll places settled regions in their order.
func (d *Document) placeAll(batch []*Region) {
	for len(batch) > 0 {
		if len(batch) >= waveSize && runtime.GOMAXPROCS(0) > 1 && alike(batch[:waveSize]) {
			d.placeWave(batch[:waveSize])
			batch = batch[waveSize:]
			continue
		}
		if batch[0].Size > 0 {
			d.place(batch[0])
		}
		if batch[0].Size > LargeRegion {
			d.File.decoder = layout.Decoder{}
		}
		batch = batch[1:]
	}
}

// alike reports whether the regions are small ones of one type, such as pages,
// that need no second look and so cannot depend on each other's visits.
func alike(regions []*Region) bool {
	for _, r := range regions {
		if r.Type != regions[0].Type || r.Size == 0 || r.Size > maxWaveRegion || r.Overlap || r.Length != nil {
			return false
		}
	}
	return true
}

// placeWave decodes concurrently, and then visits in order, so that the plan is the same on every run.
func (d *Document) placeWave(regions []*Region) {
	if d.File.wave == nil {
		d.File.wave = new([waveSize]layout.Decoder)
	}
	decoders := d.File.wave
	var values [waveSize]layout.Value
	var next atomic.Int32
	decode := func() {
		for i := next.Add(1) - 1; i < waveSize; i = next.Add(1) - 1 {
			values[i] = regions[i].Decode(&decoders[i])
		}
	}
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), 8) - 1 {
		workers.Go(decode)
	}
	decode()
	workers.Wait()
	for i, r := range regions {
		d.keep(r, &decoders[i], values[i])
	}
}
