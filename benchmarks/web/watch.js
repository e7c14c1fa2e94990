// Notes, by the page's own clock, when the answer and the figures appear after the load or an edit.
const unseen = { problem: 0, verdict: 0, answer: 0, chart: 0, charts: 0 };
window.watch = { since: 0, ...unseen };

new MutationObserver(() => {
  const { watch } = window;
  const isDone = document.querySelector("main")?.dataset.state === "done";
  const verdict = document.querySelector("#brief .verdict");
  const isNewVerdict = verdict && verdict !== watch.oldVerdict && !watch.verdict;
  const isNewProblem = document.querySelector("#result .given") && !watch.problem && !watch.since;
  if (!isDone && !isNewVerdict && !isNewProblem) return;
  // Laying the new result out is part of the wait.
  document.body.getBoundingClientRect();
  const now = performance.now() - watch.since;
  if (isNewProblem) watch.problem = now;
  if (isNewVerdict) watch.verdict = now;
  if (!isDone) return;
  watch.answer ||= now;
  if (document.querySelector("figure svg")) watch.chart ||= now;
  if (document.querySelector("figure[aria-busy]")) return;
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
  window.watch = { since: performance.now(), oldVerdict: document.querySelector("#brief .verdict"), ...unseen };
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
