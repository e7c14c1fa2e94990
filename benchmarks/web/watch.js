// Notes, by the page's own clock, when the answer and the figures appear after the load or an edit.
window.watch = { since: 0, answer: 0, chart: 0, charts: 0 };

new MutationObserver(() => {
  const { watch } = window;
  if (document.querySelector("main")?.dataset.state !== "done") return;
  // Laying the new result out is part of the wait.
  document.body.getBoundingClientRect();
  const now = performance.now() - watch.since;
  watch.answer ||= now;
  if (document.querySelector("figure svg")) watch.chart ||= now;
  if (document.querySelector("figure[aria-busy]") || !watch.chart) return;
  watch.charts ||= now;
  watch.done?.();
}).observe(document, { subtree: true, childList: true, attributeFilter: ["data-state", "aria-busy"] });

window.finished = () =>
  new Promise((resolve) => {
    window.watch.done = () => resolve(window.watch);
    if (window.watch.charts) window.watch.done();
  });

window.edit = (name, value) => {
  const box = document.querySelector(`[name="${name}"]`);
  window.watch = { since: performance.now(), answer: 0, chart: 0, charts: 0 };
  if (box instanceof HTMLTextAreaElement) {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", value);
    box.select();
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  } else {
    box.value = value;
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
  return window.finished();
};
