// Keeps the snapshot of a started Python on the device, with the unzipped packs. worker/snapshot.js makes it.
import { CACHE, config } from "./config.js";
import { recall, remember } from "./store.js";
import { Thread } from "./thread.js";

const SHELF = `${CACHE} snapshot`;
const PACKS = ["wasm", "core", "numpy", "app", "charts"];
const PARTS = [...PACKS, "memory"];
const [RESTORE_MS, MAKE_MS] = [20_000, 90_000];
/** Several times its size, so that it never crowds out the offline copy or a saved design. */
const ROOM_BYTES = 250e6;
/** A device on which it keeps failing stops trying until the next release. */
const MOST_TRIES = 3;
/** A second Python runs while it is made, which a phone with less memory than this may not survive. */
const LEAST_GIGABYTES = 2;

/** How many were begun since one last worked. */
function tries() {
  const [build, count] = recall("snapshot").split(" ");
  return build === config.build ? Number(count) : 0;
}

/** @param {number} count */
const noteTries = (count) => remember("snapshot", `${config.build} ${count}`);

/** The build's hash covers every file of the release, so another's snapshot is never found. @param {string} part */
const address = (part) => `snapshot/${config.build}/${part}`;

/** @param {string} part */
async function stored(part) {
  try {
    return await caches.match(address(part), { cacheName: SHELF });
  } catch {
    return undefined;
  }
}

export const discardSnapshot = () => caches.delete(SHELF).catch(() => undefined);

/** Finds damage, at a fraction of a hash's cost. @param {Uint8Array} bytes */
function checksum(bytes) {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let sum = bytes.length;
  for (let at = 0; at < words.length; at++) sum = Math.imul((sum << 5) | (sum >>> 27), 0x9e3779b1) ^ words[at];
  return bytes.subarray(4 * words.length).reduce((total, byte) => Math.imul(total, 257) ^ byte, sum);
}

/** @param {Thread} thread @param {Response} index */
async function restore(thread, index) {
  const { sums, facts } = await index.json();
  async function send() {
    // In turn, so that the interpreter compiles while the rest is read.
    for (const part of PARTS) {
      const bytes = new Uint8Array((await (await stored(part))?.arrayBuffer()) ?? new ArrayBuffer(0));
      if (checksum(bytes) !== sums[part]) throw new Error(`${part} is damaged`);
      thread.run("receive", part, bytes).catch(() => undefined);
    }
  }
  await Promise.all([thread.run("restore", PACKS, facts), send()]);
  await thread.untilReady();
}

/** @param {Thread} thread */
async function make(thread) {
  const [facts] = await Promise.all([thread.run("make"), ...PACKS.map((name) => thread.install(name))]);
  const parts = await Promise.all(PARTS.map((part) => thread.run("handBack", part)));
  // Storing copies each part, so the second Python's memory is given up first.
  thread.stop();
  const cache = await caches.open(SHELF);
  /** @type {Record<string, number>} */
  const sums = {};
  for (const part of PARTS) {
    const bytes = parts.shift();
    sums[part] = checksum(bytes);
    await cache.put(address(part), new Response(bytes));
  }
  // Last, so that half a snapshot is none.
  await cache.put(address("index"), new Response(JSON.stringify({ sums, facts })));
}

/** @template T @param {Thread} thread @param {number} limit @param {Promise<T>} work */
function stoppedAfter(thread, limit, work) {
  const timer = setTimeout(() => thread.stop(), limit);
  return work.finally(() => clearTimeout(timer));
}

/** Resolves to whether Python now runs. A thread that tried and failed is left stopped. @param {Thread} thread */
export async function restoreSnapshot(thread) {
  // The note spares a first visit the wait for the cache.
  const index = !config.oneFile && recall("snapshot") && (await stored("index"));
  if (!index) return false;
  try {
    await stoppedAfter(thread, RESTORE_MS, restore(thread, index));
  } catch (error) {
    console.info("Starting without the snapshot:", String(Object(error).cause ?? error));
    thread.stop();
    await discardSnapshot();
    return false;
  }
  thread.noteInstalled(PACKS);
  noteTries(0);
  return true;
}

async function hasRoom() {
  // Only Chromium tells.
  if (Object(navigator).deviceMemory < LEAST_GIGABYTES) return false;
  const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  return quota - usage > ROOM_BYTES;
}

/** Makes one if there is none, in a worker of its own that never sees a user's design. It never rejects. */
export async function keepSnapshot() {
  const [before, note] = [tries(), recall("snapshot")];
  if (note && (await stored("index"))) return;
  // What is there is another release's, or half of one.
  await discardSnapshot();
  if (before >= MOST_TRIES || !(await hasRoom().catch(() => false))) return;
  // Noted first: if it takes the tab down in front of the user, it is never tried again. A hidden tab may be
  // dropped for any reason, and leaving the page is no failure at all.
  const making = new AbortController();
  const noteRisk = () => noteTries(document.hidden ? before + 1 : MOST_TRIES);
  const uncount = () => {
    making.abort();
    remember("snapshot", note);
  };
  noteRisk();
  document.addEventListener("visibilitychange", noteRisk, { signal: making.signal });
  addEventListener("pagehide", uncount, { signal: making.signal });
  const thread = new Thread();
  try {
    await stoppedAfter(thread, MAKE_MS, make(thread));
  } catch (error) {
    console.info("No snapshot was made:", String(Object(error).cause ?? error));
    await discardSnapshot();
  }
  thread.stop();
  making.abort();
  noteTries(before + 1);
}
