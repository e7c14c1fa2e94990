// One worker that runs worker/interpreter.js: calling it, handing it packs, and stopping it.
import { readAsset } from "./assets.js";
import { config } from "./config.js";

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
  /** @type {Worker | undefined} */
  #worker;
  #spawned = readAsset("interpreter").then((script) => this.#spawn(script), notLoaded);
  /** @type {Map<number, {resolve: (value: any) => void, reject: (failure: unknown) => void}>} */
  #waiting = new Map();
  #lastId = 0;
  /** @type {Map<string, Promise<void>>} */
  #packs = new Map();

  /** A classic worker from a blob is the only kind that a page opened from disk may start. @param {BlobPart} script */
  #spawn(script) {
    if (this.failure) return;
    this.#worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    this.#worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.stop(new Failure("start", event.message));
    });
    this.#worker.addEventListener("message", ({ data }) => {
      if ("stage" in data) return this.onProgress(data.stage, data.fraction);
      if ("failed" in data) return this.stop(new Failure("start", data.failed));
      const caller = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      caller?.resolve(data.value);
    });
  }

  /**
   * Runs one of the worker's `OPERATIONS`. Bytes are handed over, not copied.
   * @param {string} operation @param {...unknown} args @returns {Promise<any>}
   */
  run(operation, ...args) {
    const transfer = args.flatMap((part) => (part instanceof Uint8Array ? [part.buffer] : []));
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = ++this.#lastId;
      this.#waiting.set(id, { resolve, reject });
      this.#spawned.then(() => this.#worker?.postMessage({ id, operation, args }, transfer)).catch(reject);
    });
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
