// A case's page: the form makes a design, which goes to the address and to the results.
import { writeAddress } from "./address.js";
import { config, say } from "./config.js";
import { askToSave } from "./designs.js";
import { all, button, element, notice, onAction, one, today } from "./dom.js";
import { ask, explain } from "./engine.js";
import { prebuilt } from "./examples.js";
import { Form } from "./form.js";
import { Results } from "./results.js";
import { followScrolling } from "./scrolling.js";
import { share } from "./share.js";

/**
 * What a script in parts/ is given: see site/page/parts/__init__.py.
 * @typedef {object} PartContext
 * @property {HTMLElement} root Holds the sketch and the form.
 * @property {Settings} settings
 * @property {(name: string) => string} get A field's text.
 * @property {(values: Inputs) => void} set Changes fields, and calculates again.
 * @property {(name: string, payload: unknown) => Promise<any>} act Runs one of the part's Python actions.
 *   Rejects with an Error whose message is for the user.
 * @property {(name: string, payload: () => Promise<unknown>) => Promise<void>} load Sets the fields that an
 *   action returns, with the old result withdrawn meanwhile. Rejects as `act` does.
 * @property {(work: () => void) => void} afterResult Runs once, when the result that is on its way is in.
 * @property {AbortSignal} signal Aborts when the page is left.
 */

export class CasePage {
  /** Names in the link that are no field's. They stay, with their error, until removed. @type {Inputs} */
  #unknown;
  /** What is wrong with the link, until the user edits or accepts it. @type {import("./link.js").Problem[]} */
  problems = [];

  /** @param {Design} design @param {CaseView} view @param {Inputs} typed Every field, hidden ones too. @param {AbortSignal} signal */
  constructor(design, view, typed, signal) {
    this.design = design;
    this.view = view;
    this.signal = signal;
    const root = one(".inputs");
    this.form = new Form(root, signal);
    this.form.fill(typed);
    for (const name of /** @type {const} */ (["project", "member"])) {
      /** @type {HTMLInputElement} */ (this.form.control(`sheet.${name}`)).value = design[name];
    }
    this.#unknown = Object.fromEntries(
      Object.entries(design.inputs).filter(([name]) => !this.form.control(name)),
    );
    this.results = new Results(this.form, "live" in one("#sketch").dataset, signal);
    one("main").classList.toggle("exercise", design.exercise);
    this.#writeTitleBlock();
    followScrolling(signal);

    root.addEventListener("input", ({ target }) =>
      target instanceof HTMLElement && target.id.startsWith("sheet.") ? this.#captioned() : this.#edited(),
    );
    onAction("drop-unknown", () => this.#edited((this.#unknown = {})), signal);
    onAction("share", () => share(this.design, view), signal);
    onAction("save", () => askToSave(this.design, view.title), signal);
    onAction("print", () => this.results.settled.then(() => print()), signal);
    addEventListener("beforeprint", () => this.#writeTitleBlock(), { signal });
    if (config.parts.includes(design.case)) this.#mountPart(root);
  }

  /** @param {import("./link.js").Problem[]} problems */
  open(problems) {
    const { design } = this;
    this.problems = problems;
    if (problems.length) {
      const reasons = problems.map(([key, args]) => say(`link.${key}`, args));
      return this.results.stop(
        reasons,
        button(say("link.accept"), () => this.#edited()),
      );
    }
    this.results.show(design, prebuilt(design, this.view));
    if (design.exercise) this.results.showProblem();
  }

  /** @param {Inputs} [unknown] */
  #edited(unknown = this.#unknown) {
    this.form.showRelevant();
    this.problems = [];
    this.design = { ...this.design, inputs: { ...this.form.read(), ...unknown } };
    this.results.show(this.design);
    writeAddress(this.design, true);
  }

  #captioned() {
    this.design = {
      ...this.design,
      project: this.form.get("sheet.project"),
      member: this.form.get("sheet.member"),
    };
    if (!this.problems.length) writeAddress(this.design, true);
    this.#writeTitleBlock();
  }

  /**
   * Every field in other units, with whatever is typed meanwhile. Gives nothing if Python could not do it.
   * @param {string} units @returns {Promise<Inputs | undefined>}
   */
  async converted(units) {
    const { design } = this;
    this.results.withdraw();
    try {
      const whole = { ...design, inputs: { ...this.form.read(true), ...this.#unknown } };
      const { inputs } = await ask(whole, "convert", { units }, this.signal);
      return design === this.design ? inputs : await this.converted(units);
    } catch (error) {
      if (this.signal.aborted) return undefined;
      notice("engine", explain(error));
      this.open(this.problems);
    }
  }

  #writeTitleBlock() {
    const { project, member, edition } = this.design;
    const label = (/** @type {string} */ name) => all(`label[for="sheet.${name}"]`)[0].textContent;
    const rows = [
      [label("project"), project],
      [label("member"), member],
      [say("date"), today()],
      [say("edition"), `ECP 203-${edition}`],
      [say("version"), `Qitaa ${config.version}`],
    ];
    one("#title-block").replaceChildren(
      ...rows.map(([name, value]) =>
        element("div", {}, element("dt", {}, name), element("dd", {}, element("bdi", {}, value))),
      ),
    );
  }

  /** @param {HTMLElement} root */
  async #mountPart(root) {
    /** @type {PartContext} */
    const context = {
      root,
      settings: this.design,
      signal: this.signal,
      afterResult: (work) => this.results.afterResult(work),
      get: (name) => this.form.get(name),
      set: (values) => {
        if (this.signal.aborted) return;
        for (const [name, value] of Object.entries(values)) {
          const control = this.form.control(name);
          if (control) this.form.put(control, value);
        }
        this.#edited();
      },
      act: async (name, payload) => {
        const reply = await ask(this.design, "act", { name, payload }, this.signal).catch((error) => ({
          problem: explain(error),
        }));
        if ("problem" in reply) throw new Error(reply.problem);
        return reply.value;
      },
      load: async (name, payload) => {
        this.results.withdraw();
        try {
          context.set(await context.act(name, await payload()));
        } catch (error) {
          if (!this.signal.aborted) this.results.show(this.design);
          throw error;
        }
      },
    };
    (await import(`./parts/${this.design.case}.js`)).mount(context);
  }
}
