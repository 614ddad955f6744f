package textin

// signatureSize is how many bytes tell every kind of file, and every charset.
// No puzzle is that short, so waiting for them holds none up.
const signatureSize = 14

// signatures are how files start, with ? for any byte.
var signatures = [...]struct{ start, kind string }{
	{"\x1f\x8b", "compressed with gzip" + unpack},
	{"\xfd7zX", "compressed with xz" + unpack},
	{"BZh?1AY&SY", "compressed with bzip2" + unpack},
	{"BZh?\x17rE8P\x90", "compressed with bzip2" + unpack}, // and empty
	{"\x28\xb5\x2f\xfd", "compressed with zstd" + unpack},
	{"?*M\x18", "compressed with zstd" + unpack}, // after a frame to skip, as pzstd writes
	// An lzma file has no signature. Its header ends in a size, unknown or small, and a 0 follows.
	{"?\x00???\xff\xff\xff\xff\xff\xff\xff\xff\x00", "compressed with lzma" + unpack},
	{"]\x00????????\x00\x00\x00\x00", "compressed with lzma" + unpack},
	{"\x04\x22\x4d\x18", "compressed with lz4" + unpack},
	{"LZIP\x01", "compressed with lzip" + unpack},
	{"\x1f\x9d", "a .Z file" + unpack},
	{"7z\xbc\xaf", "a 7z archive" + unpack},
	{"Rar!\x1a", "a RAR archive" + unpack},
	{"PK\x03\x04", "a zip archive or an office document; unpack it, or save it as text or CSV"},
	{"\xd0\xcf\x11\xe0", "an office document; save it as text or CSV"},
	{"\x89PNG", "a PNG picture"},
	{"\xff\xd8\xff", "a JPEG picture"},
	{"GIF8", "a GIF picture"},
	{"%PDF", "a PDF document"},
}

const unpack = "; unpack it first"

// binaryKind names the kind of file that starts with head, or returns "".
func binaryKind(head []byte) string {
	for _, known := range signatures {
		if startsWith(head, known.start) {
			return known.kind
		}
	}
	const tarMark = 257 // after the first file's name and attributes
	if len(head) > tarMark && head[tarMark-1] == 0 && startsWith(head[tarMark:], "ustar") {
		return "a tar archive" + unpack
	}
	return ""
}

func startsWith(head []byte, pattern string) bool {
	for i := range len(pattern) {
		if i == len(head) || pattern[i] != '?' && pattern[i] != head[i] {
			return false
		}
	}
	return true
}
