// Fetches one file of the build, whole and checked. The page and the service worker both use it.
import { drain, toBase64 } from "./bytes.js";

/** A download that brings no byte for this long is dropped, and asked for again. */
const STALL_MS = 15_000;
const MOST_FAILURES = 3;

/** When any download last brought a byte. */
let lastArrival = 0;

/** The host answers, but does not have the file, so a better connection will not help. */
export class NotServed extends Error {
  name = "NotServed";
}

/** Plain HTTP has no `subtle`; gzip's own checksum then finds damage. @param {Uint8Array<ArrayBuffer>} bytes @param {string} [integrity] */
async function isWhole(bytes, integrity) {
  if (!integrity || !crypto.subtle) return true;
  return `sha256-${toBase64(await crypto.subtle.digest("SHA-256", bytes))}` === integrity;
}

/** @param {WantedFile} file @param {RequestCache} cache @param {(size: number) => void} onGrowth */
async function attempt({ url, integrity }, cache, onGrowth) {
  const stall = new AbortController();
  let timer = setTimeout(() => stall.abort(), STALL_MS);
  try {
    const response = await fetch(url, { cache, signal: stall.signal });
    if ([403, 404, 410].includes(response.status)) throw new NotServed(url);
    if (!response.ok || !response.body) throw new Error(`${url}: ${response.status}`);
    const bytes = await drain(response.body, (size) => {
      clearTimeout(timer);
      timer = setTimeout(() => stall.abort(), STALL_MS);
      lastArrival = performance.now();
      onGrowth(size);
    });
    if (!(await isWhole(bytes, integrity))) throw new Error(`${url} is damaged`);
    return { bytes, type: response.headers.get("Content-Type") ?? "" };
  } finally {
    clearTimeout(timer);
  }
}

/** @param {WantedFile} file @param {(size: number) => void} [onGrowth] Told how much has come. */
export async function download(file, onGrowth = () => {}) {
  /** @type {RequestCache} */
  let cache = "default";
  for (let failures = 0; ; cache = "reload") {
    try {
      return await attempt(file, cache, onGrowth);
    } catch (error) {
      // On a slow line a file may only have been waiting behind others.
      const hasStalled = error instanceof DOMException && error.name === "AbortError";
      const isLineBusy = performance.now() - lastArrival < STALL_MS / 2;
      if (!(hasStalled && isLineBusy)) failures += 1;
      if (failures === MOST_FAILURES) throw error;
    }
  }
}
