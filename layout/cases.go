package layout

import "sync"

// A caseTable finds the branch for a value. Branches are compiled when first
// taken, as a file uses few of the hundreds that some tables have.
type caseTable struct {
	dense    []uint16 // for small keys, 1 + the branch's index
	sparse   map[int64]int
	fallback int
	branches []branch
	compile  func(*caseClause) []*step
}

type branch struct {
	clause *caseClause
	once   sync.Once
	steps  []*step
}

func (c *compiler) caseTable(clauses []Clause, compile func(*caseClause) []*step) *caseTable {
	t := &caseTable{fallback: -1, branches: make([]branch, len(clauses)), compile: compile, sparse: map[int64]int{}}
	top := int64(-1)
	for i, clause := range clauses {
		k, ok := clause.(*caseClause)
		if !ok {
			c.fail("%T is not a case", clause)
		}
		t.branches[i].clause = k
		if k.keys == nil && t.fallback < 0 {
			t.fallback = i
		}
		for _, key := range k.keys {
			if _, taken := t.sparse[key]; taken {
				c.fail("two cases for %#x", key)
			}
			t.sparse[key] = i
			if key <= 0xFFFF {
				top = max(top, key)
			}
		}
	}
	// A dense table pays only where there are many cases, or all are small.
	if top < 256 || len(t.sparse) > 128 {
		t.dense = make([]uint16, top+1)
		for key, i := range t.sparse {
			if 0 <= key && key <= top {
				t.dense[key] = uint16(i + 1)
			}
		}
	}
	return t
}

func (t *caseTable) find(key int64) []*step {
	i := t.fallback
	if uint64(key) < uint64(len(t.dense)) {
		if t.dense[key] != 0 {
			i = int(t.dense[key]) - 1
		}
	} else if found, ok := t.sparse[key]; ok {
		i = found
	}
	if i < 0 {
		return nil
	}
	return t.branch(i)
}

func (t *caseTable) branch(i int) []*step {
	b := &t.branches[i]
	b.once.Do(func() { b.steps = t.compile(b.clause) })
	return b.steps
}
