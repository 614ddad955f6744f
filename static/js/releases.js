// The page's side of the service worker: install it, and offer a new release.

/**
 * @param {(apply: () => void) => void} offer called when a newer release is
 *   cached whole; apply switches to it and reloads
 */
export async function watchReleases(offer) {
  const workers = navigator.serviceWorker;
  /** @type {ServiceWorkerRegistration} */
  let registration;
  try {
    registration = await workers.register("sw.js");
  } catch {
    return; // no secure context, or storage is blocked: the page works, though only online
  }
  const apply = () => {
    if (!registration.waiting) return location.reload(); // another tab has switched already
    workers.addEventListener("controllerchange", () => location.reload());
    // Should the old worker linger, it serves the new page from now on. A reload at once would only keep it busy.
    workers.addEventListener("message", ({ data }) => data === "switched" && setTimeout(() => location.reload(), 500));
    registration.waiting.postMessage("activate");
  };
  // The worker's answer says whether it holds another release than this page's.
  /** @param {ServiceWorker | null} worker */
  const greet = (worker) => worker?.postMessage({ page: import.meta.url, controlled: worker === workers.controller });
  workers.addEventListener("message", ({ data }) => data === "other release" && offer(apply));
  workers.startMessages();
  const watch = () => {
    const worker = registration.installing;
    worker?.addEventListener("statechange", () => worker.state === "installed" && greet(worker));
  };
  registration.addEventListener("updatefound", watch);
  watch();
  greet(registration.waiting ?? workers.controller);
  // An installed app may stay open for weeks. Offline the check fails, which is fine.
  document.addEventListener("visibilitychange", () => registration.update().catch(() => {}));
}
