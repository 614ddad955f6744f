// Starts the page: fetches the wasm, keeps what the visitor does meanwhile, and
// registers the service worker. Everything else happens in Go.
import "./wasm_exec.js";
import { patch } from "./patch.js";
import { watchReleases } from "./releases.js";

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
  const banner = /** @type {HTMLElement} */ (document.getElementById("failure"));
  /** @type {HTMLElement} */ (banner.querySelector("code")).textContent = String(cause);
  banner.querySelector("button")?.addEventListener("click", () => location.reload());
  banner.hidden = false;
}

async function start() {
  const response = await fetch(new URL("app.wasm", import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming needs the right media type, which not every static host sends.
  const module = await (response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer()));
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  loading.abort();
  const workerURL = new URL("worker.js", import.meta.url).href;
  Object.assign(globalThis, { sudokusat: { module, workerURL, early, patch, watchReleases } });
  await go.run(instance);
  throw new Error("the program stopped");
}

if (willRestore()) {
  document.getElementById("app")?.classList.add("restoring");
  for (const cell of document.querySelectorAll("[data-value]")) cell.setAttribute("data-value", "");
}
start().catch(fail);
