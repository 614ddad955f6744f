// Runs the page's wasm as a worker. The first message brings the compiled
// module; from then on Go answers.
//
// The loader imports this file too. So a bad copy shows, and is replaced, when
// the page loads, and not when the first worker starts.
import "./wasm_exec.js";

/** @param {MessageEvent} first */
async function serve({ data: { module, lock } }) {
  const run = async () => {
    try {
      const go = new Go();
      await go.run(await WebAssembly.instantiate(/** @type {WebAssembly.Module} */ (module), go.importObject));
      postMessage({ died: "it ran out of memory or met a fault" });
    } catch (error) {
      postMessage({ died: String(error) });
    }
  };
  // A worker that the browser ends sends no word, but its lock comes free.
  let started = false;
  await navigator.locks?.request(lock, () => ((started = true), run())).catch(() => {});
  if (!started) await run();
}

if (!globalThis.document) addEventListener("message", serve, { once: true });

export const workerURL = import.meta.url;
