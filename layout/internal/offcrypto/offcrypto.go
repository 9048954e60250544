// Package offcrypto declares the structures of [MS-OFFCRYPTO] that say how
// content is encrypted, wherever a format keeps them.
package offcrypto

import . "github.com/docdump/docdump/layout"

const msoffcrypto = Spec("MS-OFFCRYPTO")

// Version is the version of a structure or of a method.
var Version = msoffcrypto.Struct("Version", "2.1.4", Summary("{vMajor}.{vMinor}"),
	Field("vMajor", UShort),
	Field("vMinor", UShort),
)

// Flags says which kind of encryption is used.
var Flags = msoffcrypto.Struct("EncryptionHeaderFlags", "2.3.1", SetFlags,
	Bits(ULong,
		Flag("Reserved1"),
		Flag("Reserved2"),
		Flag("fCryptoAPI", About("CryptoAPI RC4 or AES")),
		Flag("fDocProps", About("the document's properties are in the clear")),
		Flag("fExternal", About("a third party's module encrypts")),
		Flag("fAES", About("AES")),
		Bit("Unused", 26),
	),
)

// Header names the algorithms. It needs a Size.
var Header = msoffcrypto.Struct("EncryptionHeader", "2.3.2", Summary("{AlgID}, {KeySize} key, {AlgIDHash}"),
	Field("Flags", Flags),
	Field("SizeExtra", ULong, Equals(0)),
	Field("AlgID", Long, Listed, Enum{0: "as the flags say", 0x6801: "RC4", 0x660E: "AES-128", 0x660F: "AES-192", 0x6610: "AES-256"}),
	Field("AlgIDHash", Long, Listed, Enum{0: "as the flags say", 0x8004: "SHA-1"}),
	Field("KeySize", ULong, Enum{0: "default"}, Unit(1, "-bit")),
	Field("ProviderType", ULong, Enum{0: "any", 1: "RC4", 0x18: "AES"}),
	Field("Reserved1", ULong, Volatile),
	Field("Reserved2", ULong),
	Field("CSPName", UTF16, ZeroTerminated, About("the cryptographic service provider")),
	Spare,
)

// Verifier lets a reader test a password. Its hash takes the bytes that are left, up to the 32 that AES needs.
var Verifier = msoffcrypto.Struct("EncryptionVerifier", "2.3.3", About("for testing a password"), Volatile,
	Field("SaltSize", ULong, Equals(16)),
	Field("Salt", Bytes, Size("16")),
	Field("EncryptedVerifier", Bytes, Size("16")),
	Field("VerifierHashSize", ULong, Unit(1, " bytes")),
	Field("EncryptedVerifierHash", Bytes, Size("min(left, 32)")),
)
