// When to make, use and discard the snapshot of a started Python. worker/snapshot.js says what it is.
import { CACHE, config } from "./config.js";
import { recall, remember } from "./store.js";
import { Thread } from "./thread.js";

/** The build's hash covers every file of the release, so no other release's snapshot is ever found. @type {Shelf} */
const SHELF = { cacheName: `${CACHE} snapshot`, url: new URL(`snapshot/${config.build}/`, location.href).href };
const PACKS = ["wasm", "core", "numpy", "app", "charts"];
const [RESTORE_MS, MAKE_MS] = [20_000, 90_000];
/** Several times its size, so that it never crowds out the offline copy or a saved design. */
const ROOM_BYTES = 250e6;
/** A device on which it keeps failing stops trying until the next release. */
const MOST_TRIES = 3;

/** How many were begun since one last worked. */
function tries() {
  const [build, count] = recall("snapshot").split(" ");
  return build === config.build ? Number(count) : 0;
}

/** @param {number} count */
const noteTries = (count) => remember("snapshot", `${config.build} ${count}`);

async function exists() {
  try {
    return Boolean(await caches.match(`${SHELF.url}index`, { cacheName: SHELF.cacheName }));
  } catch {
    return false;
  }
}

export const discardSnapshot = () => caches.delete(SHELF.cacheName).catch(() => undefined);

/** @template T @param {Thread} thread @param {number} limit @param {Promise<T>} work */
function stoppedAfter(thread, limit, work) {
  const timer = setTimeout(() => thread.stop(), limit);
  return work.finally(() => clearTimeout(timer));
}

/** Resolves to whether Python now runs. A thread that tried and failed is left stopped. @param {Thread} thread */
export async function restoreSnapshot(thread) {
  if (config.oneFile || !recall("snapshot") || !(await exists())) return false;
  try {
    await stoppedAfter(thread, RESTORE_MS, thread.run("restore", SHELF));
  } catch (error) {
    console.info("Starting without the snapshot:", error instanceof Error && error.cause);
    thread.stop();
    await discardSnapshot();
    return false;
  }
  thread.noteInstalled(PACKS);
  noteTries(0);
  return true;
}

async function hasRoom() {
  const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  return quota - usage > ROOM_BYTES;
}

/** Makes one if there is none, in a worker of its own that never sees a user's design. It never rejects. */
export async function keepSnapshot() {
  const [before, note] = [tries(), recall("snapshot")];
  if (before >= MOST_TRIES || (await exists()) || !(await hasRoom().catch(() => false))) return;
  // Counted first, in case it takes the tab down. Leaving the page is no failure.
  noteTries(before + 1);
  const uncount = () => remember("snapshot", note);
  addEventListener("pagehide", uncount);
  const thread = new Thread();
  try {
    await discardSnapshot();
    const work = Promise.all([thread.run("keep", SHELF, PACKS), ...PACKS.map((name) => thread.install(name))]);
    await stoppedAfter(thread, MAKE_MS, work);
  } catch (error) {
    console.info("No snapshot was made:", error instanceof Error && error.cause);
    await discardSnapshot();
  }
  thread.stop();
  removeEventListener("pagehide", uncount);
}
