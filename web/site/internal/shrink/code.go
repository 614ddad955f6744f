package shrink

import "slices"

func rewriteCode(section []byte) []byte {
	r := reader{section}
	count := r.unsigned()
	out := appendUnsigned(nil, count)
	for range count {
		out = appendVector(out, rewriteFunction(r.vector()))
	}
	return out
}

func rewriteFunction(body []byte) []byte {
	r := reader{body}
	for range r.unsigned() { // the runs of locals: a count and a type
		r.unsigned()
		r.byte()
	}
	locals := slices.Clone(body[:len(body)-len(r.rest)])
	code, ok := decode(&r)
	if !ok {
		return body
	}
	return encode(locals, jumpDirectly(narrowAddresses(returnInPlace(code))))
}

// endsWith reports whether the last instructions have these opcodes.
func endsWith(code []instruction, ops ...byte) bool {
	return len(code) >= len(ops) && slices.EqualFunc(code[len(code)-len(ops):], ops, func(in instruction, op byte) bool { return in.op == op })
}

// returnInPlace rewrites the test that follows every call. Where a goroutine
// is being switched out, Go branches to a "return 1" at the function's end, by
// a depth that differs each time. Returning on the spot is always the same
// bytes, which compress to almost nothing.
func returnInPlace(code []instruction) []instruction {
	if !endsWith(code, opEnd, opI32Const, opEnd) {
		return code
	}
	result := code[len(code)-2]
	// The block that ends just before the result is the last to be opened at the top level.
	start, depth := 0, 0
	for i, in := range code {
		if opens(in.op) && depth == 0 {
			start = i
		}
		depth += nesting(in.op)
	}
	if code[start].op != opBlock || code[start].n != noResult {
		return code
	}
	out := slices.Clone(code[:start])
	depth = 0
	for _, in := range code[start:] {
		if depth += nesting(in.op); in.op == opBrIf && int(in.n) == depth-1 {
			out = append(out, instruction{op: opIf, n: noResult}, result, instruction{op: opReturn}, instruction{op: opEnd})
		} else {
			out = append(out, in)
		}
	}
	return out
}

func nesting(op byte) int {
	switch {
	case opens(op):
		return 1
	case op == opEnd:
		return -1
	}
	return 0
}

// maxOffset bounds the constants that move into a memory access. They are
// positions in a stack frame, so the sum cannot wrap around.
const maxOffset = 1 << 20

// narrowAddresses drops trips through 64 bits. Go widens the stack pointer,
// adds to it and narrows it again, where an access's own offset would do.
func narrowAddresses(code []instruction) []instruction {
	var out []instruction
	for i := range code {
		out = append(out, code[i])
		last := len(out) - 1
		switch {
		case endsWith(out, opExtend, opI64Const, opI64Add, opWrap) && out[last-2].n >= 0 && out[last-2].n < maxOffset:
			offset := out[last-2].n
			out = out[:last-3]
			if access := accessOf(code[i+1:]); access != nil && endsWith(out, opLocalGet) {
				access.n += offset
			} else {
				out = append(out, instruction{op: opI32Const, n: offset}, instruction{op: opI32Add})
			}
		case endsWith(out, opExtend, opWrap):
			out = out[:last-1]
		case endsWith(out, opExtend, opI64Eqz):
			out = append(out[:last-1], instruction{op: opI32Eqz})
		case endsWith(out, opI32Eqz, opI32Eqz, opIf):
			out = append(out[:last-2], out[last])
		}
	}
	return out
}

// accessOf returns the load or store that takes the top of the stack as its
// address, if nothing but plain arithmetic comes before it.
func accessOf(code []instruction) *instruction {
	above := 0 // values on top of the address
	for i, in := range code {
		if isLoad(in.op) && above == 0 || isStore(in.op) && above == 1 {
			return &code[i]
		}
		count, ok := operands(in.op)
		if !ok || count > above {
			break
		}
		above += 1 - count
	}
	return nil
}

// jumpDirectly shortens forward jumps. A Go function is a loop that begins
// with a br_table on local 0, and every jump sets that local and goes round
// the loop. Where the table's target is still an enclosing block, branching to
// it does the same, and lets the browser's compiler see the way.
func jumpDirectly(code []instruction) []instruction {
	if !dispatchesOnly(code) {
		return code
	}
	var out []instruction
	var open, targets []int // blocks, by the position of their start
	loop := -1
	for i, in := range code {
		last := len(out) - 1
		switch {
		case opens(in.op):
			open = append(open, i)
		case in.op == opEnd && len(open) > 0:
			open = open[:len(open)-1]
			if endsWith(out, opIf, opBr) && out[last].n > 0 { // if … br … end is br_if
				out = append(out[:last-1], instruction{op: opBrIf, n: out[last].n - 1})
				continue
			}
		case in.op == opBrTable && loop < 0 && endsWith(out, opBlock, opLocalGet) && out[last].n == 0:
			// Between the loop and its table there must be nothing but blocks.
			for loop = i - 2; loop > 0 && code[loop].op == opBlock; {
				loop--
			}
			for _, depth := range in.depths {
				targets = append(targets, open[len(open)-1-depth])
			}
		case in.op == opBr && loop >= 0 && code[loop].op == opLoop && int(in.n) < len(open) && open[len(open)-1-int(in.n)] == loop &&
			endsWith(out, opI32Const, opLocalSet) && out[last].n == 0:
			target := targets[min(int(uint32(out[last-1].n)), len(targets)-1)]
			if at := slices.Index(open, target); at >= 0 && target != loop {
				out, in.n = out[:last-1], int64(len(open)-1-at)
			}
		}
		out = append(out, in)
	}
	return out
}

// dispatchesOnly reports whether local 0 is read just once, and every branch
// to a loop sets it first, so that skipping a write to it changes nothing.
func dispatchesOnly(code []instruction) bool {
	reads := 0
	var open []byte
	for i, in := range code {
		switch {
		case opens(in.op):
			open = append(open, in.op)
		case in.op == opEnd && len(open) > 0:
			open = open[:len(open)-1]
		case in.op == opLocalGet && in.n == 0:
			reads++
		case (in.op == opBr || in.op == opBrIf) && int(in.n) < len(open) && open[len(open)-1-int(in.n)] == opLoop:
			if before := code[i-1]; before.op != opLocalSet || before.n != 0 {
				return false
			}
		}
	}
	return reads == 1
}
