package dump_test

import (
	"regexp"
	"strings"
	"testing"

	_ "github.com/docdump/docdump/dump"
	"github.com/docdump/docdump/layout"
)

func TestRegistry(t *testing.T) {
	types := layout.Types()
	if err := layout.Verify(types...); err != nil {
		t.Error(err)
	}
	seen := map[string]bool{}
	for _, typ := range types {
		spec, section := typ.Spec()
		key := string(spec) + " " + typ.Name()
		if seen[key] || section == "" {
			t.Errorf("%s is declared twice, or has no section", key)
		}
		seen[key] = true
		if !strings.HasPrefix(typ.String(), typ.Name()) {
			t.Errorf("%s prints as %q", key, typ)
		}
	}
}

func TestCodes(t *testing.T) {
	name, seen := regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`), map[string]bool{}
	for _, code := range layout.Codes() {
		if seen[code.Name] || !name.MatchString(code.Name) || !strings.HasSuffix(code.Doc, ".") {
			t.Errorf("code %q is declared twice, badly named, or has no sentence", code.Name)
		}
		seen[code.Name] = true
	}
}
