// Registers the service worker, and tells the truth about whether the app will open offline.
import { config, say } from "./config.js";
import { all, button, notice } from "./dom.js";
import { keepSnapshot } from "./snapshot.js";

const RETRY_MS = 20_000;

let status = { state: config.oneFile ? "ready" : "waiting", fraction: 0 };
let hasStarted = false;
/** @type {Promise<void> | undefined} */
let snapshot;

export function showOfflineStatus() {
  const { state, fraction } = status;
  for (const line of all("[data-offline]")) {
    line.dataset.offline = state;
    line.textContent =
      state === "waiting" ? "" : say(`offline.${state}`, { percent: Math.floor(100 * fraction) });
  }
}

/** @param {string} state @param {number} [fraction] */
function setStatus(state, fraction = 0) {
  status = { state, fraction };
  showOfflineStatus();
}

/** @param {() => Promise<void>} keepInputs */
function listen(keepInputs) {
  let offered = config.build;
  /** The build that is known to be whole. */
  let whole = "";
  navigator.serviceWorker.addEventListener("message", async ({ data: { home, build, state, fraction } }) => {
    if (home !== new URL(".", location.href).href) return;
    if (state === "ready" && build === config.build) {
      snapshot ??= keepSnapshot();
      // People close the page when it says that it is ready, so a first download ends with the snapshot.
      if (status.state === "loading") await snapshot;
    }
    if (state === "ready") whole = build;
    // While a newer build downloads, the whole one still opens offline.
    if (!whole || whole === build) setStatus(state, fraction);
    if (state === "ready" && build !== offered && build !== config.build) {
      offered = build;
      const update = button(say("reload"), () => keepInputs().then(() => location.reload()));
      notice("update", say("update"), update);
    }
  });
  navigator.serviceWorker.startMessages();
}

async function check() {
  try {
    const registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
    registration.active?.postMessage("check");
    if (registration.active) await registration.update().catch(() => undefined);
  } catch (error) {
    const registration = await navigator.serviceWorker.getRegistration().catch(() => undefined);
    if (registration?.active) registration.active.postMessage("check");
    else setStatus(error instanceof TypeError && !registration?.waiting ? "paused" : "unavailable");
  }
}

/** @param {() => Promise<void>} keepInputs Resolves once a reload would lose nothing. */
export function keepOffline(keepInputs) {
  if (config.oneFile || hasStarted) return;
  hasStarted = true;
  try {
    listen(keepInputs);
  } catch {
    return setStatus("unavailable");
  }
  navigator.serviceWorker.addEventListener("controllerchange", check);
  addEventListener("online", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
  setInterval(() => ["paused", "loading", "unserved"].includes(status.state) && check(), RETRY_MS);
  check();
}
