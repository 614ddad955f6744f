#!/bin/sh
# Measures the tables in docs/encodings.md, and writes them between its markers.
# Needs minisat, and the public sets in ../shared/data or $SUDOKUSAT_DATA.
set -eu
cd "$(dirname "$0")/.."
data=${SUDOKUSAT_DATA:-../shared/data}
doc=docs/encodings.md
if [ ! -d "$data/sets" ]; then
	echo "the public data sets are not in $data" >&2
	exit 2
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
go build -o "$work/sudokusat" ./cmd/sudokusat

# measure HEADING ARGUMENT… prints one section: the finding and its table.
measure() {
	echo "$1" >&2
	printf '\n### %s\n' "$1"
	shift
	# Status 1 is a time-out, which the finding mentions.
	"$work/sudokusat" bench --format markdown --budget 20s \
		--columns mean,spread,encoding,worst,conflicts,decisions,propagations,no-decision "$@" >"$work/report" || [ $? = 1 ]
	grep -v -e '^## ' -e '^- ' "$work/report" | sed '$d'
}

grep -v '^#' "$data/sets/sudoku17_49151.txt" | awk 'NR % 100 == 1' >"$work/sample.txt"
processor=$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo 2>/dev/null | head -n 1)
{
	measure "Project Euler's 50" --engine cdcl,rules,gophersat --solver minisat "$data/sets/p096_sudoku.txt"
	measure "top95" --engine cdcl,rules,gophersat --solver minisat "$data/sets/top95.txt"
	measure "All 17-clue puzzles" --encoding extended,compact,triad "$data/sets/sudoku17_49151.txt"
	measure "Every hundredth 17-clue puzzle" --engine cdcl,rules,gophersat --solver minisat "$work/sample.txt"
	measure "At-most-one forms, on top95" --engine cdcl --solver minisat --encoding extended --amo all "$data/sets/top95.txt"
	measure "16×16" --encoding extended,compact,triad --solver minisat "$data/sets/16x16_44.txt"
	printf '\nMeasured on %s with %s cores and %s, ending at a load average of %s.\n\n' "${processor:-$(uname -m)}" \
		"$(getconf _NPROCESSORS_ONLN)" "$(go env GOVERSION)" "$(uptime | awk '{ sub(",", "", $(NF-1)); print $(NF-1) }')"
} >"$work/tables"

awk -v tables="$work/tables" '
	/^<!-- end of measurements/ { inside = 0 }
	!inside { print }
	/^<!-- measurements/ { inside = 1; while ((getline line < tables) > 0) print line }
' "$doc" >"$work/doc"
cp "$work/doc" "$doc"
