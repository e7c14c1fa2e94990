// The teacher's answer key, offered in the Share dialog.
import { fromBase64 } from "./bytes.js";
import { say } from "./config.js";
import { element, notice, saveFile } from "./dom.js";
import { ask, explain } from "./engine.js";

/** @param {Design} design */
export function answerKeyForm(design) {
  const field = element("input", { id: "students", value: "1-40", dir: "ltr", autocomplete: "off" });
  const error = element("p", { className: "error", role: "alert" });
  const [excel, csv] = ["key.excel", "key.csv"].map((key) => element("button", {}, say(key)));
  const form = element(
    "form",
    { id: "answer-key" },
    element("label", { htmlFor: field.id }, say("key.students")),
    field,
    element("p", { className: "help" }, say("key.help")),
    error,
    element("div", { className: "tools" }, excel, csv),
  );
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const students = field.value;
    try {
      const { problem } = await ask(design, "check_key", { students });
      error.textContent = problem;
      if (problem) return;
      // The dialog would cover the progress and its Cancel.
      form.closest("dialog")?.close();
      const file = await ask(design, "answer_key", { students, as_workbook: event.submitter !== csv });
      if (file.problem) notice("engine", file.problem);
      else saveFile(file.name, new Blob([fromBase64(file.base64)], { type: file.type }));
    } catch (failure) {
      if (form.isConnected) error.textContent = explain(failure);
      else notice("engine", explain(failure));
    }
  });
  return form;
}
