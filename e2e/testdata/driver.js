// Takes the site, in a frame, through its main flow, and posts how that went.
const frame = document.querySelector("iframe");
const find = (selector) => frame.contentDocument?.querySelector(selector);
const grid = () => [...frame.contentDocument.querySelectorAll('[role="gridcell"]')].map((cell) => +cell.dataset.value).join("");
const { puzzle, solution } = document.body.dataset;

async function until(condition) {
  for (const start = Date.now(); !condition(); await new Promise((done) => setTimeout(done, 20))) {
    if (Date.now() - start > 60_000) throw new Error(`never true: ${condition}; the status is ${find("#status")?.textContent}`);
  }
}

const sees = (selector, text) => until(() => find(selector)?.textContent.includes(text));

async function solve() {
  find("#solve").click();
  await sees("#status", "Solved: exactly one");
  await until(() => grid() === solution);
}

async function flow() {
  await until(() => find("#board[style]"));
  find("#open-button").click();
  find("#open-menu textarea").value = puzzle;
  find("#open-menu .primary").click();
  await until(() => grid() === puzzle);
  await solve();
  find('[name="selector.setEncoding"][value="minimal"]').click();
  await sees("#families", "8,846 clauses");
  find("#clauses").scrollTop = 1e9;
  await sees("#clause-8846", "r9c8 and r9c9 are not both 9");
  find("#tab-steps").click();
  await sees("#step-number", "Step 0");
  find('[aria-label="Next conflict"]').click();
  await sees(".pane", "Backjump");

  await until(() => frame.contentWindow.navigator.serviceWorker.controller);
  await fetch("/offline", { method: "POST" });
  const old = frame.contentDocument;
  frame.contentWindow.location.reload();
  await until(() => frame.contentDocument !== old && find("#board[style]"));
  find("#tab-formula").click();
  await solve();
  return "ok";
}

flow().catch(String).then((outcome) => fetch("/outcome", { method: "POST", body: outcome }));
