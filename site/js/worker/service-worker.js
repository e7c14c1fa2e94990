// Keeps one whole build for offline use. Every file's address holds its hash, so builds cannot mix.

/** Written in by the build. @type {{build: string, shell: string, files: BuiltFile[]}} */
const { build, shell, files } = /** @type {any} */ (self).RELEASE;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = new URL(".", location.href);
const CACHE = `qitaa-v1 ${home.pathname}`;
const KEPT_BUILDS = "kept-builds.json";
const AT_ONCE = 3;
/** @type {Record<string, string>} */
const STOPPED_BY = { QuotaExceededError: "full", NotSupportedError: "unavailable" };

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

/** Fetches only what the cache lacks, which both resumes a download and spares an unchanged runtime. */
async function fetchMissing() {
  const cache = await caches.open(CACHE);
  const missing = await absentFrom(cache);
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let left = missing.reduce((sum, file) => sum + file.size, 0);
  const fetchNext = async () => {
    for (let file = missing.shift(); file; file = missing.shift()) {
      await tell("loading", 1 - left / total);
      const { url, integrity } = file;
      if (!(await cache.match(url))) {
        const response = await fetch(url, { integrity }).catch(() =>
          fetch(url, { integrity, cache: "reload" }),
        );
        await cache.put(url, response);
      }
      left -= file.size;
    }
  };
  for (const outcome of await Promise.allSettled(Array.from({ length: AT_ONCE }, fetchNext))) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
  // A private window in WebKit can accept files and keep none.
  if ((await absentFrom(cache)).length) throw new DOMException("Not kept", "NotSupportedError");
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
  const kept = await caches.match(isPage ? shell : request.url, { cacheName: CACHE }).catch(() => undefined);
  if (!kept) return fetch(request);
  // A fresh response, since the page was stored under another name and a host may have redirected.
  const headers = isPage ? { "Content-Type": "text/html; charset=utf-8" } : kept.headers;
  return new Response(kept.body, { headers });
}

worker.addEventListener("install", (event) => event.waitUntil(fill().then(() => worker.skipWaiting())));

worker.addEventListener("activate", (event) =>
  event.waitUntil(Promise.all([dropOldBuilds(), worker.clients.claim()])),
);

worker.addEventListener("message", (event) =>
  event.waitUntil(
    fill().then(
      () => tell("ready"),
      () => {},
    ),
  ),
);

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.startsWith(home.href) && new URL(request.url).pathname.slice(home.pathname.length);
  if (request.method !== "GET" || path === false) return;
  const isPage = request.mode === "navigate" && (path === "" || path === "index.html");
  if (isPage || path.startsWith("files/")) event.respondWith(respond(request, isPage));
});
