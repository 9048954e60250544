package offcrypto

import (
	"bytes"
	"strings"

	"github.com/docdump/docdump/internal/plan"
)

func init() { plan.Register(plan.Format{Stage: plan.Common, Name: "sealed content", Plan: planSealed}) }

// planSealed names the encrypted content that docdump cannot open with any password.
func planSealed(f *plan.File) {
	const rights = "rights-managed (IRM): its content is encrypted with a key that only its licence server gives out"
	for _, s := range f.Streams {
		switch storage, name := s.Split(); {
		case strings.EqualFold(name, "\tDRMContent"):
			f.Lock(storage, rights)
		case !strings.EqualFold(name, "EncryptedPackage"):
		case f.Stream(storage+"\x06DataSpaces/TransformInfo/DRMEncryptedTransform/\x06Primary") != nil:
			f.Lock(storage, "an Office Open XML package, such as a DOCX, that is "+rights)
		default:
			f.Lock(storage, "an encrypted Office Open XML package, such as a DOCX"+packageMethod(f.Stream(storage+"EncryptionInfo"))+
				"; docdump neither decrypts nor decodes that format")
		}
	}
}

// packageMethod goes by the minor version, as in [MS-OFFCRYPTO] 2.3.4.
func packageMethod(info *plan.Stream) string {
	if info != nil && len(info.Data) >= 4 {
		for minor, method := range [...]string{2: "standard", 3: "extensible", 4: "agile"} {
			if method != "" && bytes.Equal(info.Data[2:4], []byte{byte(minor), 0}) {
				return ", with " + method + " encryption"
			}
		}
	}
	return ""
}
