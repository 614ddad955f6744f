// Keeps one whole release for use offline. The builder puts its description in
// place of RELEASE, so this file changes whenever anything else does.

const release = RELEASE;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the site may share an origin, and so its caches.
const family = `sudokusat ${worker.registration.scope} `;
const cacheName = family + release.folder;

/** Caches every file, or fails and leaves the old release in charge. */
async function install() {
  const fetched = await Promise.all(Object.entries(release.files).map(async ([path, integrity]) => {
    const response = await fetch(path, { integrity, cache: integrity ? "default" : "reload" });
    const body = await response.blob();
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    // Hosts may rewrite HTML, so the page is checked by what it loads and not by a hash.
    if (path === "./" && !(await body.text()).includes(release.folder)) throw new Error("the page is another release's");
    const headers = [...response.headers].filter(([name]) => !/^(content-(encoding|length)|vary)$/.test(name));
    return { path, response: new Response(body, { headers }) };
  }));
  const cache = await caches.open(cacheName);
  await Promise.all(fetched.map(({ path, response }) => cache.put(path, response)));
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

/** @param {Request} request */
async function respond(request) {
  const address = request.url.replace(/[?#].*/, "").replace(/index\.html$/, "");
  const isPage = address === worker.registration.scope;
  if (isPage && release.live) {
    // Under the development server a reload shows the latest build.
    const fresh = await fetch(request).catch(() => undefined);
    if (fresh) return fresh;
  }
  const cached = (await caches.match(address, { cacheName })) ?? (isPage ? undefined : await caches.match(address));
  return cached ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});
worker.addEventListener("message", (event) => {
  if (event.data === "activate") event.waitUntil(takeOver(event.source).finally(() => worker.skipWaiting()));
  else if (!event.data.page.includes(release.folder)) event.source?.postMessage(release.live ? "" : "other release");
  else if (event.data.controlled) event.waitUntil(dropOldReleases());
});
