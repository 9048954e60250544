package layout_test

import (
	"sync"
	"testing"

	. "github.com/docdump/docdump/layout"
)

var declareLate = sync.OnceFunc(func() { Spec("Late").Struct("LateStruct", "1", Field("n", UShort)) })

func TestLater(t *testing.T) {
	Later(declareLate)
	for range 2 {
		if found := Lookup("LateStruct"); len(found) != 1 || found[0].Size() != 2 {
			t.Fatalf("found %v, want the one structure of 2 bytes", found)
		}
	}
}
