// Fetches and compiles the wasm. The page runs this ahead of its styles and its
// first layout, which on a slow phone would hold the download up for half a second.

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

// A bad copy, from the middle of an upload, would stay in the HTTP cache for a year.
export const compiled = compile("default").catch(() => compile("reload"));
compiled.catch(() => {}); // the loader reports it, once it runs
