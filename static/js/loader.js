// Starts the page: fetches the wasm, keeps what the visitor does meanwhile, and
// registers the service worker. Everything else happens in Go.
import "./wasm_exec.js";
import "./zoom.js";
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

/** @param {RequestCache} cache */
async function compile(cache) {
  const response = await fetch(new URL("app.wasm", import.meta.url), { cache });
  const type = response.headers.get("Content-Type");
  if (!response.ok) throw new Error(`the server answered ${response.status} for app.wasm`);
  try {
    // Streaming needs the right media type, which not every static host sends.
    return await (type === "application/wasm" ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer()));
  } catch (cause) {
    if (type?.startsWith("text/html")) throw new Error("the server sent a web page in place of app.wasm", { cause });
    throw new Error("app.wasm is incomplete, or this browser cannot run it", { cause });
  }
}

async function start() {
  // A bad copy, from the middle of an upload, would stay in the HTTP cache for a year.
  const module = await compile("default").catch(() => compile("reload"));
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
