//go:build !purego

#include "textflag.h"

// The twin of propagateGo, whose comment numbers the rules. A register holds
// a value of type boxes, and each macro is named after its Go function.
// Operands are in Go's order: VPANDN x, y, z sets z = x &^ y.

#define VECTOR(name, w0, w1, w2, w3) \
	DATA name<>+0(SB)/8, $w0  \
	DATA name<>+8(SB)/8, $w1  \
	DATA name<>+16(SB)/8, $w2 \
	DATA name<>+24(SB)/8, $w3 \
	GLOBL name<>(SB), RODATA|NOPTR, $32

VECTOR(full, 0x01ff01ff01ff, 0x01ff01ff01ff, 0x01ff01ff01ff, 0)
VECTOR(minusOne, -1, -1, -1, -1)

// Byte shuffles that turn each word's three lanes round.
VECTOR(nextBox, 0x0706010005040302, 0x0f0e09080d0c0b0a, 0x0706010005040302, 0x0f0e09080d0c0b0a)
VECTOR(previousBox, 0x0706030201000504, 0x0f0e0b0a09080d0c, 0x0706030201000504, 0x0f0e0b0a09080d0c)

// The two steps of a transposition: pair the lanes of neighbouring words, then gather the pairs.
VECTOR(pairLanes, 0x0b0a030209080100, 0x0f0e07060d0c0504, 0x0b0a030209080100, 0x0f0e07060d0c0504)
VECTOR(gatherPairs, 0x400000000, 0x500000001, 0x600000002, 0x700000003)

#define ZERO  Y15
#define WRONG Y14 // not zero after a contradiction
#define TEMP  Y13
#define TEMP2 Y12

#define CELL(i)       (32*i)(DI)
#define ROW(i)        (32*i)(SI)
#define COLUMN(i)     (96+32*i)(SI)
#define BOUND_ROW(i)  (32*i)(SP)
#define SUM_BEFORE    96(SP)

#define BUT_LOWEST(x, out) \
	VPADDW minusOne<>(SB), x, TEMP \
	VPAND  TEMP, x, out

#define LONE(x, out) \
	BUT_LOWEST(x, TEMP)       \
	VPCMPEQW ZERO, TEMP, TEMP \
	VPAND    TEMP, x, out

// Adds a cell to its two triads, and to their filled digits if it is filled.
#define GATHER(i, row, column, inRow, inColumn) \
	VMOVDQU CELL(i), TEMP2       \
	VPOR    TEMP2, row, row       \
	VPOR    TEMP2, column, column \
	LONE(TEMP2, TEMP2)            \
	VPOR    TEMP2, inRow, inRow   \
	VPOR    TEMP2, inColumn, inColumn

// The same for the first cell of both triads.
#define GATHER_FIRST(i, row, column, inRow, inColumn) \
	VMOVDQU CELL(i), row \
	VMOVDQA row, column  \
	LONE(row, inRow)     \
	VMOVDQA inRow, inColumn

#define UNCLAIMED(a, inB, inC) \
	VPOR   inB, inC, TEMP \
	VPANDN a, TEMP, a

#define ARRANGED(a, pb, pc, qb, qc) \
	VPAND pb, qc, TEMP      \
	VPAND pc, qb, TEMP2     \
	VPOR  TEMP, TEMP2, TEMP \
	VPAND TEMP, a, a

// Also notes a digit that is in none of the three.
#define BOUND(a, b, c, boundA, boundB, boundC) \
	VPOR   a, b, TEMP               \
	VPOR   c, TEMP, TEMP2           \
	VPXOR  full<>(SB), TEMP2, TEMP2 \
	VPOR   TEMP2, WRONG, WRONG      \
	VPAND  c, TEMP, TEMP            \
	VPAND  a, b, TEMP2              \
	VPOR   TEMP2, TEMP, TEMP        \
	VPANDN a, TEMP, boundA          \
	VPANDN b, TEMP, boundB          \
	VPANDN c, TEMP, boundC

// Where trigger has a digit, leaves x only those of bound. A second digit in trigger is wrong.
#define CONFINE(x, bound, trigger) \
	BUT_LOWEST(trigger, TEMP)    \
	VPOR     TEMP, WRONG, WRONG  \
	VPCMPEQW ZERO, trigger, TEMP \
	VPOR     bound, TEMP, TEMP   \
	VPAND    TEMP, x, x

#define CROWD(triad, bound) \
	BUT_LOWEST(bound, TEMP2) \
	BUT_LOWEST(TEMP2, TEMP2) \
	CONFINE(triad, bound, TEMP2)

// Takes the row's triad from Y0 and its bound digits from Y1. Keeps in Y10
// the least of the cells, which is 0 if one is empty.
#define FILL(i, column, boundColumn) \
	VPAND   CELL(i), Y0, Y2        \
	VPAND   column, Y2, Y2         \
	VPAND   boundColumn, Y1, TEMP2 \
	CONFINE(Y2, TEMP2, TEMP2)      \
	VMOVDQU Y2, CELL(i)            \
	VPMINUW Y2, Y10, Y10

#define FILL_ROW(row, left, middle, right) \
	VMOVDQU ROW(row), Y0       \
	VMOVDQU BOUND_ROW(row), Y1 \
	FILL(left, Y3, Y6)         \
	FILL(middle, Y4, Y7)       \
	FILL(right, Y5, Y8)

