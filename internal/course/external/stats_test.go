package external

import "testing"

const none = NotReported

// reports are laid out as each solver does.
var reports = map[string]Stats{
	"restarts : 2\nconflicts : 30 (1 /sec)\ndecisions : 41 (0.00 % random)\npropagations : 900\nMemory used : 11.00 MB\n": {41, 30, 900, 2, none, 11 << 20},
	"c --- [ statistics ] ---\nc conflicts: 3 1.5 per second\nc learned: 2 66 %\nc propagations: 70\n":                    {0, 3, 70, 0, 2, none},
	"c 4 conflicts\nc 9 decisions\nc 0.5 MB maximally allocated\n":                                                        {9, 4, none, none, none, 1 << 19},
	// CryptoMiniSat reports twice.
	`c restarts                 : 1           (9.00     confls per restart)
c blocked restarts         : 7           (0.00      per normal restart)
c units learnt             : 5           (1.70      % of conflicts)
c bins learnt              : 2           (0.68      % of conflicts)
c long learnt              : 280         (97.62     % of conflicts)
c restarts                 : 3           (98.00     confls per restart)
c decisions                : 527         (0.00      % random)
c propagations             : 22K         (5783K     props/s)
c decisions/conflicts      : 1.79
c conflicts                : 294
c Max Memory (rss) used    : 5980 kB
s SATISFIABLE
`: {527, 294, 22_000, 3, 287, 5980 << 10},
	"c propagations             : 31M         (4M     props/s)\n": {none, none, 31_000_000, none, none, none},
	// Z3, in a newer and an older form.
	`s SATISFIABLE
v -1 2
(:sat-conflicts           300
 :sat-decisions           460
 :sat-propagations-2ary   17000
 :sat-propagations-3ary   300
 :sat-propagations-nary   20
 :total-time              0.01)
`: {460, 300, 17_320, 0, none, none},
	"sat\n(:conflicts 8\n :max-memory 2.50\n :total-time 0.00\n :restarts 1)\n": {0, 8, 0, 1, none, 5 << 19},
	"conflicts : NaN\ndecisions : -1\nrestarts : 1e300\nMemory used : 1e17 MB":  {none, none, none, none, none, none},
}

func TestReadStats(t *testing.T) {
	for report, want := range reports {
		if got := readStats([]byte(report)); got != want {
			t.Errorf("%.50q: got %+v, want %+v", report, got, want)
		}
	}
}

func FuzzReadStats(f *testing.F) {
	for report := range reports {
		f.Add([]byte(report))
	}
	f.Fuzz(func(t *testing.T, report []byte) {
		if s := readStats(report); min(s.Decisions, s.Conflicts, s.Propagations, s.Restarts, s.Learned, s.Memory) < NotReported {
			t.Errorf("got %+v", s)
		}
	})
}
