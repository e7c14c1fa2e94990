// Shows the result of a design, and never beside inputs that it does not belong to.
import { fromBase64 } from "./bytes.js";
import { say } from "./config.js";
import {
  afterPaint,
  all,
  button,
  element,
  markCurrent,
  notice,
  onAction,
  one,
  saveFile,
  setHtml,
  setState,
} from "./dom.js";
import { ask, explain, isReady, start } from "./engine.js";
import { fadeInto, placeFigure } from "./figures.js";
import { givenValues } from "./problem.js";

/** A search cannot be interrupted, so it waits this long for another key. */
const TYPING_PAUSE_MS = 200;

/**
 * Lets the answer be painted a frame before the formulas that are out of sight, which take far longer.
 * @param {HTMLElement} sheet @param {number} height
 */
function layOutLater(sheet, height) {
  sheet.style.cssText = `content-visibility: auto; contain-intrinsic-height: ${height}px`;
  afterPaint(() => sheet.removeAttribute("style"));
}

/** Gives nothing if the file fails to come, or Python is ready before it. @param {Promise<Calculated | undefined>} prebuilt */
function unlessPythonIsSooner(prebuilt) {
  const file = prebuilt.catch(() => undefined);
  const python = start().ready.then(
    () => undefined,
    () => file,
  );
  return Promise.race([file, python]);
}

export class Results {
  /** The design whose result is on the page, or on its way. @type {Design | undefined} */
  #design;
  #current = new AbortController();
  /** @type {(() => void) | undefined} */
  #afterResult;
  /** Resolves when the latest design has its numbers and figures, or has failed. */
  settled = Promise.resolve();

  /** @param {import("./form.js").Form} form @param {boolean} hasLiveSketch @param {AbortSignal} signal */
  constructor(form, hasLiveSketch, signal) {
    this.form = form;
    this.hasLiveSketch = hasLiveSketch;
    this.box = one("#result");
    signal.addEventListener("abort", () => this.#current.abort());
    onAction("download", ({ dataset }) => this.#download(Number(dataset.index)), signal);
    onAction("sort", (title) => this.#sort(title), signal);
    onAction("turn", (target) => this.#table(target, Number(target.dataset.page)), signal);
    onAction("reveal", ({ dataset }) => this.#attempt(Number(dataset.shown)), signal);
    this.box.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#attempt(history.state?.shown ?? 0);
    });
  }

  /** Marks what is shown as out of date. */
  withdraw() {
    this.#current.abort();
    this.#current = new AbortController();
    this.#afterResult = undefined;
    setState(isReady() ? "working" : "loading");
    for (const value of all("[data-result]", this.box)) value.removeAttribute("data-result");
    return this.#current.signal;
  }

  /** @param {Design} design @param {Promise<Calculated | undefined>} [prebuilt] */
  show(design, prebuilt) {
    this.#design = design;
    const signal = this.withdraw();
    this.settled = this.#calculate(design, signal, prebuilt).catch((error) => {
      if (!signal.aborted)
        this.stop(
          [explain(error)],
          button(say("retry"), () => this.show(design)),
        );
    });
  }

  /** Runs once the result that is on its way is in, unless that is withdrawn. @param {() => void} work */
  afterResult(work) {
    this.#afterResult = work;
  }

  /** In an exercise, the number of the student whose solution is on show. */
  get #student() {
    return (this.#design?.exercise && history.state?.answers?.student) || "";
  }

  /** Shows an exercise's given values until Python has written the whole problem. */
  showProblem() {
    this.box.replaceChildren(givenValues(this.form));
    markCurrent();
  }

  /** Shows why there is no result. @param {string[]} reasons @param {HTMLElement} [cure] */
  stop(reasons, cure) {
    this.withdraw();
    const lines = reasons.map((reason) => element("p", {}, reason));
    const title = element("h2", {}, say("no_result"));
    this.box.replaceChildren(
      element("section", { className: "answer problem", role: "alert" }, title, ...lines, cure),
    );
    one("#brief").replaceChildren(element("strong", { className: "verdict problem" }, say("no_result")));
    setState("invalid");
  }

  /** @param {Design} design @param {AbortSignal} signal @param {Promise<Calculated | undefined>} [prebuilt] */
  async #calculate(design, signal, prebuilt) {
    const ready = prebuilt && (await unlessPythonIsSooner(prebuilt));
    signal.throwIfAborted();
    if (ready) {
      if (ready.live) one("#sketch").innerHTML = ready.live;
      this.#place(ready);
      return this.#draw(design, signal, ready.figures);
    }
    const attempt = design.exercise ? { answers: history.state?.answers, shown: history.state?.shown } : {};
    // Both are asked at once, so that Python calculates while the sketch is laid out.
    const [, reply] = await Promise.all([
      this.hasLiveSketch && this.#sketch(design, signal),
      ask(design, "calculate", { ...attempt, verdict_first: true }, signal),
    ]);
    signal.throwIfAborted();
    this.#place(reply);
    if (reply.unfinished) {
      await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
      this.#place(await ask(design, "calculate", attempt, signal));
    }
    await this.#draw(design, signal);
  }

