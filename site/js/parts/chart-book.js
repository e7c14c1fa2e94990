// A tap on a chart becomes the point at which ρ is read. docs/api.md gives the attributes.
import { all, one } from "../dom.js";

const READ_CHART = "interaction";
/** Finer than a finger, or the eye. */
const DECIMALS = 4;

const numbers = (text = "") => text.split(" ").map(Number);

/** Gives nothing for a tap outside the axes. @param {SVGSVGElement} svg @param {MouseEvent} tap */
function pointAt(svg, tap) {
  const { x, y } = new DOMPoint(tap.clientX, tap.clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  const [left, top, right, bottom] = numbers(svg.dataset.tapFrame);
  if (x < left || x > right || y < top || y > bottom) return undefined;
  const [farRight, farUp] = numbers(svg.dataset.tapReach);
  const [across, up] = (svg.dataset.tapFields ?? "").split(" ");
  const typed = (/** @type {number} */ ratio) => String(Number(ratio.toFixed(DECIMALS)));
  return {
    [across]: typed((farRight * (x - left)) / (right - left)),
    [up]: typed((farUp * (bottom - y)) / (bottom - top)),
  };
}

/** @param {import("../case-page.js").PartContext} context */
export function mount({ set, afterResult, signal }) {
  const readChart = () => all(`figure[data-chart="${READ_CHART}"]`)[0];

  /** @param {MouseEvent} tap */
  const read = (tap) => {
    const svg = tap.target instanceof Element && tap.target.closest("svg[data-tap-fields]");
    if (!(svg instanceof SVGSVGElement) || one("main").classList.contains("exercise")) return;
    const point = pointAt(svg, tap);
    if (!point) return;
    const holder = /** @type {HTMLElement} */ (svg.closest("figure, .zoomed"));
    const isOfSet = (holder.dataset.chart ?? holder.dataset.enlarges) !== READ_CHART;
    const before = readChart()?.getBoundingClientRect().top;
    const { kind, ...others } = JSON.parse(svg.dataset.tapInputs ?? "{}");
    svg.closest("dialog")?.close();
    set({ kind, ...others, ...point, ...(isOfSet ? { pages: "one" } : {}) });
    afterResult(() => {
      const chart = readChart();
      if (isOfSet || !chart) return (chart ?? one("#result")).scrollIntoView();
      // The answer above it may have changed its height, and the chart must stay under the finger.
      scrollBy(0, chart.getBoundingClientRect().top - before);
    });
  };
  document.addEventListener("click", read, { signal });
}
