// One PyScript worker: starting it, handing it packs, and stopping it.
import { hooks } from "@pyscript/core";
import { fetchAsset, readAsset, readText } from "./assets.js";
import { config } from "./config.js";

export const FIRST_ASSETS = ["interpreter", "wasm", "core", "app"];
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
  #channel = new MessageChannel();
  /** @type {Map<string, Promise<void>>} */
  #packs = new Map();
  /** Whatever waits on the worker, to be told if it stops. @type {Set<(failure: Failure) => void>} */
  #waiting = new Set();

  constructor() {
    this.ready = this.#unlessStopped(this.#start());
    this.ready.catch((error) => this.stop(error));
  }

  async #start() {
    const [prelude, ...packs] = FIRST_ASSETS;
    const spawned = readText(prelude)
      .then(spawn, notLoaded)
      .then((worker) => this.#adopt(worker));
    await Promise.all([spawned, ...packs.map((name) => this.install(name))]);
    // Only now, so that Matplotlib takes no bandwidth from the answer.
    fetchAsset("charts").catch(() => undefined);
    await this.#worker?.ready;
    this.isReady = true;
  }

  /** @param {XWorker} worker */
  #adopt(worker) {
    this.#worker = worker;
    if (this.isStopped) return worker.terminate();
    worker.addEventListener("error", (event) => this.stop(new Failure("start", event.message)));
    worker.addEventListener("message", ({ data }) => {
      if (data.failed) this.stop(new Failure("start", data.failed));
      else if (data.stage) this.onProgress(data.stage, data.fraction);
      // Packs have waited in the channel until the worker could take its other end.
      else if (data.port) data.port.postMessage(null, [this.#channel.port2]);
    });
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
      installed = this.#unlessStopped(readAsset(name).then((bytes) => this.#send(name, bytes), notLoaded));
      installed.catch(() => this.#packs.delete(name));
      this.#packs.set(name, installed);
    }
    return installed;
  }

  /** @param {string} name @param {Uint8Array<ArrayBuffer>} bytes @returns {Promise<void>} */
  #send(name, bytes) {
    const { port1, port2 } = new MessageChannel();
    this.#channel.port1.postMessage({ name, bytes }, [bytes.buffer, port2]);
    return new Promise((resolve) => {
      port1.addEventListener("message", () => resolve(port1.close()));
      port1.start();
    });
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
