package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
)

var registry struct {
	sync.Mutex
	types []*Type
	codes []*Code
	later []func()
}

// Later registers a function that declares types, for a format that most runs
// do not meet and that would slow their start. [Types] calls it each time, and
// the format must call it before using those types, so wrap it in [sync.OnceFunc].
func Later(declare func()) {
	registry.Lock()
	defer registry.Unlock()
	registry.later = append(registry.later, declare)
}

func register(t *Type) *Type {
	registry.Lock()
	defer registry.Unlock()
	registry.types = append(registry.types, t)
	return t
}

// mustFind resolves a [Spec.Ref].
func mustFind(spec Spec, name string) *Type {
	registry.Lock()
	defer registry.Unlock()
	for _, t := range registry.types {
		if t.name == name && t.spec == spec {
			return t
		}
	}
	panic(fmt.Sprintf("layout: %s declares no %s", spec, name))
}

// registered returns the types of the specifications and the records, in the order of their declaration.
func registered() []*Type {
	registry.Lock()
	later := registry.later
	registry.Unlock()
	for _, declare := range later {
		declare()
	}
	registry.Lock()
	defer registry.Unlock()
	return slices.Clone(registry.types)
}

// Types returns every type that a [Spec] declares, by specification and name.
func Types() []*Type {
	types := slices.DeleteFunc(registered(), func(t *Type) bool { return t.spec == "" })
	slices.SortStableFunc(types, func(a, b *Type) int {
		return cmp.Or(cmp.Compare(a.spec, b.spec), cmp.Compare(strings.ToLower(a.name), strings.ToLower(b.name)))
	})
	return types
}

// Lookup returns the declared types of that name, in any letter case. Several
// specifications may use one name.
func Lookup(name string) []*Type {
	return slices.DeleteFunc(Types(), func(t *Type) bool { return !strings.EqualFold(t.name, name) })
}

// Codes returns every declared kind of finding, by name.
func Codes() []*Code {
	registry.Lock()
	codes := slices.Clone(registry.codes)
	registry.Unlock()
	slices.SortFunc(codes, func(a, b *Code) int { return cmp.Compare(a.Name, b.Name) })
	return codes
}
