// Small helpers for the document. Strings given to them are always text, never markup.
import { say } from "./config.js";

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} name
 * @param {Partial<HTMLElementTagNameMap[K]>} [properties]
 * @param {...Child} children
 */
export function element(name, properties = {}, ...children) {
  const made = document.createElement(name);
  Object.assign(made, properties);
  for (const child of children) if (child) made.append(child);
  return made;
}

/** @param {string} label @param {() => unknown} onclick */
export const button = (label, onclick) => element("button", { type: "button", onclick }, label);

/** @param {string} selector @param {ParentNode} [within] @returns {HTMLElement[]} */
export const all = (selector, within = document) => [
  .../** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll(selector)),
];

/** @param {string} selector @param {ParentNode} [within] @returns {HTMLElement} */
export function one(selector, within = document) {
  const found = within.querySelector(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return /** @type {HTMLElement} */ (found);
}

/** An outdated result stays no longer than the eye needs to notice it, which spares a flicker at each key. */
const BLINK_MS = 120;
let blink = 0;

/** @param {"loading" | "working" | "done" | "invalid"} state */
export function setState(state) {
  const main = one("main");
  main.dataset.state = state;
  if (state === "done" || state === "invalid") markCurrent();
  else blink ||= setTimeout(() => main.toggleAttribute("data-outdated", true), BLINK_MS);
}

/** Keeps what is shown in view: it belongs to the inputs, though more may be coming. */
export function markCurrent() {
  clearTimeout(blink);
  blink = 0;
  one("main").removeAttribute("data-outdated");
}

/**
 * Handles clicks on any element with this `data-action`, until the signal aborts.
 * @param {string} action
 * @param {(target: HTMLElement, event: Event) => unknown} handle
 * @param {AbortSignal} [signal]
 */
export function onAction(action, handle, signal) {
  /** @param {Event} event */
  const listener = (event) => {
    const target = event.target instanceof Element && event.target.closest(`[data-action="${action}"]`);
    if (target instanceof HTMLElement) handle(target, event);
  };
  document.addEventListener("click", listener, { signal });
}

/**
 * Puts in HTML that Python wrote, keeping the focus on the element with the same `data-key`.
 * @param {HTMLElement} target @param {string} html
 */
export function setHtml(target, html) {
  const focused = document.activeElement;
  const key = focused instanceof HTMLElement && target.contains(focused) && focused.dataset.key;
  target.innerHTML = html;
  if (key) all(`[data-key="${key}"]`, target)[0]?.focus({ preventScroll: true });
  afterPaint(() => setTimeout(markScrollers));
}

/** @param {() => void} work */
export const afterPaint = (work) => requestAnimationFrame(() => setTimeout(work));

/** Lets the keyboard reach whatever scrolls sideways in its own box. */
export function markScrollers() {
  const overflowing = all(".working, .scrolls").filter((box) => box.scrollWidth > box.clientWidth);
  for (const box of overflowing) box.tabIndex = 0;
}

/** @param {string} title @param {...Child} children */
export function dialog(title, ...children) {
  const close = button(say("close"), () => box.close());
  const heading = element("div", { className: "title" }, element("h2", {}, title), close);
  const box = element("dialog", { ariaLabel: title, onclose: () => box.remove() }, heading, ...children);
  document.body.append(box);
  box.showModal();
  return box;
}

/**
 * A message at the foot of the screen. It replaces the last one on the same topic.
 * @param {string} topic @param {string} text @param {...HTMLElement} buttons
 */
export function notice(topic, text, ...buttons) {
  all(`[data-notice="${topic}"]`)[0]?.remove();
  const close = button(say("close"), () => line.remove());
  const line = element("p", {}, element("span", { dir: "auto" }, text), ...buttons, close);
  line.dataset.notice = topic;
  one("#notices").append(line);
  return line;
}

/** @param {string} name @param {Blob} content */
export function saveFile(name, content) {
  // Such a browser drops the download without a word.
  if (document.documentElement.dataset.inApp) notice("file", say("file.in_app"));
  const href = URL.createObjectURL(content);
  element("a", { href, download: name.replace(/[\\/:*?"<>|]/g, "-") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The date on this device, as 2026-12-31. */
export function today() {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()]
    .map((part) => String(part).padStart(2, "0"))
    .join("-");
}