#define STORE_TRANSPOSED(x, i) \
	VPSHUFB pairLanes<>(SB), x, x \
	VPERMD  x, TEMP, x            \
	VMOVDQU x, COLUMN(i)

// func propagateAVX2(b *board, t *triads) bool
TEXT ·propagateAVX2(SB), NOSPLIT, $128-17
	MOVQ    b+0(FP), DI
	MOVQ    t+8(FP), SI
	VPXOR   ZERO, ZERO, ZERO
	VPXOR   WRONG, WRONG, WRONG
	VMOVDQU minusOne<>(SB), TEMP
	VMOVDQU TEMP, SUM_BEFORE

round:
	// Rule 1. The rows' triads go to Y0–Y2 and the columns' to Y3–Y5, their filled digits to Y6–Y11.
	GATHER_FIRST(0, Y0, Y3, Y6, Y9)
	GATHER_FIRST(4, Y1, Y4, Y7, Y10)
	GATHER_FIRST(8, Y2, Y5, Y8, Y11)
	GATHER(1, Y0, Y4, Y6, Y10)
	GATHER(2, Y0, Y5, Y6, Y11)
	GATHER(3, Y1, Y3, Y7, Y9)
	GATHER(5, Y1, Y5, Y7, Y11)
	GATHER(6, Y2, Y3, Y8, Y9)
	GATHER(7, Y2, Y4, Y8, Y10)
	UNCLAIMED(Y3, Y10, Y11)
	UNCLAIMED(Y4, Y9, Y11)
	UNCLAIMED(Y5, Y9, Y10)
	UNCLAIMED(Y0, Y7, Y8)
	UNCLAIMED(Y1, Y6, Y8)
	UNCLAIMED(Y2, Y6, Y7)

	// Rule 2 for the columns, whose other boxes are in the other words.
	VPERMQ $0b11001001, Y3, Y6
	VPERMQ $0b11001001, Y4, Y7
	VPERMQ $0b11001001, Y5, Y8
	VPERMQ $0b11010010, Y3, Y9
	VPERMQ $0b11010010, Y4, Y10
	VPERMQ $0b11010010, Y5, Y11
	ARRANGED(Y3, Y7, Y8, Y10, Y11)
	ARRANGED(Y4, Y6, Y8, Y9, Y11)
	ARRANGED(Y5, Y6, Y7, Y9, Y10)

	// Rule 2 for the rows, whose other boxes are in the other lanes.
	VPSHUFB nextBox<>(SB), Y0, Y6
	VPSHUFB nextBox<>(SB), Y1, Y7
	VPSHUFB nextBox<>(SB), Y2, Y8
	VPSHUFB previousBox<>(SB), Y0, Y9
	VPSHUFB previousBox<>(SB), Y1, Y10
	VPSHUFB previousBox<>(SB), Y2, Y11
	ARRANGED(Y0, Y7, Y8, Y10, Y11)
	ARRANGED(Y1, Y6, Y8, Y9, Y11)
	ARRANGED(Y2, Y6, Y7, Y9, Y10)

	// The triads' sum shrinks with any candidate that goes. If none has, the other rules have nothing to add.
	VPADDW  Y0, Y1, Y6
	VPADDW  Y3, Y4, Y7
	VPADDW  Y2, Y5, Y8
	VPADDW  Y6, Y7, Y6
	VPADDW  Y6, Y8, Y6
	VPXOR   SUM_BEFORE, Y6, TEMP
	VMOVDQU Y6, SUM_BEFORE
	VPTEST  TEMP, TEMP
	JZ      settled

	// Rule 3. The rows move to memory, and the columns' bound digits stay in Y6–Y8.
	BOUND(Y0, Y1, Y2, Y9, Y10, Y11)
	VMOVDQU Y9, BOUND_ROW(0)
	VMOVDQU Y10, BOUND_ROW(1)
	VMOVDQU Y11, BOUND_ROW(2)
	CROWD(Y0, Y9)
	CROWD(Y1, Y10)
	CROWD(Y2, Y11)
	VMOVDQU Y0, ROW(0)
	VMOVDQU Y1, ROW(1)
	VMOVDQU Y2, ROW(2)
	BOUND(Y3, Y4, Y5, Y6, Y7, Y8)
	CROWD(Y3, Y6)
	CROWD(Y4, Y7)
	CROWD(Y5, Y8)

	// Rule 4.
	VMOVDQU full<>(SB), Y10
	FILL_ROW(0, 0, 1, 2)
	FILL_ROW(1, 3, 4, 5)
	FILL_ROW(2, 6, 7, 8)

	VPCMPEQW ZERO, Y10, Y10
	VPOR     Y10, WRONG, Y10
	VPTEST   full<>(SB), Y10
	JZ       round
	VZEROUPPER
	MOVB $0, ret+16(FP)
	RET

settled: // so the rows in memory are up to date
	VMOVDQU gatherPairs<>(SB), TEMP
	STORE_TRANSPOSED(Y3, 0)
	STORE_TRANSPOSED(Y4, 1)
	STORE_TRANSPOSED(Y5, 2)
	VZEROUPPER
	MOVB $1, ret+16(FP)
	RET