  /** @param {Design} design @param {AbortSignal} signal */
  async #sketch(design, signal) {
    const { html } = await ask(design, "live", {}, signal);
    one("#sketch").innerHTML = html;
  }

  /** @param {Calculated} reply */
  #place(reply) {
    const wasOpen = all("details[open]", this.box).length > 0;
    const sheetHeight = all(".sheet", this.box)[0]?.offsetHeight ?? 2000;
    fadeInto(this.box, () => setHtml(this.box, reply.html));
    all(".sheet", this.box).forEach((sheet) => layOutLater(sheet, sheetHeight));
    for (const fold of all("details", this.box)) fold.toggleAttribute("open", wasOpen);
    one("#brief").innerHTML = reply.brief;
    this.form.showErrors(reply.errors);
    if (reply.unfinished) markCurrent();
    else setState(reply.state);
    this.#afterResult?.();
    this.#afterResult = undefined;
  }

  /** A figure that fails leaves the numbers standing. @param {Design} design @param {AbortSignal} signal @param {string[]} [ready] */
  async #draw(design, signal, ready) {
    for (const [index, figure] of all("figure[data-chart]", this.box).entries()) {
      try {
        const wanted = { index, student: this.#student };
        placeFigure(figure, ready?.[index] ?? (await ask(design, "figure", wanted, signal)).svg);
      } catch (error) {
        if (signal.aborted) return;
        const retry = button(say("retry"), () => this.show(design));
        one(".drawing", figure).replaceChildren(element("p", { role: "alert" }, explain(error), " ", retry));
        figure.removeAttribute("aria-busy");
      }
    }
  }

  /** Asks about the design on show; gives nothing if it changed or failed. @param {string} op @param {object} args */
  async #ask(op, args) {
    try {
      const wanted = { ...args, student: this.#student };
      return this.#design && (await ask(this.#design, op, wanted, this.#current.signal));
    } catch (error) {
      const reason = explain(error);
      if (reason) notice("engine", reason);
    }
  }

  /** @param {number} index */
  async #download(index) {
    const file = await this.#ask("download", { index });
    if (file) saveFile(file.name, new Blob([fromBase64(file.base64)], { type: file.type }));
  }

  /** @param {HTMLElement} title */
  #sort(title) {
    const descending = title.parentElement?.getAttribute("aria-sort") === "ascending";
    return this.#table(title, 0, { column: Number(title.dataset.column), descending });
  }

  /** @param {HTMLElement} inside @param {number} page @param {{column: number, descending: boolean}} [order] */
  async #table(inside, page, order) {
    const box = /** @type {HTMLElement} */ (inside.closest("[data-table]"));
    const sorted = all("[aria-sort]", box)[0];
    const kept = {
      column: sorted ? Number(one("button", sorted).dataset.column) : null,
      descending: sorted?.getAttribute("aria-sort") === "descending",
    };
    const reply = await this.#ask("table", { index: Number(box.dataset.table), page, ...(order ?? kept) });
    const { scrollLeft } = one(".scrolls", box);
    if (reply) setHtml(box, reply.html);
    one(".scrolls", box).scrollLeft = scrollLeft;
  }

  /** An exercise's progress lives in the history entry, so it survives a reload. @param {number} shown */
  #attempt(shown) {
    const boxes = /** @type {HTMLInputElement[]} */ (all("#attempt input", this.box));
    history.replaceState(
      { shown, answers: Object.fromEntries(boxes.map((box) => [box.name, box.value])) },
      "",
    );
    if (this.#design) this.show(this.#design);
  }
}
