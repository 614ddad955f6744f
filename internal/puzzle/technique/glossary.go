package technique

const (
	aboutFin     = " Either a fin holds the digit or the fish does, so the digit goes where both would remove it."
	aboutSashimi = " One line has only a single place left inside the fish, but the digit still goes where both the fish and the fins would remove it."
)

// glossary has each technique's name, and two sentences about it.
var glossary = [...]struct{ name, about string }{
	LastCell:     {"last free cell", "A house has one blank cell. It takes the one digit that is missing."},
	HiddenSingle: {"hidden single", "A digit has one place left in a house. It goes there, whatever else that cell could hold."},
	NakedSingle:  {"naked single", "A cell has one candidate left. That is its digit."},

	AllowedDigits:    {"allowed digits", "A clue on a cell allows only some digits there. The others go."},
	NeighbourBounds:  {"neighbour bounds", "A dot, a line or a rule ties a cell's digit to its neighbour's. A candidate goes if no digit of the neighbour goes with it."},
	CageCombinations: {"cage combinations", "Only a few sets of different digits make a cage's sum. A candidate goes if it fits in none of them."},
	SumCombinations:  {"sum combinations", "A clue fixes what some cells add up to. A candidate goes if the other cells cannot make up the rest."},
	ClueOptions:      {"clue options", "A clue can be met in only so many ways. A candidate goes if it is in none of them."},
	RequiredDigit:    {"required digit", "Every way to meet a clue uses a certain digit. A cell that sees all its places there cannot hold it."},
	CommonConflict:   {"common conflict", "A cell must take one of its digits, and a digit one of its places in a house. A candidate that the rules set against all of them goes."},
	RuleOf45:         {"rule of 45", "Every house has the same total, 45 on a 9×9 grid. Set against the sums that lie in it, that gives a sum for the cells left over or sticking out."},

	LockedCandidates: {"locked candidates", "All the places for a digit in one house lie in a second house too. The digit then goes from the rest of the second."},
	NakedPair:        {"naked pair", "Two cells of a house have the same two candidates. They use both up, so no other cell of the house can have either."},
	HiddenPair:       {"hidden pair", "Two digits fit in only the same two cells of a house. They fill both, so those cells lose their other candidates."},
	NakedTriple:      {"naked triple", "Three cells of a house have only three candidates between them. They use all three up, so the rest of the house loses them."},
	HiddenTriple:     {"hidden triple", "Three digits fit in only three cells of a house. They fill all three, so those cells lose their other candidates."},
	NakedQuad:        {"naked quad", "Four cells of a house have only four candidates between them. They use all four up, so the rest of the house loses them."},
	HiddenQuad:       {"hidden quad", "Four digits fit in only four cells of a house. They fill all four, so those cells lose their other candidates."},

	XWing:            {"X-wing", "In two rows a digit fits only in the same two columns, or the other way round. The rows supply it to both columns, so it goes from the rest of them."},
	Swordfish:        {"swordfish", "In three rows a digit fits only in three columns, or the other way round. The rows supply it to all three, so it goes from the rest of them."},
	Jellyfish:        {"jellyfish", "In four rows a digit fits only in four columns, or the other way round. The rows supply it to all four, so it goes from the rest of them."},
	FinnedXWing:      {"finned X-wing", "A digit would make an X-wing but for a few extra places, the fins." + aboutFin},
	FinnedSwordfish:  {"finned swordfish", "A digit would make a swordfish but for a few extra places, the fins." + aboutFin},
	FinnedJellyfish:  {"finned jellyfish", "A digit would make a jellyfish but for a few extra places, the fins." + aboutFin},
	SashimiXWing:     {"sashimi X-wing", "This is a finned X-wing that lacks a corner." + aboutSashimi},
	SashimiSwordfish: {"sashimi swordfish", "This is a finned swordfish with a piece missing." + aboutSashimi},
	SashimiJellyfish: {"sashimi jellyfish", "This is a finned jellyfish with a piece missing." + aboutSashimi},

	Skyscraper:     {"skyscraper", "A digit has two places in each of two parallel lines, and one place of each lies level with the other. One of the two far ends holds the digit, so a cell that sees both cannot."},
	TwoStringKite:  {"two-string kite", "A digit has two places in a row and two in a column, and one of each share a box. One of the two far ends holds the digit, so a cell that sees both cannot."},
	TurbotFish:     {"turbot fish", "A digit has two places in each of two houses, and one place of each sees the other. One of the two far ends holds the digit, so a cell that sees both cannot."},
	EmptyRectangle: {"empty rectangle", "In a box, a digit fits only in one row and one column. With a line that has two places for it, that removes it where the box's other arm meets the far end."},
	XYWing:         {"XY-wing", "A cell with candidates x and y sees one with x and z, and one with y and z. One of those two is z, so a cell that sees both is not."},
	XYZWing:        {"XYZ-wing", "A cell with candidates x, y and z sees one with x and z, and one with y and z. One of the three is z, so a cell that sees them all is not."},
	WWing:          {"W-wing", "Two cells have the same candidates x and z, and if both were x some house would have no place for x. One of them is z, so a cell that sees both is not."},

	UniqueRectangle:    {"unique rectangle", "If four cells in two rows, two columns and two boxes held just two digits, those could swap and give a second solution. The puzzle has only one, so whatever would bring that about goes."},
	AvoidableRectangle: {"avoidable rectangle", "Digits that you placed, unlike givens, could swap round a rectangle in two boxes and give a second solution. The puzzle has only one, so whatever would complete the rectangle goes."},
	BUGPlusOne:         {"BUG+1", "If every blank had two candidates and every digit two places in each house, solutions would come in pairs. The puzzle has only one, so the single candidate that spoils this pattern is right."},

	SimpleColouring:  {"simple colouring", "Wherever a digit has two places in a house, give them opposite colours: one whole colour is right. A colour that sees itself is wrong, and so is a candidate that sees both colours."},
	XChain:           {"X-chain", "Houses with two places for one digit join up so that, if the first place is wrong, the last is right. A cell that sees both ends cannot hold the digit."},
	XYChain:          {"XY-chain", "Cells with two candidates join up so that, if the first is not z, the last is. A cell that sees both ends cannot be z."},
	AlternatingChain: {"alternating inference chain", "Strong links (one of the two is right) alternate with weak links (not both are). One end of the chain is then right, so a candidate in conflict with both ends goes."},
	GroupedChain:     {"grouped chain", "This is an alternating chain in which a digit's places where two houses cross count as one. One end is right, so a candidate in conflict with both ends goes."},
	ALSXZ:            {"ALS-XZ", "An almost locked set is some cells of a house with one candidate more than cells, so it can do without only one digit. If two such sets cannot both have x, one has z, and a cell that sees every z in both is not z."},
	ALSXYWing:        {"ALS-XY-wing", "This is an XY-wing whose cells are almost locked sets: cells of a house with one candidate more than cells. One of the outer sets has z, so a cell that sees every z in both is not z."},
	ALSChain:         {"ALS chain", "This is an alternating chain through almost locked sets: cells of a house with one candidate more than cells, which hold all their other digits once they lose one. One end is right, so a candidate in conflict with both ends goes."},

	Contradiction:       {"contradiction", "Assume a candidate, and place the singles that follow. If a cell then has no digit left, or a house no place for one, the candidate is wrong."},
	NestedContradiction: {"nested contradiction", "Assume a candidate, and where the singles run out, rule out others by assuming them in turn. If that ends in a contradiction too, the first candidate is wrong."},
	Solver:              {"solver", "The SAT solver has shown that every other digit fails in this cell. Its proof is too long to follow by hand."},
}
