// My designs. Each save is a record of its own, so no tab can overwrite another's.
import { BookChoice } from "./book-choice.js";
import { say } from "./config.js";
import { exportDesigns, isReadable, readDesigns, record } from "./designs-file.js";
import { button, dialog, element, notice, onAction, one } from "./dom.js";
import { toLink, toLocalLink } from "./link.js";
import { inStore, newId, reportStorage } from "./store.js";

const LARGEST_FILE_MB = 200;
const otherTabs = new BroadcastChannel("qitaa-designs");
let redraw = async () => {};
otherTabs.addEventListener("message", () => redraw());

/** @returns {Promise<unknown[]>} */
const everything = () => inStore("designs", "readonly", (store) => store.getAll());

/** Resolves to whether the change was kept. @param {(store: IDBObjectStore) => void} work */
async function change(work) {
  try {
    await inStore("designs", "readwrite", work);
  } catch (error) {
    reportStorage(error);
    return false;
  }
  otherTabs.postMessage(null);
  await redraw();
  return true;
}

/** @param {string} title @param {string} suggestion @param {(name: string) => unknown} use */
function askName(title, suggestion, use) {
  const field = element("input", {
    id: "design-name",
    value: suggestion,
    maxLength: 200,
    required: true,
    dir: "auto",
  });
  const label = element("label", { htmlFor: field.id }, say("save.name"));
  const form = element(
    "form",
    { method: "dialog", className: "one-line" },
    label,
    field,
    element("button", { className: "primary" }, say("save")),
  );
  form.addEventListener("submit", () => use(field.value.trim() || suggestion));
  dialog(title, form);
  field.focus();
  field.select();
}

const exportAll = () => everything().then((kept) => exportDesigns(kept.filter(isReadable)), reportStorage);

/** Safari clears a site that goes unused for a week, unless it runs from the Home Screen. */
const isClearedWeekly = () =>
  navigator.vendor.startsWith("Apple") && !matchMedia("(display-mode: standalone)").matches;

/** Says so if the browser may delete what was saved, and asks it not to. @param {string} name */
async function confirmSaved(name) {
  const saved = say("saved", { name });
  const warn = (/** @type {string} */ risk) =>
    notice("storage", `${saved} ${risk}`, button(say("export"), exportAll));
  // Firefox asks the user, who may never answer.
  const granted = navigator.storage?.persist?.().catch(() => false);
  if (isClearedWeekly()) return void warn(say("saved.weekly"));
  if (!(await navigator.storage?.persisted?.().catch(() => false))) {
    const warning = warn(say("saved.at_risk"));
    if (!(await granted) || !warning.isConnected) return;
  }
  const line = notice("storage", saved);
  setTimeout(() => line.remove(), 6000);
}

/** @param {Design} design @param {string} title */
export function askToSave(design, title) {
  askName(
    say("save.title"),
    [design.project, design.member].filter(Boolean).join(" · ") || title,
    async (name) => {
      if (!(await change((store) => store.add(record(design, name))))) return;
      await confirmSaved(name);
    },
  );
}

/** @param {SavedDesign} saved */
async function remove(saved) {
  if (!(await change((store) => store.delete(saved.id)))) return;
  const undo = button(say("undo"), async () => (await change((store) => store.put(saved))) && line.remove());
  const line = notice("deleted", say("deleted", { name: saved.name }), undo);
}

/** @param {SavedDesign} saved @param {Views} views @param {BookChoice} choice */
function row(saved, views, choice) {
  const { design } = saved;
  const open = button(saved.name, async () => {
    try {
      location.hash = (await toLink(design)) ?? (await toLocalLink(design, newId()));
    } catch (error) {
      reportStorage(error);
    }
  });
  Object.assign(open, { className: "link name", dir: "auto" });
  const rename = () =>
    askName(say("rename"), saved.name, (name) => change((store) => store.put({ ...saved, name })));
  const locale = document.documentElement.lang === "ar" ? "ar-EG-u-nu-latn" : "en-GB";
  const when = new Date(saved.saved).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });
  const about = element(
    "p",
    { className: "help" },
    `${views.cases[design.case]?.title ?? design.case} · ${when}`,
  );
  const tools = element(
    "div",
    { className: "tools" },
    button(say("rename"), rename),
    button(say("delete"), () => remove(saved)),
  );
  return element("li", {}, choice.tick(saved), element("div", {}, open, about), tools);
}

/** Adds what is new, under fresh ids, and replaces nothing. @param {File} file */
async function importFile(file) {
  if (file.size > LARGEST_FILE_MB * 1e6)
    return notice("storage", say("file.large", { limit: LARGEST_FILE_MB }));
  const found = await readDesigns(file);
  if (typeof found === "string") return notice("storage", say(`import.${found}`));
  const content = (/** @type {SavedDesign} */ saved) =>
    JSON.stringify([saved.name, saved.saved, saved.design]);
  const kept = new Set((await everything()).filter(isReadable).map(content));
  const fresh = found.filter((saved) => !kept.has(content(saved)));
  if (await change((store) => fresh.forEach((saved) => store.add({ ...saved, id: newId() })))) {
    notice("storage", say("imported", { added: fresh.length, known: found.length - fresh.length }));
  }
}

/** @param {Views} views @param {AbortSignal} signal */
export function mountDesigns(views, signal) {
  const list = one("#designs");
  const picker = /** @type {HTMLInputElement} */ (one("#import-file"));
  const choice = new BookChoice(signal);
  const fill = async () => {
    const kept = await everything();
    const readable = kept.filter(isReadable);
    readable.sort((first, second) => second.saved.localeCompare(first.saved));
    const count = kept.length - readable.length;
    const remark = count ? say("designs.unreadable", { count }) : kept.length ? "" : say("designs.none");
    list.replaceChildren(
      ...readable.map((saved) => row(saved, views, choice)),
      ...(remark ? [element("li", {}, remark)] : []),
    );
    if (!signal.aborted) choice.update(readable);
  };
  redraw = async () => (signal.aborted ? undefined : fill().catch(reportStorage));
  onAction("export", exportAll, signal);
  onAction("import", () => picker.click(), signal);
  picker.addEventListener("change", async () => {
    if (picker.files?.length) await importFile(picker.files[0]).catch(reportStorage);
    picker.value = "";
  });
  one("#open-link").addEventListener("submit", (event) => {
    event.preventDefault();
    const fragment = /#\/\S+/.exec(/** @type {HTMLInputElement} */ (one("#pasted-link")).value)?.[0];
    if (fragment) location.hash = fragment;
    else notice("page", say("link.none"));
  });
  return redraw();
}
