package e2e

import (
	"bytes"
	"compress/gzip"
	"flag"
	"fmt"
	"maps"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/memory"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"sudokusat/internal/testkit"
	"sudokusat/web/site"
)

var benchPage = flag.Bool("bench-page", false, "run the TestBudgets tests, which print the page's figures")

// probe runs ahead of the page and of each worker. It tells the size of their wasm memories, and times things.
const probe = `
const instantiate = WebAssembly.instantiate, channel = new BroadcastChannel("memory");
WebAssembly.instantiate = async (...args) => (globalThis.instance = await instantiate(...args));
globalThis.memories = {};
channel.onmessage = ({data}) => data ? memories[data[0]] = data[1] : channel.postMessage([self.name, instance.exports.mem.buffer.byteLength]);
globalThis.wasmMemory = async () => {
	channel.postMessage(null);
	await new Promise(done => setTimeout(done, 300));
	return Object.values(memories).reduce((a, b) => a + b, instance.exports.mem.buffer.byteLength);
};
globalThis.$ = selector => document.querySelector(selector);
globalThis.key = (key, target = document.activeElement) => target.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
globalThis.once = condition => new Promise(done => {
	const observer = new MutationObserver(() => condition() && done(observer.disconnect()));
	observer.observe(document.body, {subtree: true, childList: true, attributes: true, characterData: true});
	if (condition()) done(observer.disconnect());
});
// A sample starts with a frame, and ends once the frame that shows the result has been painted.
globalThis.sample = async (count, act) => {
	const times = [];
	for (let i = 0; i < count; i++) {
		await new Promise(done => setTimeout(() => requestAnimationFrame(done), 30));
		const start = performance.now();
		await act(i);
		await scheduler.postTask(() => {}, {priority: "user-blocking"}); // after this frame, and ahead of workers' replies
		times.push(performance.now() - start);
	}
	return times;
};
`

// TestBudgets is the browser's part of `make bench`. It prints figures and judges none: that needs a quiet machine.
func TestBudgets(t *testing.T) {
	if !*benchPage {
		t.Skip("run by make bench")
	}
	probed := maps.Clone(files(t))
	for name, content := range probed {
		if strings.HasSuffix(name, "/worker.js") {
			probed[name] = append([]byte(probe), content...)
		}
	}
	probed["sw.js"] = nil // it would refuse the changed worker
	p := newTab(browser(t), t, serve(t, probed).URL+"/", chromedp.WithNewBrowserContext())
	p.beforeLoad(probe)
	fmt.Printf("Download, gzipped: %.3f MB\n", float64(files(t).GzippedSize())/1e6)
	for range 3 {
		t.Run("first visit", measureFirstVisit) // a tab that is slowed down must be closed before anything else is timed
	}
	measureLatency(p)
	measureLongTasks(p)
	measureHints(p)
	measureMemory(p)
}

func measureLatency(p *tab) {
	report := func(what string, count int, act string) {
		printTimes(what, eval[[]float64](p, fmt.Sprintf(`sample(%d, async i => { %s })`, count, act)))
	}
	p.open("#p=" + testkit.Seventeen)
	p.sees(status, "Exactly")
	p.click("#cell-0")
	report("Keystroke on 9×9, to paint", 99, `key("7604"[i % 4])`)
	report("Keystroke on 9×9, to its formula", 100, `const was = $("#formula-size").textContent; key("70"[i % 2]); await once(() => $("#formula-size").textContent !== was)`)
	report("Keystroke on 9×9, to its verdict", 100, `key("7604"[i % 4]); await once(() => !$("#status.pending"))`)
	for _, difficulty := range []string{"medium", "hard", "expert"} {
		p.click("New")
		p.choose("Difficulty", difficulty)
		p.click("Generate")
		p.sees("#notices", difficulty)
		report("Generating a 9×9, "+difficulty, 40, `$("#new-button").click();
			Object.assign($('[name="puzzles.setSeed"]'), {value: i}).dispatchEvent(new Event("input", {bubbles: true}));
			$("#new-menu .primary").click();
			await once(() => $("#notice").textContent.includes("seed " + i + "."))`)
	}
	reportSteps := func(name string) {
		report("Any step, "+name, 60, `const slider = $(".scrubber input");
			Object.assign(slider, {value: (i * 7919 + 13) % 101 / 100 * slider.max}).dispatchEvent(new Event("input", {bubbles: true}))`)
		report("Step back or forward, "+name, 60, `key(i < 30 ? "[" : "]", document.body)`)
		report("Next conflict, "+name, 40, `if (i === 0) key("Home", document.body); key("c", document.body)`)
	}
	for _, run := range [][2]string{{"very-hard", "minimal"}, {"16x16", "extended"}, {"16x16", "minimal"}} {
		p.open(link(run[0], "&tab=steps&e="+run[1]))
		p.sees("#step-number", "Step 0")
		reportSteps(run[0] + ", " + run[1])
	}
	p.open("#tab=steps")
	p.sees("#step-number", "Step 0")
	eval[bool](p, `!!(globalThis.large = (() => {
		let seed = 1;
		const literal = () => (seed = seed * 48271 % 2147483647, (1 + (seed >> 1) % 23500) * (seed & 1 ? 1 : -1));
		return "p cnf 23500 100000\n" + Array.from({length: 100000}, () => [literal(), literal(), literal(), 0].join(" ")).join("\n");
	})())`)
	report("First step of 100,000 clauses of 3-SAT", 5, `const clipboardData = new DataTransfer();
		clipboardData.setData("text", large);
		document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
		await once(() => $("#step-text")?.textContent.includes("100,000"))`)
	p.has(0, "#recording")
	reportSteps("100,000 clauses")
}

