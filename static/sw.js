// Keeps one whole release for use offline. The builder puts its description in
// place of RELEASE, so this file changes whenever anything else does.

const release = RELEASE;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the site may share an origin, and so its caches.
const family = `sudokusat ${worker.registration.scope} `;
const cacheName = family + release.folder;

/**
 * Fetches one of the release's files, and fails unless it is the right one.
 * @param {string} path
 * @param {RequestCache} cache
 */
async function fetchChecked(path, cache) {
  const response = await fetch(path, { integrity: release.files[path], cache });
  const body = await response.blob();
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  const needed = path.endsWith(".js") ? "javascript" : path.endsWith(".css") ? "css" : "";
  if (!body.type.includes(needed)) throw new Error(`${path}: ${body.type}`);
  // Hosts may rewrite HTML, so the page is checked by what it loads and not by a hash.
  if (path === "./" && !(await body.text()).includes(release.folder)) throw new Error("the page is another release's");
  const headers = [...response.headers].filter(([name]) => !/^(content-(encoding|length)|vary)$/.test(name));
  return new Response(body, { headers });
}

/**
 * The HTTP cache may hold a bad copy from the middle of an upload, so it is trusted only where a hash agrees.
 * @param {string} path
 */
function download(path) {
  const fresh = () => fetchChecked(path, "reload");
  return release.files[path] ? fetchChecked(path, "default").catch(fresh) : fresh();
}

/** @returns {Promise<string[]>} the files that are not cached yet, or that the browser has evicted */
async function missing() {
  const paths = Object.keys(release.files);
  const cached = await Promise.all(paths.map((path) => caches.match(path, { cacheName })));
  return paths.filter((_, i) => !cached[i]);
}

/** Caches every missing file, or fails and caches none. */
async function fill() {
  const paths = await missing();
  const responses = await Promise.all(paths.map(download));
  const cache = await caches.open(cacheName);
  await Promise.all(paths.map((path, i) => cache.put(path, responses[i])));
}

/** If this fails, the old release stays in charge. */
async function install() {
  await fill();
  if (release.live) await worker.skipWaiting();
}

/** @returns {Promise<string[]>} the caches of the releases before this one */
async function oldReleases() {
  const names = (await caches.keys()).filter((name) => name.startsWith(family));
  return names.slice(0, Math.max(0, names.indexOf(cacheName)));
}

/**
 * Makes this the release that a reload shows. A browser may leave the old
 * worker in charge for minutes yet, so that one gets this release's page.
 * @param {ExtendableMessageEvent["source"]} asker
 */
async function takeOver(asker) {
  const page = await caches.match("./", { cacheName });
  if (page) for (const name of await oldReleases()) await (await caches.open(name)).put("./", page.clone());
  asker?.postMessage("switched");
}

/** Drops the old releases, unless another tab may still run on one. */
async function dropOldReleases() {
  if ((await worker.clients.matchAll({ includeUncontrolled: true })).length > 1) return;
  await Promise.all((await oldReleases()).map((name) => caches.delete(name)));
}

/** @param {FetchEvent} event */
async function respond(event) {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "").replace(/index\.html$/, "");
  const cached = async () => (await caches.match(address, { cacheName })) ?? caches.match(address);
  if (address !== worker.registration.scope) return (await cached()) ?? fetch(request);
  const evicted = (await missing()).length > 0;
  if (evicted) event.waitUntil(fill().catch(() => {})); // offline, or the host has moved on; the next visit tries again
  // The host may no longer have what the cached page lacks. And under the development server a reload shows the latest build.
  const fresh = evicted || release.live ? await fetch(request).catch(() => undefined) : undefined;
  if (fresh?.ok) return fresh;
  return (await cached()) ?? fresh ?? fetch(request);
}

/**
 * Tells a page of another release that this one is on offer, once it is whole.
 * @param {ExtendableMessageEvent["source"]} asker
 */
async function offer(asker) {
  await fill();
  asker?.postMessage("other release");
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event));
});
worker.addEventListener("message", (event) => {
  if (event.data === "activate") event.waitUntil(takeOver(event.source).finally(() => worker.skipWaiting()));
  else if (!event.data.page.includes(release.folder)) event.waitUntil(release.live ? Promise.resolve() : offer(event.source).catch(() => {}));
  else if (event.data.controlled) event.waitUntil(dropOldReleases());
  // This release's page came from the host, past an old worker that could not serve it.
  else event.waitUntil(takeOver(null).finally(() => worker.skipWaiting()));
});
