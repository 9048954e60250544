package word

import (
	. "github.com/docdump/docdump/layout"
	"github.com/docdump/docdump/sprmtab"
)

var sprm = msdoc.Struct("Sprm", "2.2.5.1",
	Meaning(func(dst []byte, v Value) []byte { return append(dst, sprmtab.Word97.Name(sprmtab.Opcode(v.Int()))...) }),
	Bits(UShort, Bit("ispmd", 9), Flag("fSpec"), Bit("sgc", 3, Between(1, 5).As(Invalid).Vital()), Bit("spra", 3)),
)

var prl = msdoc.Struct("Prl", "2.2.5.2",
	Field("sprm", sprm),
	Compute("cb", func(v Value) int64 {
		sprm := v.First()
		size, _ := sprmtab.Word97.OperandSize(sprmtab.Opcode(sprm.Int()), v.Data()[sprm.Offset()+2:])
		return int64(size)
	}),
	Field("operand", Unknown, Size("cb")),
)
