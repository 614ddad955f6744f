// Makes the live DOM match freshly rendered HTML while keeping its nodes, so
// that focus, scroll positions and text selection survive.

const parser = document.createElement("template");

// Tells Go a moment later, since rendering from here could resize the element again.
const resizes = new ResizeObserver((entries) => {
  for (const { target } of entries) setTimeout(() => target.dispatchEvent(new Event("resized")));
});

/**
 * @param {Element} live the page's root
 * @param {string} html its next state
 */
export function patch(live, html) {
  parser.innerHTML = html;
  morph(live, /** @type {Element} */ (parser.content.firstElementChild));
  // The content security policy forbids style attributes, but not the style API.
  onChange(live, "data-style", (element, style) => (element.style.cssText = style));
  onChange(live, "data-top", (element, top) => {
    if (Math.abs(element.scrollTop - Number(top)) > 1) element.scrollTop = Number(top);
  });
  // A text area has no attribute for its value.
  onChange(live, "data-text-value", (element, text) => {
    if (element instanceof HTMLTextAreaElement && element.value !== text) element.value = text;
  });
  onChange(live, "data-resize", (element) => resizes.observe(element));
  const dialog = live.querySelector("dialog");
  if (dialog?.hasAttribute("data-open") === false) dialog.close();
  else if (dialog?.open === false) dialog.showModal();
}

/** @type {Record<string, WeakMap<Element, string>>} by attribute: the value last acted on */
const applied = {};

/**
 * Acts on each element whose attribute is new. Doing so needlessly would cost a layout.
 * @param {Element} root
 * @param {string} attribute
 * @param {(element: HTMLElement, value: string) => void} act
 */
function onChange(root, attribute, act) {
  const last = (applied[attribute] ??= new WeakMap());
  for (const element of root.querySelectorAll(`[${attribute}]`)) {
    const value = element.getAttribute(attribute) ?? "";
    if (last.get(element) !== value) act(/** @type {HTMLElement} */ (element), value);
    last.set(element, value);
  }
}

/**
 * @param {Node} live
 * @param {Node} next
 */
function morph(live, next) {
  if (!(live instanceof Element && next instanceof Element)) {
    if (live.nodeValue !== next.nodeValue) live.nodeValue = next.nodeValue;
    return;
  }
  if (next.hasAttribute("data-unchanged") || live.isEqualNode(next)) return;
  morphAttributes(live, next);
  morphChildren(live, next);
  // What the visitor has done to a control outranks its attributes, so set its properties too.
  if (live instanceof HTMLInputElement) {
    live.checked = live.defaultChecked;
    if (live.hasAttribute("value") && live.value !== live.defaultValue) live.value = live.defaultValue;
  } else if (live instanceof HTMLSelectElement) {
    for (const option of live.options) option.selected = option.defaultSelected;
  }
}

/**
 * @param {Element} live
 * @param {Element} next
 */
function morphAttributes(live, next) {
  for (const name of live.getAttributeNames()) {
    const ours = name === "open" || (name === "style" && next.hasAttribute("data-style"));
    if (!ours && !next.hasAttribute(name)) live.removeAttribute(name);
  }
  // Going through next.attributes would make a node of each.
  for (const name of next.getAttributeNames()) {
    const value = next.getAttribute(name) ?? "";
    if (live.getAttribute(name) !== value) live.setAttribute(name, value);
  }
}

/** @param {Node} node */
const idOf = (node) => (node instanceof Element ? node.id : "");

/**
 * Pairs children by id where they have one, and otherwise by position.
 * @param {Element} live
 * @param {Element} next
 */
function morphChildren(live, next) {
  const wanted = [...next.childNodes];
  const ids = new Set(wanted.map(idOf));
  const kept = new Set([...live.children].map(idOf));
  let cursor = live.firstChild;
  const drop = () => {
    const dropped = cursor;
    cursor = cursor?.nextSibling ?? null;
    dropped?.remove();
  };
  for (const child of wanted) {
    const id = idOf(child);
    while (cursor && idOf(cursor) && !ids.has(idOf(cursor))) drop();
    while (id && kept.has(id) && cursor && idOf(cursor) !== id) drop();
    if (cursor && idOf(cursor) === id && cursor.nodeName === child.nodeName) {
      morph(cursor, child);
      cursor = cursor.nextSibling;
    } else {
      live.insertBefore(child, cursor);
    }
  }
  while (cursor) drop();
}
