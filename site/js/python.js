// The running Python: started from this device's snapshot if it has a sound one, and otherwise from the packs.
import { discardSnapshot, restoreSnapshot } from "./snapshot.js";
import { Failure, Thread } from "./thread.js";

/** In the order in which Python needs them. */
export const FIRST_PACKS = ["wasm", "core", "numpy", "app"];

export class Python {
  isReady = false;
  /** Meanwhile, a thread that stops is replaced. */
  isRestoring = true;
  isRestored = false;
  thread = new Thread();
  /** The design that the worker holds. @type {Design | undefined} */
  #design;

  constructor() {
    this.ready = this.#start();
    this.ready.catch((error) => this.thread.stop(error));
  }

  get isStopped() {
    return !this.isRestoring && Boolean(this.thread.failure);
  }

  async #start() {
    this.isRestored = await restoreSnapshot(this.thread);
    if (this.thread.failure) this.thread = new Thread();
    this.isRestoring = false;
    if (!this.isRestored) {
      await Promise.all([this.thread.run("start"), ...FIRST_PACKS.map((name) => this.thread.install(name))]);
      await this.thread.untilReady();
    }
    this.isReady = true;
  }

  /** @param {string} name */
  async install(name) {
    await this.ready;
    await this.thread.install(name);
  }

  /** @param {Design} design @param {string} op @param {object} args */
  async call(design, op, args) {
    await this.ready;
    const request = JSON.stringify({ op, args, design: design === this.#design ? undefined : design });
    this.#design = design;
    try {
      return JSON.parse(await this.thread.call(request));
    } catch (error) {
      if (this.isRestored && error instanceof Failure && error.kind === "start") await discardSnapshot();
      throw error;
    }
  }
}
