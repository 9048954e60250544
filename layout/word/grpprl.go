package word

import (
	. "github.com/docdump/docdump/layout"
	"github.com/docdump/docdump/sprmtab"
)

var codeSprmGroup = NewCode("sprm-group", Warning,
	"A sprm stands where sprms of its group do not belong, such as a section sprm in a run of text. Word ignores it.")

// A groupSet is the groups of sprms that a grpprl may hold.
type groupSet uint8

const (
	paragraphSprms groupSet = 1 << sprmtab.GroupParagraph
	characterSprms groupSet = 1<<sprmtab.GroupCharacter | 1<<sprmtab.GroupPicture
	sectionSprms   groupSet = 1 << sprmtab.GroupSection
	tableSprms     groupSet = 1 << sprmtab.GroupTable
	anySprms                = paragraphSprms | characterSprms | sectionSprms | tableSprms
)

// grpprl declares an array of Prl.
func grpprl(name string, allowed groupSet, options ...Clause) Clause {
	return Array(name, msdoc.Ref("Prl"), append(options, allowed.only(sprmtab.Word97))...)
}

// only is the rule that an array of Prl holds no sprm of another group.
func (allowed groupSet) only(table *sprmtab.Table) Visit {
	return func(v Value) {
		for prl := v.First(); prl.Valid(); prl = prl.Next() {
			sprm := prl.First()
			if group := table.Group(sprmtab.Opcode(sprm.Int())); anySprms&^allowed&(1<<group) != 0 {
				sprm.Report(codeSprmGroup, "a %s sprm does not belong in %s", group, v.Parent().TypeName())
			}
		}
	}
}

var prcData = msdoc.Struct("PrcData", "2.9.210",
	Field("cbGrpprl", Short, Between(0, 0x3FA2)),
	grpprl("GrpPrl", anySprms, Size("cbGrpprl")),
)
