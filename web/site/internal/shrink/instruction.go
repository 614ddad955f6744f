package shrink

// The opcodes that the rewrites look for or write.
const (
	opBlock     = 0x02
	opLoop      = 0x03
	opIf        = 0x04
	opEnd       = 0x0b
	opBr        = 0x0c
	opBrIf      = 0x0d
	opBrTable   = 0x0e
	opReturn    = 0x0f
	opCall      = 0x10
	opCallTable = 0x11
	opSelect    = 0x1b
	opLocalGet  = 0x20
	opLocalSet  = 0x21
	opLocalTee  = 0x22
	opGlobalGet = 0x23
	opGlobalSet = 0x24
	opI32Const  = 0x41
	opI64Const  = 0x42
	opF32Const  = 0x43
	opF64Const  = 0x44
	opI32Eqz    = 0x45
	opI64Eqz    = 0x50
	opI32Add    = 0x6a
	opI64Add    = 0x7c
	opWrap      = 0xa7 // i32.wrap_i64
	opExtend    = 0xad // i64.extend_i32_u
	opPrefix    = 0xfc

	noResult = -0x40 // the type of a block that leaves nothing on the stack
)

// An instruction is an opcode with its immediates.
type instruction struct {
	op     byte
	raw    []byte // immediates that no rewrite reads, which come first
	n      int64  // a constant, an index, a depth, a block's type or a memory offset
	depths []int  // of a br_table, the default last
}

func isLoad(op byte) bool  { return op >= 0x28 && op <= 0x35 }
func isStore(op byte) bool { return op >= 0x36 && op <= 0x3e }
func opens(op byte) bool   { return op == opBlock || op == opLoop || op == opIf }

func hasSigned(op byte) bool { return opens(op) || op == opI32Const || op == opI64Const }

func hasUnsigned(op byte) bool {
	return op == opBr || op == opBrIf || op == opCall || op >= opLocalGet && op <= opGlobalSet || isLoad(op) || isStore(op)
}

// decode reads a function's instructions. It fails on one that Go is not known to emit.
func decode(r *reader) (code []instruction, ok bool) {
	for len(r.rest) > 0 {
		in := instruction{op: r.byte()}
		start := r.rest
		if !skipRaw(r, in.op) {
			return nil, false
		}
		in.raw = start[:len(start)-len(r.rest)]
		switch {
		case hasSigned(in.op):
			in.n = r.signed()
		case hasUnsigned(in.op):
			in.n = int64(r.unsigned())
		case in.op == opBrTable:
			for range r.unsigned() + 1 {
				in.depths = append(in.depths, r.unsigned())
			}
		}
		code = append(code, in)
	}
	return code, true
}

// skipRaw reads past an instruction's raw immediates, and reports whether the opcode is known.
func skipRaw(r *reader, op byte) bool {
	const memorySize, memoryGrow, memoryCopy, memoryFill, lastConversion, lastNumeric = 0x3f, 0x40, 10, 11, 7, 0xc4
	switch {
	case isLoad(op), isStore(op), op == memorySize, op == memoryGrow:
		r.unsigned()
	case op == opCallTable:
		r.unsigned()
		r.unsigned()
	case op == opF32Const:
		r.bytes(4)
	case op == opF64Const:
		r.bytes(8)
	case op == opPrefix:
		sub := r.unsigned()
		r.bytes(map[int]int{memoryCopy: 2, memoryFill: 1}[sub])
		return sub <= lastConversion || sub == memoryCopy || sub == memoryFill
	}
	return op <= 0x05 || op >= opEnd && op <= opCallTable || op == 0x1a || op == opSelect ||
		op >= opLocalGet && op <= opGlobalSet || op >= 0x28 && op <= lastNumeric
}

func encode(out []byte, code []instruction) []byte {
	for _, in := range code {
		out = append(append(out, in.op), in.raw...)
		switch {
		case hasSigned(in.op):
			out = appendSigned(out, in.n)
		case hasUnsigned(in.op):
			out = appendUnsigned(out, int(in.n))
		case in.op == opBrTable:
			out = appendUnsigned(out, len(in.depths)-1)
			for _, depth := range in.depths {
				out = appendUnsigned(out, depth)
			}
		}
	}
	return out
}

// operands is how many values an instruction takes, for those that only
// compute one value from them. ok is false for the rest.
func operands(op byte) (count int, ok bool) {
	switch {
	case op == opLocalGet, op == opGlobalGet, op >= opI32Const && op <= opF64Const:
		return 0, true
	case op == opLocalTee, isLoad(op), op == opI32Eqz, op == opI64Eqz, op >= opWrap && op <= 0xc4:
		return 1, true
	case op > opI32Eqz && op <= 0x66, op >= opI32Add && op <= 0x78, op >= opI64Add && op <= 0x8a: // comparisons and integer arithmetic
		return 2, true
	case op == opSelect:
		return 3, true
	}
	return 0, false
}
