// Asks Python one thing at a time, loads what it lacks, and shows the wait.
import { arrived } from "./assets.js";
import { say } from "./config.js";
import { showProgress } from "./progress.js";
import { FIRST_PACKS, Python } from "./python.js";
import { Failure } from "./thread.js";

/** Work that is no longer wanted gets this long to end, before restarting Python becomes the quicker way. */
const PATIENCE_MS = 2000;

/** @type {Python | undefined} */
let python;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/** Starts Python, unless it is running already. */
export function start() {
  if (!python || python.isStopped) python = new Python();
  return python;
}

export const isReady = () => Boolean(python?.isReady && !python.isStopped);

/**
 * @template T
 * @param {Promise<T>} work @param {string[]} assets @param {string} label @param {string} [thenLabel]
 */
function whileLoading(work, assets, label, thenLabel = label) {
  return showProgress(work, () => {
    const fraction = arrived(assets);
    return fraction < 1 && !python?.isRestoring ? { label: say(label), fraction } : { label: say(thenLabel) };
  });
}

/** @param {Design} design @param {string} op @param {object} args @param {AbortSignal} [signal] */
async function call(design, op, args, signal) {
  signal?.throwIfAborted();
  const running = start();
  if (!running.isReady) await whileLoading(running.ready, FIRST_PACKS, "loading", "starting");
  signal?.throwIfAborted();
  const began = performance.now();
  const cancel = () => running.thread.stop();
  /** @type {import("./progress.js").Progress} */
  let progress = op === "figure" ? { label: say("pack.charts") } : { label: say("working"), cancel };
  running.thread.onProgress = (label, fraction) => {
    progress = { label, fraction, cancel };
    if (signal?.aborted && performance.now() - began > PATIENCE_MS) cancel();
  };
  return showProgress(running.call(design, op, args), () => progress);
}

/**
 * Runs a method of site/page/service.py's `Session`. Rejects with a `Failure`, or when the signal aborts.
 * @param {Design} design @param {string} op @param {object} [args] @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function ask(design, op, args = {}, signal = undefined) {
  const turn = queue.then(() => call(design, op, args, signal));
  queue = turn.catch(() => undefined);
  const reply = await turn;
  signal?.throwIfAborted();
  if (reply.crash) throw new Failure("crash", reply.crash);
  if (!reply.needs) return reply;
  // Outside the queue, so that answers keep coming during the download.
  const packs = Promise.all(reply.needs.map((/** @type {string} */ name) => start().install(name)));
  await whileLoading(packs, reply.needs, `pack.${reply.needs.at(-1)}`);
  return ask(design, op, args, signal);
}

/** What to tell the user, or nothing if the request was only withdrawn. @param {unknown} error */
export function explain(error) {
  if (error instanceof DOMException && error.name === "AbortError") return "";
  const kind = error instanceof Failure ? error.kind : "crash";
  if (kind === "crash" || kind === "start") console.error(error instanceof Failure ? error.cause : error);
  return say(`failed.${kind}`);
}
