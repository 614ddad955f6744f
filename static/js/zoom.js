// Zooms and pans the page's .zoomable box: by wheel, by dragging, by the keys
// + - 0, and by buttons with a data-zoom attribute. It sets the box's --zoom and
// scrolls it. That is no state of the page, and has to follow the hand at once.

/** @type {Record<string, number>} */
const factors = { in: 1.4, "+": 1.4, "=": 1.4, out: 1 / 1.4, "-": 1 / 1.4, fit: 0, 0: 0 };
const mostZoom = 40;

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null} the nearest match around the event's target
 */
const around = (event, selector) => (event.target instanceof Element ? event.target.closest(selector) : null);

/**
 * @param {number | undefined} factor
 * @param {MouseEvent} [at] the point that stays in place; by default the middle
 */
function zoom(factor, at) {
  const box = /** @type {HTMLElement | null} */ (document.querySelector(".zoomable"));
  if (!box?.firstElementChild || factor === undefined) return;
  const frame = box.getBoundingClientRect();
  const x = at?.clientX ?? frame.x + frame.width / 2;
  const y = at?.clientY ?? frame.y + frame.height / 2;
  const before = box.firstElementChild.getBoundingClientRect();
  const scale = Number(box.style.getPropertyValue("--zoom") || 1) * factor;
  box.style.setProperty("--zoom", String(Math.max(1, Math.min(scale, mostZoom))));
  const after = box.firstElementChild.getBoundingClientRect();
  const growth = after.width / before.width;
  box.scrollBy(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
}

addEventListener("click", (event) => zoom(factors[around(event, "[data-zoom]")?.dataset.zoom ?? ""]));
addEventListener("keydown", (event) => event.ctrlKey || event.metaKey || zoom(factors[event.key]));

/** @param {WheelEvent} event */
function turnWheel(event) {
  if (Math.abs(event.deltaX) > Math.abs(event.deltaY) || event.shiftKey) return; // sideways, it pans
  event.preventDefault();
  zoom(Math.exp(-Math.max(-30, Math.min(event.deltaY * (event.deltaMode ? 30 : 1), 30)) / 120), event);
}

addEventListener("pointermove", (event) => {
  const box = around(event, ".zoomable");
  // On the window, a listener that may prevent scrolling would slow all scrolling down.
  box?.addEventListener("wheel", turnWheel, { passive: false });
  if (!box || event.pointerType === "touch" || event.buttons !== 1) return; // a finger scrolls by itself
  if (Math.hypot(event.movementX, event.movementY) > 2) box.setPointerCapture(event.pointerId); // so that the drag ends in no click on a node
  box.scrollBy(-event.movementX, -event.movementY);
});
