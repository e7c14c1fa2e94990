// The calculation book: has Python write each chosen design's section, then shows them as one document.
import { say } from "./config.js";
import { all, element, markScrollers, notice, onAction, one, today } from "./dom.js";
import { ask, explain } from "./engine.js";
import { placeFigure } from "./figures.js";
import { Failure } from "./thread.js";

/** @typedef {{verdict: string, line: string, rows: string, section: string}} Pieces */

/** Says why one design failed, unless the whole book is to stop. @param {unknown} error @param {AbortSignal} signal */
function reasonOrStop(error, signal) {
  if (signal.aborted || (error instanceof Failure && error.kind === "cancelled")) throw error;
  return explain(error);
}

/** @param {SavedDesign} saved @param {number} number @param {AbortSignal} signal */
async function writeSection(saved, number, signal) {
  const design = { ...saved.design, lang: document.documentElement.lang, exercise: false };
  const entry = { number, name: saved.name, project: design.project, member: design.member };
  /** @type {Pieces} */
  const { section, ...pieces } = await ask(design, "book_section", entry, signal).catch((error) =>
    ask(design, "book_section", { ...entry, failure: reasonOrStop(error, signal) }, signal),
  );
  const holder = element("div", { innerHTML: section });
  for (const [index, figure] of all("figure[data-chart]", holder).entries()) {
    try {
      const { svg } = await ask(design, "figure", { index, prefix: `section${number}-` }, signal);
      placeFigure(figure, svg);
    } catch (error) {
      one(".drawing", figure).replaceChildren(element("p", { role: "alert" }, reasonOrStop(error, signal)));
      figure.removeAttribute("aria-busy");
    }
  }
  return { design, pieces, article: one("article", holder) };
}

/** @param {HTMLElement} book @param {AbortSignal} left Aborts when the page is left. */
function show(book, left) {
  const closed = new AbortController();
  const close = () => {
    closed.abort();
    book.remove();
    all("#make-book")[0]?.focus();
  };
  left.addEventListener("abort", () => closed.abort());
  onAction("close-book", close, closed.signal);
  onAction("print-book", () => print(), closed.signal);
  // These links are for the PDF. Here the address belongs to the router.
  const toSection = (/** @type {HTMLElement} */ link, /** @type {Event} */ event) => {
    event.preventDefault();
    one(link.getAttribute("href") ?? "", book).scrollIntoView();
  };
  onAction("to-section", toSection, closed.signal);
  one("main").append(book);
  scrollTo(0, 0);
  one("h1", book).focus({ preventScroll: true });
  markScrollers();
}

/**
 * @param {SavedDesign[]} chosen In the book's order.
 * @param {{project: string, author: string}} cover
 * @param {AbortSignal} left Aborts when the page is left.
 */
export async function makeBook(chosen, cover, left) {
  const [waiting, make] = [one("#book-progress"), one("#make-book")];
  const stopped = new AbortController();
  const { signal } = stopped;
  const rest = () => {
    waiting.hidden = true;
    make.hidden = false;
  };
  signal.addEventListener("abort", rest);
  left.addEventListener("abort", () => stopped.abort(), { signal });
  onAction("cancel-book", () => stopped.abort(), signal);
  waiting.hidden = false;
  make.hidden = true;
  try {
    const written = [];
    for (const [done, saved] of chosen.entries()) {
      const place = { number: done + 1, total: chosen.length, name: saved.name };
      one("span", waiting).textContent = say("book.progress", place);
      one("progress", waiting).setAttribute("value", String(done / chosen.length));
      written.push(await writeSection(saved, done + 1, signal));
    }
    const front = { ...cover, date: today(), pieces: written.map(({ pieces }) => pieces) };
    const { html } = await ask(written[0].design, "book_front", front, signal);
    show(element("div", { id: "book", innerHTML: html }, ...written.map(({ article }) => article)), left);
  } catch (error) {
    if (!signal.aborted) notice("engine", explain(error));
  } finally {
    stopped.abort();
  }
}
