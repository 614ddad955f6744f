// Starts the page: awaits the wasm, keeps what the visitor does meanwhile, and
// registers the service worker. Everything else happens in Go.
import "./wasm_exec.js";
import "./zoom.js";
import { compiled } from "./download.js";
import { patch } from "./patch.js";
import { watchReleases } from "./releases.js";
import { workerURL } from "./worker.js";

const go = new Go();

/** @type {{event: Event, text: string}[]} */
const early = [];
const loading = new AbortController();
for (const type of ["click", "keydown", "paste"]) {
  document.addEventListener(type, (event) => {
    const text = event instanceof ClipboardEvent ? (event.clipboardData?.getData("text") ?? "") : "";
    early.push({ event, text });
  }, { signal: loading.signal });
}

/** @returns {boolean} whether Go will replace the prerendered puzzle with another. */
function willRestore() {
  try {
    return location.hash.length > 1 || localStorage.getItem("sudokusat:last") !== null;
  } catch {
    return false; // storage is blocked
  }
}

/** @param {unknown} cause */
function fail(cause) {
  console.warn(cause);
  const banner = /** @type {HTMLElement} */ (document.getElementById("failure"));
  /** @type {HTMLElement} */ (banner.querySelector("code")).textContent = cause instanceof Error ? cause.message : String(cause);
  banner.querySelector("button")?.addEventListener("click", () => location.reload());
  banner.hidden = false;
}

async function start() {
  const module = await compiled;
  const instance = await WebAssembly.instantiate(module, go.importObject);
  loading.abort();
  Object.assign(globalThis, { sudokusat: { module, workerURL, early, patch, watchReleases } });
  await go.run(instance);
  throw new Error("the program stopped");
}

if (willRestore()) {
  document.getElementById("app")?.classList.add("restoring");
  for (const cell of document.querySelectorAll("[data-value]")) cell.setAttribute("data-value", "");
}
start().catch(fail);
// This comes last: it tells rescue.js that every module is whole.
/** @type {HTMLElement} */ (document.getElementById("unstarted")).hidden = true;
