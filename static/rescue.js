// Steps in when the page's modules or styles do not load. It is a classic
// script, which runs even from file://, and it lies outside the release's
// folder, so a bad copy of it is never cached for good.
"use strict";
{
  const root = document.documentElement;
  const retried = `sudokusat:retried ${location.pathname}`;

  /**
   * Fetches a file past the HTTP cache, which replaces the copy there.
   * @param {string} address
   * @returns {Promise<string>} what is wrong with the server's answer, if anything
   */
  const refetch = async (address) => {
    const name = address.replace(/.*\//, "");
    const wanted = name.endsWith(".css") ? "text/css" : "text/javascript";
    try {
      const response = await fetch(address, { cache: "reload" });
      await response.blob();
      const type = response.headers.get("Content-Type")?.split(";")[0] || "no media type";
      if (!response.ok) return `the server answered ${response.status} for ${name}. If the site is being uploaded, try again in a minute.`;
      if (!type.includes(wanted.replace("text/", ""))) return `the server sends ${name} as ${type}, which browsers refuse. It must send ${wanted}.`;
      return "";
    } catch {
      return `${name} could not be downloaded. Check the connection.`;
    }
  };

  /**
   * Notes whether the page is about to reload itself.
   * @param {boolean} wanted
   * @returns {boolean} whether it may: never twice in a row
   */
  const mayReload = (wanted) => {
    try {
      const may = wanted && !sessionStorage.getItem(retried);
      if (may) sessionStorage.setItem(retried, "yes");
      else sessionStorage.removeItem(retried);
      return may;
    } catch {
      return false; // storage is blocked
    }
  };

  /** @returns {Promise<string>} why the page is broken, once every file is fetched anew, or "" if the server seems right */
  const diagnose = async () => {
    if (location.protocol === "file:") {
      return "it was opened as a file, and browsers run it only from a web server. In its folder, " +
        "run “python3 -m http.server” and open http://localhost:8000/.";
    }
    const links = /** @type {NodeListOf<HTMLLinkElement>} */ (document.querySelectorAll("link[rel=modulepreload], link[rel=stylesheet]"));
    return (await Promise.all([...links].map((link) => refetch(link.href)))).find(Boolean) ?? "";
  };

  root.classList.add("starting"); // hides the notice, which is there for when no script runs
  // By this event every module has run or failed. The last lines of the loader and of the styles leave a mark.
  document.addEventListener("DOMContentLoaded", async () => {
    const notice = /** @type {HTMLElement} */ (document.getElementById("unstarted"));
    const whole = notice.hidden && getComputedStyle(root).getPropertyValue("--whole") !== "";
    const fault = whole ? "" : await diagnose();
    if (mayReload(!whole && !fault)) return location.reload();
    root.classList.remove("starting");
    if (whole) return;
    /** @type {HTMLElement} */ (notice.querySelector("span")).textContent =
      fault || "one of its files is incomplete, or this browser is too old to run it. If the site is being uploaded, try again in a minute.";
    const button = /** @type {HTMLElement} */ (notice.querySelector("button"));
    button.addEventListener("click", () => location.reload());
    button.hidden = location.protocol === "file:";
    notice.hidden = false;
  });
}
