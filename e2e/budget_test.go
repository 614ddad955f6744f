package e2e

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/memory"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"sudokusat/internal/testkit"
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
		await new Promise(done => { const {port1, port2} = new MessageChannel(); port1.onmessage = done; port2.postMessage(0) });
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
	measureLatency(p)
	measureMemory(p)
}

func measureLatency(p *tab) {
	report := func(what string, count int, act string) {
		times := eval[[]float64](p, fmt.Sprintf(`sample(%d, async i => { %s })`, count, act))
		slices.Sort(times)
		fmt.Printf("%-46s median %5.1f ms, 95%% %5.1f, worst %5.1f\n", what, times[count/2], times[count*95/100], times[count-1])
	}
	p.open("#p=" + testkit.Seventeen)
	p.sees(status, "Exactly")
	p.click("#cell-0")
	report("Keystroke on 9×9, to paint", 100, `key("7604"[i % 4])`)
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
	for _, run := range [][2]string{{"very-hard", "minimal"}, {"16x16", "extended"}, {"16x16", "minimal"}} {
		p.open(link(run[0], "&tab=steps&e="+run[1]))
		p.sees("#step-number", "Step 0")
		name := run[0] + ", " + run[1]
		report("Any step, "+name, 60, `const slider = $(".scrubber input");
			Object.assign(slider, {value: (i * 7919 + 13) % 101 / 100 * slider.max}).dispatchEvent(new Event("input", {bubbles: true}))`)
		report("Step back or forward, "+name, 60, `key(i < 30 ? "[" : "]", document.body)`)
		report("Next conflict, "+name, 40, `if (i === 0) key("Home", document.body); key("c", document.body)`)
	}
}

func measureMemory(p *tab) {
	p.open("#p=" + testkit.Gentle)
	p.click("#cell-4")
	for done := 0; done < 4000; {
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
