// The build's gzipped assets: from the network or the offline cache, or from inside the one-file copy.
import { fromBase64, gunzip } from "./bytes.js";
import { CACHE, config } from "./config.js";
import { one } from "./dom.js";
import { download } from "./download.js";
import { recall, remember } from "./store.js";

/** Few enough that pieces arrive in the order asked for, so that Python starts while the rest comes. */
const LARGE_AT_ONCE = 3;
const LARGE_BYTES = 200_000;

/** @type {Map<string, Promise<Uint8Array<ArrayBuffer>>>} */
const pending = new Map();
/** @type {Map<string, number>} */
const received = new Map();
/** Downloads that the offline cache has yet to be given. @type {Map<string, Uint8Array<ArrayBuffer>>} */
const unkept = new Map();
/** @type {Set<Promise<unknown>>} */
const largeDownloads = new Set();

const openCache = async () => caches.open(CACHE);

/** @param {string} url */
const fromThisFile = (url) => fromBase64(one(`[data-file="${url}"]`).textContent ?? "");

/** @param {string} url */
async function fromCache(url) {
  try {
    const kept = await caches.match(url, { cacheName: CACHE });
    return kept && new Uint8Array(await kept.arrayBuffer());
  } catch {
    return undefined;
  }
}

/** @param {BuiltFile} file */
async function fromNetwork(file) {
  const isLarge = file.size > LARGE_BYTES;
  if (isLarge) while (largeDownloads.size >= LARGE_AT_ONCE) await Promise.race(largeDownloads);
  const coming = download(file, (size) => received.set(file.url, Math.min(size, file.size)));
  const ended = coming.catch(() => undefined).then(() => void largeDownloads.delete(ended));
  if (isLarge) largeDownloads.add(ended);
  const { bytes } = await coming;
  unkept.set(file.url, bytes);
  return bytes;
}

/** @param {BuiltFile} file */
async function obtain(file) {
  if (config.oneFile) return fromThisFile(file.url);
  // Opening the cache takes a while, and on a first visit it holds nothing.
  const kept = unkept.get(file.url) ?? (recall("cached") && (await fromCache(file.url)));
  const bytes = kept || (await fromNetwork(file));
  received.set(file.url, file.size);
  return bytes;
}

/** An asset's pieces, still gzipped, each as it arrives. @param {string} name */
function piecesOf(name) {
  return config.assets[name].map((file) => {
    const coming = pending.get(file.url) ?? obtain(file);
    pending.set(file.url, coming);
    coming.catch(() => undefined).then(() => pending.delete(file.url));
    return coming;
  });
}

/** @param {string} name */
export const readAsset = async (name) => gunzip(piecesOf(name));

/** @param {string} name */
export const readText = async (name) => new TextDecoder().decode(await readAsset(name));

/** A file that the page does not list, and the offline copy does without. @param {string} url */
export async function readUnlisted(url) {
  const bytes = config.oneFile ? fromThisFile(url) : (await download({ url })).bytes;
  return new TextDecoder().decode(await gunzip([bytes]));
}

/** Hands what was downloaded to the offline cache, so that the service worker need not fetch it again. */
export async function keepDownloads() {
  await Promise.allSettled(pending.values());
  for (const [url, bytes] of unkept) {
    await openCache()
      .then((cache) => cache.put(url, new Response(bytes)))
      .then(() => remember("cached", "yes"))
      .catch(() => undefined);
    unkept.delete(url);
  }
}

/** The share of these assets that has arrived. @param {string[]} names */
export function arrived(names) {
  const files = names.flatMap((name) => config.assets[name] ?? []);
  const total = files.reduce((sum, file) => sum + file.size, 0);
  return files.reduce((sum, file) => sum + (received.get(file.url) ?? 0), 0) / total;
}
