// Keeps one whole build for offline use. Every file's address holds its hash, so builds cannot mix.
import { NotServed, download } from "../download.js";

/**
 * Written in by the build. A file is needed `always`, by `some` designs, or `never` (an icon, a font).
 * @type {{build: string, shell: string, files: Array<BuiltFile & {needed: string}>}}
 */
const { build, shell, files } = /** @type {any} */ (self).RELEASE;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = new URL(".", location.href);
const CACHE = `qitaa-v1 ${home.pathname}`;
const KEPT_BUILDS = "kept-builds.json";
const AT_ONCE = 3;
/** @type {Record<string, string>} */
const STOPPED_BY = { QuotaExceededError: "full", NotSupportedError: "unavailable", NotServed: "unserved" };
const IS_THIS_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\])$/.test(home.hostname);
const LOCAL_ANSWER_MS = 2000;

/** @param {string} url */
const absolute = (url) => new URL(url, home).href;

/**
 * @param {string} state Named by the words `js.offline.<state>`.
 * @param {number} [fraction]
 */
async function tell(state, fraction) {
  for (const page of await worker.clients.matchAll({ includeUncontrolled: true })) {
    if (page.url.startsWith(home.href)) page.postMessage({ home: home.href, build, state, fraction });
  }
}

/** @param {Cache} cache */
async function absentFrom(cache) {
  const kept = new Set((await cache.keys()).map((request) => request.url));
  return files.filter((file) => !kept.has(absolute(file.url)));
}

/** @param {Cache} cache @param {BuiltFile} file */
async function store(cache, file) {
  if (await cache.match(file.url)) return;
  const { bytes, type } = await download(file);
  await cache.put(file.url, new Response(bytes, { headers: { "Content-Type": type } }));
}

/** Fetches only what the cache lacks, which both resumes a download and spares an unchanged runtime. */
async function fetchMissing() {
  const cache = await caches.open(CACHE);
  const missing = (await absentFrom(cache)).filter((file) => file.needed !== "never");
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let left = missing.reduce((sum, file) => sum + file.size, 0);
  /** @type {unknown[]} */
  const failures = [];
  const fetchNext = async () => {
    for (let file = missing.shift(); file; file = missing.shift()) {
      await tell("loading", 1 - left / total);
      try {
        await store(cache, file);
        left -= file.size;
      } catch (error) {
        failures.push(error);
        // A file that the host lacks says nothing about the next.
        if (!(error instanceof NotServed)) return;
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, fetchNext));
  if (failures.length) throw failures[0];
  // A private window in WebKit can accept files and keep none.
  if ((await absentFrom(cache)).some((file) => file.needed !== "never")) {
    throw new DOMException("Not kept", "NotSupportedError");
  }
}

async function fetchOptional() {
  const cache = await caches.open(CACHE);
  const missing = (await absentFrom(cache)).filter((file) => file.needed === "never");
  await Promise.allSettled(missing.map((file) => store(cache, file)));
}

/** @type {Promise<void> | undefined} */
let filling;

function fill() {
  filling ??= fetchMissing()
    .catch(async (error) => {
      await tell(STOPPED_BY[error?.name] ?? "paused");
      throw error;
    })
    .finally(() => (filling = undefined));
  return filling;
}

/** An update must be whole. A first copy that can open is better than none, and is completed later. */
async function install() {
  // Not waited for, but small enough to be in before the rest.
  fetchOptional().catch(() => undefined);
  try {
    await fill();
  } catch (error) {
    const absent = await absentFrom(await caches.open(CACHE));
    if (worker.registration.active || absent.some((file) => file.needed === "always")) throw error;
  }
  await worker.skipWaiting();
}

async function check() {
  await fill();
  await tell("ready");
  await fetchOptional();
}

/** Other projects use this computer's addresses too. If one now answers at this one, Qitaa steps aside. */
async function hasSteppedAside() {
  try {
    const response = await fetch(home, { cache: "no-store", signal: AbortSignal.timeout(LOCAL_ANSWER_MS) });
    if (response.status >= 500 || (await response.text()).includes('content="Qitaa"')) return false;
  } catch {
    return false;
  }
  await worker.registration.unregister();
  await Promise.all([CACHE, `${CACHE} snapshot`].map((name) => caches.delete(name)));
  return true;
}

/** The build before this one stays, for tabs that still show it. */
async function dropOldBuilds() {
  const cache = await caches.open(CACHE);
  /** @type {string[]} */
  const previous = (await (await cache.match(KEPT_BUILDS))?.json()) ?? [];
  const current = files.map((file) => absolute(file.url));
  const keep = new Set([...previous, ...current]);
  for (const request of await cache.keys()) if (!keep.has(request.url)) await cache.delete(request);
  await cache.put(KEPT_BUILDS, new Response(JSON.stringify(current)));
}

/** @param {Request} request @param {boolean} isPage */
async function respond(request, isPage) {
  if (isPage && IS_THIS_COMPUTER && (await hasSteppedAside())) return fetch(request);
  const kept = await caches.match(isPage ? shell : request.url, { cacheName: CACHE }).catch(() => undefined);
  if (!kept) return fetch(request);
  // A fresh response, since the page was stored under another name and a host may have redirected.
  const headers = isPage ? { "Content-Type": "text/html; charset=utf-8" } : kept.headers;
  return new Response(kept.body, { headers });
}

worker.addEventListener("install", (event) => event.waitUntil(install()));

worker.addEventListener("activate", (event) =>
  event.waitUntil(Promise.all([dropOldBuilds(), worker.clients.claim()])),
);

worker.addEventListener("message", (event) => event.waitUntil(check().catch(() => undefined)));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.startsWith(home.href) && new URL(request.url).pathname.slice(home.pathname.length);
  if (request.method !== "GET" || path === false) return;
  const isPage = request.mode === "navigate" && (path === "" || path === "index.html");
  if (isPage || path.startsWith("files/")) event.respondWith(respond(request, isPage));
});
