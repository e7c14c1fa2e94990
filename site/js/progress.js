// The line at the foot of the screen that shows what the page is waiting for.
import { say } from "./config.js";
import { all, one } from "./dom.js";

/** @typedef {{label: string, fraction?: number, cancel?: () => void}} Progress */

/** Shorter waits pass without a flicker. */
const TICK_MS = 250;

/** @type {Array<() => Progress>} */
const waits = [];
let timer = 0;
let ticks = 0;

function draw() {
  const box = one("#progress");
  const progress = waits.at(-1)?.();
  box.hidden = !progress;
  if (!progress) return;
  // A CSS animation would work at every frame, and slow the very thing that it waits for.
  ticks += 1;
  for (const moving of all("progress, [aria-busy] .drawing")) moving.style.setProperty("--step", String(ticks % 4));
  const [bar, cancel] = [one("progress", box), one("button", box)];
  one("span", box).textContent = progress.label;
  if (progress.fraction === undefined) bar.removeAttribute("value");
  else bar.setAttribute("value", String(progress.fraction));
  Object.assign(cancel, { hidden: !progress.cancel, textContent: say("cancel"), onclick: progress.cancel });
}

/**
 * @template T
 * @param {Promise<T>} work @param {() => Progress} describe Asked again at every tick.
 */
export async function showProgress(work, describe) {
  if (waits.push(describe) === 1) timer = setInterval(draw, TICK_MS);
  try {
    return await work;
  } finally {
    waits.splice(waits.indexOf(describe), 1);
    if (!waits.length) {
      clearInterval(timer);
      draw();
    }
  }
}
