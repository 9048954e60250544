package layout

import "fmt"

// A Rule is an option that states a constraint. It is checked as soon as its
// field is decoded, and a finding blames the field when it is broken. The
// finding is a warning unless [Rule.As] says otherwise.
type Rule struct {
	kind   ruleKind
	lo, hi int64
	holds  string
	why    string
	code   *Code
	vital  bool
}

type ruleKind uint8

const (
	ruleRange ruleKind = iota
	ruleExpr
	ruleListed
	ruleAscending
)

var (
	// Listed requires a value that the field's [Enum] names.
	Listed = &Rule{kind: ruleListed, code: codeValue}
	// Ascending requires an array of integers to be sorted.
	Ascending = &Rule{kind: ruleAscending, code: codeOrder}
	// StrictlyAscending also forbids equal neighbors.
	StrictlyAscending = &Rule{kind: ruleAscending, lo: 1, code: codeOrder}
)

// Between requires a value from lo to hi.
func Between(lo, hi int64) *Rule { return &Rule{lo: lo, hi: hi, code: codeValue} }

// Equals requires one value.
func Equals(value int64) *Rule { return Between(value, value) }

// Require requires an expression to hold. The finding reads "NAME is VALUE; "
// and then why.
func Require(holds, why string) *Rule {
	return &Rule{kind: ruleExpr, holds: holds, why: why, code: codeValue}
}

// As returns the rule with another finding code.
func (r Rule) As(code *Code) *Rule { r.code = code; return &r }

// Because returns the rule with its own words for what is expected.
func (r Rule) Because(why string) *Rule { r.why = why; return &r }

// Vital returns a rule whose breach ends the enclosing structure of known
// size, unless a [Guess] mends it.
func (r Rule) Vital() *Rule { r.vital = true; return &r }

func (*Rule) clause() {}

func (r *Rule) apply(s *step, c *compiler) {
	bound := boundRule{Rule: r}
	if r.kind == ruleExpr {
		bound.expr = c.expr(r.holds)
	}
	s.rules = append(s.rules, bound)
}

// expectation says what the rule asks for.
func (r *Rule) expectation() string {
	switch {
	case r.why != "":
		return r.why
	case r.kind == ruleListed:
		return "the specification lists no such value"
	case r.kind == ruleAscending:
		return "the values must ascend"
	case r.lo == r.hi:
		return "expected " + number(r.lo)
	}
	return "expected " + number(r.lo) + " to " + number(r.hi)
}

// number spells small values in decimal and large ones, mostly offsets and
// magic numbers, in hexadecimal.
func number(n int64) string {
	if n < 4096 {
		return fmt.Sprint(n)
	}
	return fmt.Sprintf("0x%X", n)
}

type boundRule struct {
	*Rule
	expr *expr
}

// check applies the rules of s to node i.
func (d *Decoder) check(s *step, i int32) {
	for _, r := range s.rules {
		if r.kind == ruleAscending {
			d.checkOrder(r.Rule, i)
			continue
		}
		if d.holds(r, s, i) {
			continue
		}
		why := r.expectation()
		if s.guess != nil && r.code.Severity == Error {
			if guess, ok := s.guess(Value{d, i}); ok {
				d.report(r.code, i, "%s; reading on as if it were %s is a guess", why, number(guess))
				d.guess(i, guess)
				return
			}
		}
		d.report(r.code, i, "%s", why)
		if r.vital {
			d.state = failed
			return
		}
	}
}

func (d *Decoder) holds(r boundRule, s *step, i int32) bool {
	if r.kind == ruleExpr {
		d.it = d.decide(i)
		return r.expr.eval(d) != 0
	}
	return r.allows(s, d.nodes[i].val)
}

// allows checks a rule that needs only the field's number.
func (r *Rule) allows(s *step, value int64) bool {
	if r.kind == ruleListed {
		return s.lists(value)
	}
	return r.lo <= value && value <= r.hi
}

// allows checks the rules of a step that has only such rules.
func (s *step) allows(value int64) bool {
	for _, r := range s.rules {
		if !r.allows(s, value) {
			return false
		}
	}
	return true
}

// lists reports whether an [Enum] of the step names a value.
func (s *step) lists(value int64) bool {
	for _, e := range s.enums {
		if _, ok := e[value]; ok {
			return true
		}
	}
	return false
}

// checkOrder blames the first element of an array that is out of line: the one
// without which its neighbors are in order, or both of a pair if that is either.
func (d *Decoder) checkOrder(r *Rule, array int32) {
	ordered := func(a, b int32) bool {
		return a == 0 || b == 0 || d.nodes[b].index < 0 || d.nodes[b].val-d.nodes[a].val >= r.lo
	}
	for before, at := int32(0), d.nodes[array].first; at != 0; before, at = at, d.nodes[at].next {
		next := d.nodes[at].next
		if ordered(at, next) {
			continue
		}
		high, low := ordered(before, next), ordered(at, d.nodes[next].next)
		if high && !low {
			d.report(r.code, at, "the one after it is %s, and %s", number(d.nodes[next].val), r.expectation())
			return
		}
		count := len(d.problems)
		d.report(r.code, next, "the one before it is %s, and %s", number(d.nodes[at].val), r.expectation())
		if high && len(d.problems) > count {
			d.problems[count].Before = int(d.nodes[at].size)
		}
		return
	}
}
