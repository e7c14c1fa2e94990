// One PyScript worker, led by worker/interpreter.js: calling it, handing it packs, and stopping it.
import { readAsset } from "./assets.js";
import { config } from "./config.js";
import { spawn } from "./pyscript.js";

/** @typedef {import("./pyscript.js").XWorker} XWorker */

/** Its `kind` names the words `js.failed.<kind>`. */
export class Failure extends Error {
  /** @param {"load" | "start" | "crash" | "absent" | "cancelled"} kind @param {unknown} [cause] */
  constructor(kind, cause) {
    super(kind, { cause });
    this.kind = kind;
  }
}

/** @param {unknown} cause @returns {never} */
function notLoaded(cause) {
  throw new Failure("load", cause);
}

export class Thread {
  /** @type {(stage: string, fraction: number) => void} */
  onProgress = () => {};
  /** Why it has stopped, once it has. @type {Failure | undefined} */
  failure;
  /** @type {XWorker | undefined} */
  #worker;
  #spawned = readAsset("interpreter")
    .then(spawn, notLoaded)
    .then((worker) => this.#adopt(worker));
  /** @type {Map<number, {resolve: (value: any) => void, reject: (failure: unknown) => void}>} */
  #waiting = new Map();
  #lastId = 0;
  /** @type {Map<string, Promise<void>>} */
  #packs = new Map();

  /** @param {XWorker} worker */
  #adopt(worker) {
    this.#worker = worker;
    if (this.failure) worker.terminate();
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.stop(new Failure("start", event.message));
    });
    worker.addEventListener("message", ({ data }) => {
      if (data.stage) this.onProgress(data.stage, data.fraction);
      else if (data.failed) this.stop(new Failure("start", data.failed));
      else this.#answer(data.id, data.value);
    });
    return worker;
  }

  /** @param {number} id @param {unknown} value */
  #answer(id, value) {
    this.#waiting.get(id)?.resolve(value);
    this.#waiting.delete(id);
  }

  /**
   * Waits for the answer to what `send` asks, unless the worker stops first.
   * @param {(worker: XWorker, id: number) => unknown} send @returns {Promise<any>}
   */
  #ask(send) {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = ++this.#lastId;
      this.#waiting.set(id, { resolve, reject });
      this.#spawned
        .then((worker) => send(worker, id))
        .catch((error) => this.stop(error instanceof Failure ? error : new Failure("start", error)));
    });
  }

  /**
   * Runs one of the worker's `OPERATIONS`. Bytes are handed over, not copied.
   * @param {string} operation @param {...unknown} args
   */
  run(operation, ...args) {
    const transfer = args.flatMap((part) => (part instanceof Uint8Array ? [part.buffer] : []));
    // PyScript's own `postMessage` would hold this back until it had sent its script.
    return this.#ask((worker, id) =>
      Worker.prototype.postMessage.call(worker, { id, operation, args }, { transfer }),
    );
  }

  /** Resolves once PyScript has taken Python over, after `start` or `restore`. */
  untilReady() {
    return this.#ask(async (worker, id) => this.#answer(id, await worker.ready));
  }

  /** PyScript carries this to site/page/worker.py. @param {string} request @returns {Promise<string>} */
  call(request) {
    return this.#ask(async (worker, id) => this.#answer(id, await worker.sync.call(request)));
  }

  /** Unzipping here leaves the worker free to start Python meanwhile. @param {string} name */
  async #send(name) {
    await this.run("receive", name, await readAsset(name).catch(notLoaded));
  }

  /** @param {string} name */
  install(name) {
    if (!config.assets[name]) return Promise.reject(new Failure("absent"));
    const installed = this.#packs.get(name) ?? this.#send(name);
    this.#packs.set(name, installed);
    installed.catch(() => this.#packs.delete(name));
    return installed;
  }

  /** @param {string[]} names Packs that came with a snapshot. */
  noteInstalled(names) {
    for (const name of names) this.#packs.set(name, Promise.resolve());
  }

  /** @param {Failure} [failure] */
  stop(failure = new Failure("cancelled")) {
    this.failure ??= failure;
    this.#worker?.terminate();
    for (const { reject } of this.#waiting.values()) reject(this.failure);
    this.#waiting.clear();
  }
}
