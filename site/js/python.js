// One PyScript worker: starting it, handing it packs, and stopping it.
import { hooks } from "@pyscript/core";
import { fetchAsset, readAsset, readText } from "./assets.js";
import { config } from "./config.js";

export const FIRST_ASSETS = ["interpreter", "wasm", "core", "app", "numpy"];
const ENTRY = `
import js
from page.worker import start
call = start(js.qitaa.library, js.qitaa.isLoaded, js.qitaa.tellProgress)
__export__ = ["call"]
`;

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

/** @typedef {Worker & {ready: Promise<unknown>, sync: {call(request: string): Promise<string>}}} XWorker */

/** @param {string} prelude @returns {Promise<XWorker>} */
function spawn(prelude) {
  return new Promise((resolve) => {
    const script = document.createElement("script");
    /** @param {unknown} _ @param {XWorker} worker */
    const found = (_, worker) => {
      hooks.main.onWorker.delete(found);
      script.remove();
      resolve(worker);
    };
    hooks.main.onWorker.add(found);
    // Read by PyScript as it makes the worker: see builder/bundle.mjs.
    Object.assign(globalThis, { pythonPrelude: prelude });
    script.type = "py";
    script.textContent = ENTRY;
    script.setAttribute("worker", "");
    script.setAttribute("async", "false");
    script.setAttribute("config", JSON.stringify({ sync_main_only: true, packages_cache: "never" }));
    document.body.append(script);
  });
}

export class Python {
  isReady = false;
  isStopped = false;
  /** The design that the worker holds. @type {Design | undefined} */
  design;
  /** @type {(stage: string, fraction: number) => void} */
  onProgress = () => {};
  /** @type {XWorker | undefined} */
  #worker;
  #spawned = readText("interpreter")
    .then(spawn, notLoaded)
    .then((worker) => this.#adopt(worker));
  /** @type {Map<string, () => void>} */
  #sending = new Map();
  /** @type {Map<string, Promise<void>>} */
  #packs = new Map();
  /** Whatever waits on the worker, to be told if it stops. @type {Set<(failure: Failure) => void>} */
  #waiting = new Set();

  constructor() {
    this.ready = this.#unlessStopped(this.#start());
    this.ready.catch((error) => this.stop(error));
  }

  /** Each download waits for those that are needed sooner, so that Python starts while the rest arrives. */
  async #start() {
    const sooner = ["interpreter", "wasm", "core", "app"].map(fetchAsset);
    const then = (/** @type {string} */ name) => () => fetchAsset(name);
    Promise.all(sooner)
      .then(then("numpy"))
      .then(then("charts"))
      .catch(() => undefined);
    await Promise.all([
      this.#spawned,
      fetchAsset("wasm").then((pieces) => this.#send("wasm", pieces), notLoaded),
      this.install("core"),
      this.install("app"),
      Promise.all(sooner).then(() => this.install("numpy"), notLoaded),
    ]);
    await (
      await this.#spawned
    ).ready;
    this.isReady = true;
  }

  /** @param {XWorker} worker */
  #adopt(worker) {
    this.#worker = worker;
    if (this.isStopped) worker.terminate();
    worker.addEventListener("error", (event) => this.stop(new Failure("start", event.message)));
    worker.addEventListener("message", ({ data }) => {
      if (data.failed) this.stop(new Failure("start", data.failed));
      else if (data.stage) this.onProgress(data.stage, data.fraction);
      else if (data.received) this.#sending.get(data.received)?.();
    });
    return worker;
  }

  /** @template T @param {Promise<T>} work @returns {Promise<T>} */
  #unlessStopped(work) {
    return new Promise((resolve, reject) => {
      if (this.isStopped) reject(new Failure("cancelled"));
      this.#waiting.add(reject);
      work
        .then(resolve, (error) => reject(error instanceof Failure ? error : new Failure("start", error)))
        .finally(() => this.#waiting.delete(reject));
    });
  }

  /** Resolves once the worker has the pack's files. @param {string} name */
  install(name) {
    if (!config.assets[name]) return Promise.reject(new Failure("absent"));
    let installed = this.#packs.get(name);
    if (!installed) {
      installed = this.#unlessStopped(
        readAsset(name).then((bytes) => this.#send(name, [bytes], [bytes.buffer]), notLoaded),
      );
      installed.catch(() => this.#packs.delete(name));
      this.#packs.set(name, installed);
    }
    return installed;
  }

  /** @param {string} pack @param {Uint8Array[]} pieces @param {ArrayBuffer[]} [transfer] */
  async #send(pack, pieces, transfer = []) {
    // PyScript's own `postMessage` would hold this back until it had sent its script.
    Worker.prototype.postMessage.call(await this.#spawned, { pack, pieces }, { transfer });
    await new Promise((resolve) => this.#sending.set(pack, () => resolve(null)));
  }

  /** @param {Design} design @param {string} op @param {object} args */
  async call(design, op, args) {
    await this.ready;
    const request = JSON.stringify({ op, args, design: design === this.design ? undefined : design });
    this.design = design;
    try {
      return JSON.parse(await this.#unlessStopped(/** @type {XWorker} */ (this.#worker).sync.call(request)));
    } catch (error) {
      this.stop(new Failure("start", error));
      throw error;
    }
  }

  /** @param {Failure} failure */
  stop(failure) {
    this.isStopped = true;
    this.#worker?.terminate();
    for (const reject of this.#waiting) reject(failure);
  }
}