// measureFirstVisit times a visit from a slow phone, to a host that gzips.
func measureFirstVisit(t *testing.T) {
	zipped := site.Files{}
	for name, content := range files(t) {
		var packed bytes.Buffer
		w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
		_, _ = w.Write(content) // to memory
		w.Close()
		zipped[name] = packed.Bytes()
	}
	host := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		zipped.ServeHTTP(w, r)
	}))
	p := newTab(browser(t), t, host.URL+"/", chromedp.WithNewBrowserContext())
	p.resize(390, 664)
	call(p, cdp.Command[map[string]any, cdp.Empty]{Method: "Network.emulateNetworkConditions"},
		map[string]any{"offline": false, "latency": 60, "downloadThroughput": 9e6 / 8, "uploadThroughput": 1.5e6 / 8})
	call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 4})
	p.beforeLoad(probe + `addEventListener("DOMContentLoaded", () => globalThis.moments = Promise.all(
			["#board[style]", "#status.good"].map(sign => once(() => $(sign)).then(() => performance.now()))))`)
	p.open("")
	at := eval[[]float64](p, `moments.then(times => [performance.getEntriesByName("first-contentful-paint")[0].startTime, ...times])`)
	fmt.Printf("First visit at 9 Mbit/s, CPU slowed 4×: painted at %.0f ms, answering at %.0f, verdict at %.0f\n", at[0], at[1], at[2])
}

// measureLongTasks gives the longest time for which the page does not answer, on each size of empty grid.
func measureLongTasks(p *tab) {
	p.open("#p=" + testkit.Easy)
	eval[bool](p, `!new PerformanceObserver(list => list.getEntries().forEach(task => longest = Math.max(longest, task.duration))).observe({type: "longtask"})`)
	longest := func(act func()) float64 {
		eval[int](p, "globalThis.longest = 0")
		act()
		p.has(1, "#families")
		return eval[float64](p, `new Promise(done => setTimeout(() => done(longest), 500))`)
	}
	for _, box := range []string{"4x4", "5x5", "6x6", "7x7", "8x8"} {
		opening := longest(func() { p.choose("Grid size", box) })
		typing := longest(func() { p.click("#cell-1"); p.press("7") })
		fmt.Printf("Longest task with boxes of %s (0 is under 50): %.0f ms to open, %.0f to select a cell and type\n", box, opening, typing)
	}
}

func measureMemory(p *tab) {
	p.open("#p=" + testkit.Gentle)
	p.click("#cell-4")
	for done := 0; done < 3000; {
		eval[bool](p, `(async () => {
			for (let i = 0; i < 1000; i++) {
				key("20"[i % 2], $("#cell-4"));
				$("#solve").click();
				await once(() => $("#status").textContent.startsWith("Solved: exactly"));
			}
			return true;
		})()`)
		done += 1000
		call(p, heapprofiler.CollectGarbage, cdp.Empty{})
		fmt.Printf("After %4d edits and solves: wasm memory %.0f MB, script heap %.1f MB, %d DOM nodes\n", done,
			eval[float64](p, "wasmMemory()")/1e6, call(p, runtime.GetHeapUsage, cdp.Empty{}).UsedSize/1e6, call(p, memory.GetDOMCounters, cdp.Empty{}).Nodes)
	}
}
