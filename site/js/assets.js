// The build's gzipped assets: from the network or the offline cache, or from inside the one-file copy.
import { drain, fromBase64, through, toBase64 } from "./bytes.js";
import { CACHE, config } from "./config.js";
import { one } from "./dom.js";
import { recall, remember } from "./store.js";

/** @type {Map<string, Promise<Uint8Array>>} */
const pending = new Map();
/** @type {Map<string, number>} */
const received = new Map();
/** @type {Set<string>} */
const failed = new Set();
/** Downloads that the offline cache has yet to be given. @type {Map<string, Uint8Array<ArrayBuffer>>} */
const unkept = new Map();

const openCache = async () => caches.open(CACHE);

/** @param {BuiltFile} file */
async function download({ url, integrity, size }) {
  if (config.oneFile) return fromBase64(one(`[data-file="${url}"]`).textContent ?? "");
  // Opening the cache takes a while, and on a first visit it holds nothing.
  const kept =
    recall("cached") &&
    (await openCache()
      .then((cache) => cache.match(url))
      .catch(() => undefined));
  if (kept) return new Uint8Array(await kept.arrayBuffer());
  // The browser's own integrity check hides progress, so it serves only where there is no `subtle`.
  const response = await fetch(url, {
    integrity: crypto.subtle ? "" : integrity,
    cache: failed.has(url) ? "reload" : "default",
  });
  if (!response.ok || !response.body) throw new Error(`${url}: ${response.status}`);
  const bytes = await drain(response.body, (sofar) => received.set(url, Math.min(sofar, size)));
  if (crypto.subtle && `sha256-${toBase64(await crypto.subtle.digest("SHA-256", bytes))}` !== integrity) {
    throw new Error(`${url} is damaged`);
  }
  unkept.set(url, bytes);
  return bytes;
}

/** Hands what was downloaded to the offline cache, so that the service worker need not fetch it again. */
export async function keepDownloads() {
  await Promise.allSettled(pending.values());
  for (const [url, bytes] of unkept) {
    unkept.delete(url);
    await openCache()
      .then((cache) => cache.put(url, new Response(bytes)))
      .catch(() => undefined);
  }
  remember("cached", "yes");
}

/** @param {BuiltFile} file */
function piece(file) {
  let bytes = pending.get(file.url);
  if (!bytes) {
    bytes = download(file);
    pending.set(file.url, bytes);
    bytes.then(
      () => received.set(file.url, file.size),
      () => {
        failed.add(file.url);
        pending.delete(file.url);
      },
    );
  }
  return bytes;
}

/** Downloads an asset and holds it until it is read. @param {string} name */
export const fetchAsset = (name) => Promise.all(config.assets[name].map(piece));

/** @param {string} name */
export async function readAsset(name) {
  const pieces = await fetchAsset(name);
  for (const file of config.assets[name]) pending.delete(file.url);
  return through(pieces, new DecompressionStream("gzip"));
}

/** @param {string} name */
export const readText = async (name) => new TextDecoder().decode(await readAsset(name));

/** The share of these assets that has arrived. @param {string[]} names */
export function arrived(names) {
  const files = names.flatMap((name) => config.assets[name] ?? []);
  const total = files.reduce((sum, file) => sum + file.size, 0);
  return files.reduce((sum, file) => sum + (received.get(file.url) ?? 0), 0) / total;
}
