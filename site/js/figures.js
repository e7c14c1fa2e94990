// Figures: placing, enlarging, saving, and printing a drawing to scale.
import { say } from "./config.js";
import { all, button, dialog, element, onAction, one, saveFile } from "./dom.js";

const MM_PER_POINT = 25.4 / 72;
const MARGIN_MM = 10;
/** The width in points up to which a figure keeps its size on the printed sheet. */
const SHEET_WIDTH = 500;
/** @type {Array<[name: string, short: number, long: number]>} */
const PAPERS = [
  ["A4", 210, 297],
  ["A3", 297, 420],
  ["A2", 420, 594],
  ["A1", 594, 841],
  ["A0", 841, 1189],
];

/** Its size on paper, in points. @param {Element} svg */
const paperSize = (svg) => ["width", "height"].map((side) => parseFloat(svg.getAttribute(side) ?? "0"));

/** The smallest paper that takes the drawing at its true size. @param {Element} svg */
function paperFor(svg) {
  const [width, height] = paperSize(svg).map(
    (points) => Math.ceil(points * MM_PER_POINT) + 2 * MARGIN_MM + 1,
  );
  const fits = PAPERS.find(
    ([, short, long]) => Math.min(width, height) <= short && Math.max(width, height) <= long,
  );
  if (!fits) return { name: `${width} × ${height} mm`, size: `${width}mm ${height}mm` };
  const [name, short, long] = fits;
  return { name, size: width > short ? `${long}mm ${short}mm` : `${short}mm ${long}mm` };
}

/** Offers to print a wide figure, or a column's elevation, alone and to scale. @param {HTMLElement} figure */
export function finishFigure(figure) {
  const svg = one("svg", figure);
  figure.removeAttribute("aria-busy");
  figure.classList.toggle("wide", paperSize(svg)[0] > SHEET_WIDTH);
  if (!figure.matches('.wide, [data-chart="column"]')) return;
  const print = button(say("to_scale", { paper: paperFor(svg).name }), () => printToScale(figure));
  print.className = "link";
  one(".tools", figure).append(print);
  one("figcaption", figure).append(element("span", { className: "printed" }, say("reduced")));
}

/** @param {HTMLElement} figure @param {string} svg */
export function placeFigure(figure, svg) {
  one(".drawing", figure).innerHTML = svg;
  finishFigure(figure);
}

/**
 * Keeps a faint ghost of each figure until its successor is drawn, so that the page does not jump.
 * A ghost is out of reach of selectors, printing and screen readers: it is no longer a result.
 * @param {HTMLElement} box @param {() => void} replace
 */
export function fadeInto(box, replace) {
  const ghosts = all("figure[data-chart]", box).map((figure) => {
    const [ghost, svg] = [all(".ghost", figure)[0], all("svg", figure)[0]];
    const made = ghost ?? (svg && element("div", { className: "ghost", ariaHidden: "true" }));
    if (svg) {
      Object.assign(svg.style, { display: "block", maxWidth: "100%", height: "auto", margin: "auto" });
      made.attachShadow({ mode: "closed" }).append(svg);
    }
    return { ghost: made, hook: figure.dataset.chart, style: figure.className };
  });
  replace();
  for (const [index, figure] of all("figure[data-chart]", box).entries()) {
    const { ghost, hook, style } = ghosts[index] ?? {};
    if (!ghost || hook !== figure.dataset.chart) continue;
    figure.className = style;
    one(".drawing", figure).append(ghost);
  }
}

/** @param {HTMLElement} figure */
function printToScale(figure) {
  const svg = one("svg", figure);
  const rule = element("style", {}, `@page { size: ${paperFor(svg).size}; margin: ${MARGIN_MM}mm }`);
  const plate = element("div", { id: "plate" }, rule, svg.cloneNode(true));
  all("#plate")[0]?.remove();
  document.body.append(plate);
  // Android says `afterprint` at once, and renders again when the paper changes. So the plate stays until
  // the page is next used.
  for (const use of ["pointerdown", "keydown", "click"]) {
    addEventListener(use, () => plate.remove(), { once: true, capture: true });
  }
  print();
}

/** @param {HTMLElement} figure */
function enlarge(figure) {
  const svg = /** @type {SVGElement} */ (one("svg", figure).cloneNode(true));
  const view = element("div", { className: "zoomed", tabIndex: 0, dir: "ltr" }, svg);
  view.dataset.enlarges = figure.dataset.chart;
  let width = 0;
  /** @param {number} factor */
  const zoom = (factor) => {
    const [left, top] = [view.scrollLeft + view.clientWidth / 2, view.scrollTop + view.clientHeight / 2];
    const next = Math.min(Math.max(width * factor, 200), 20_000);
    svg.style.width = `${next}px`;
    view.scrollTo((left * next) / width - view.clientWidth / 2, (top * next) / width - view.clientHeight / 2);
    width = next;
  };
  const zooms = [button(say("zoom.in"), () => zoom(1.5)), button(say("zoom.out"), () => zoom(1 / 1.5))];
  const tools = element("div", { className: "tools" }, ...zooms);
  dialog(one("figcaption span", figure).textContent ?? "", tools, view).className = "full";
  const [across, down] = paperSize(svg);
  // It fills the screen, but never so small that its text cannot be read.
  width = Math.max(across, Math.min(view.clientWidth, (view.clientHeight * across) / down));
  zoom(1);
}

/** @param {string} action @param {(figure: HTMLElement) => void} handle */
const onFigure = (action, handle) =>
  onAction(action, (target) => handle(/** @type {HTMLElement} */ (target.closest("figure"))));

export function handleFigures() {
  onFigure("enlarge", enlarge);
  onFigure("svg", (figure) => {
    const text = new XMLSerializer().serializeToString(one("svg", figure));
    saveFile(`qitaa-${figure.dataset.chart}.svg`, new Blob([text], { type: "image/svg+xml" }));
  });
}
