// Chooses the page for the address, and handles what every page shares.
import { addressWritten, releaseAddress, writeAddress } from "./address.js";
import { keepDownloads, readText } from "./assets.js";
import { CasePage } from "./case-page.js";
import { config, say } from "./config.js";
import { mountDesigns } from "./designs.js";
import { all, button, dialog, element, markScrollers, notice, onAction, one, setState } from "./dom.js";
import { isReady, start } from "./engine.js";
import { finishFigure, handleFigures } from "./figures.js";
import { readLink } from "./link.js";
import { keepOffline, showOfflineStatus } from "./offline.js";
import { handleOneFile } from "./one-file.js";
import { openOnAnswer } from "./scrolling.js";
import { SETTINGS, applySettings, currentSettings } from "./settings.js";
import { recall, remember } from "./store.js";

/** By language and units, as far as they have been read. @type {Record<string, Views>} */
const allViews = {};
let visit = new AbortController();
/** @type {CasePage | undefined} */
let casePage;

function leave() {
  visit.abort();
  visit = new AbortController();
  casePage = undefined;
  for (const box of all("dialog, #plate")) box.remove();
  return visit.signal;
}

function currentViews() {
  const { lang, units } = currentSettings();
  return allViews[`${lang}-${units}`];
}

/** @param {Settings} settings */
async function readViews({ lang, units }) {
  allViews[`${lang}-${units}`] ??= JSON.parse(await readText(`views/${lang}-${units}`));
}

/** Once these are read, changing a setting needs no connection and no wait. */
function readAllViews() {
  const { lang: languages, units: systems } = config.options;
  const voices = languages.flatMap((lang) => systems.map((units) => ({ ...currentSettings(), lang, units })));
  return Promise.allSettled(voices.map(readViews));
}

/** @param {string} html */
function draw(html) {
  const [views, settings] = [currentViews(), currentSettings()];
  const focused = document.activeElement?.closest("[data-setting]")?.getAttribute("name");
  one("body > header").innerHTML = views.header;
  one("body > footer").innerHTML = views.footer;
  Object.assign(one("main"), { className: "", innerHTML: html });
  for (const name of SETTINGS) {
    const select = /** @type {HTMLSelectElement} */ (one(`[data-setting][name=${name}]`));
    select.value = settings[name];
    select.addEventListener("change", () => changeSetting(name, select.value));
    if (name === focused) select.focus();
  }
  for (const link of /** @type {HTMLAnchorElement[]} */ (all("a[data-example]"))) {
    link.hash = link.hash.replace(/edition=\d+(?=&lang)/, `edition=${settings.edition}`);
  }
  one("[data-action=one-file]").hidden = config.oneFile;
  document.title = `${one("h1").textContent} · Qitaa`;
  showOfflineStatus();
}

/** @param {Design} design @param {Inputs} typed @param {AbortSignal} signal */
function drawCase(design, typed, signal) {
  const view = currentViews().cases[design.case];
  draw(view.html);
  casePage = new CasePage(design, view, typed, signal);
  return casePage;
}

function drawHome() {
  const views = currentViews();
  draw(views.home);
  const last = recall("last");
  const view = Object.entries(views.cases).find(([name]) => last.startsWith(`#/${name}?`))?.[1];
  if (!view) return;
  one("#resume").hidden = false;
  Object.assign(one("#resume a"), { href: last, textContent: say("resume", { name: view.title }) });
}

/** @param {Partial<Settings>} [chosen] Settings that the user has just picked. */
async function route(chosen = {}) {
  const signal = leave();
  releaseAddress();
  setState("loading");
  const { page, inputs, settings: given, problems, ...captions } = await readLink(location.hash);
  try {
    if (signal.aborted) return;
    const settings = applySettings({ ...given, ...chosen });
    await readViews(settings);
    const extra =
      config.assets[`page/${page}/${settings.lang}`] && (await readText(`page/${page}/${settings.lang}`));
    if (signal.aborted) return;
    const views = currentViews();
    if (Object.hasOwn(views.cases, page)) {
      const design = { case: page, inputs: inputs ?? views.cases[page].example, ...settings, ...captions };
      const opened = drawCase(design, design.inputs, signal);
      opened.open(problems);
      // After a reload or Back, the reader is returning to the form.
      if (inputs && !design.exercise && !history.state?.wasOpened) opened.results.afterResult(openOnAnswer);
      history.replaceState({ ...history.state, wasOpened: true }, "");
      if (!inputs && !problems.length) writeAddress(design, false);
      return;
    }
    if (page === "") drawHome();
    else draw(extra ? JSON.parse(extra)[settings.units] : page === "designs" ? views.designs : views.missing);
    if (page === "designs") await mountDesigns(views, signal);
    all("figure[data-chart]").forEach(finishFigure);
    if (!signal.aborted) setState(page === "" || page === "designs" || extra ? "done" : "invalid");
  } catch (error) {
    if (signal.aborted) return;
    console.warn(error);
    one("main").replaceChildren(
      element("p", { role: "alert" }, say("failed.page")),
      button(say("retry"), () => route()),
    );
    setState("invalid");
  }
}

/** @param {keyof Settings} name @param {string} value @param {boolean} [convert] */
async function changeSetting(name, value, convert = name === "units") {
  const page = casePage;
  if (!page) {
    remember(name, value);
    history.replaceState(null, "", location.hash.split("?")[0] || "#/");
    return route({ ...currentSettings(), [name]: value });
  }
  const select = /** @type {HTMLSelectElement} */ (one(`[data-setting][name=${name}]`));
  // The result on show is about to be replaced.
  setState("working");
  try {
    await readViews({ ...currentSettings(), [name]: value });
  } catch {
    notice("page", say("failed.page"));
    select.value = page.design[name];
    return page.open(page.problems);
  }
  const typed = convert ? await page.converted(value) : { ...page.design.inputs, ...page.form.read(true) };
  if (page !== casePage || (convert && select.value !== value)) return;
  if (!typed) return void (select.value = page.design[name]);
  remember(name, value);
  const unused = Object.keys(page.form.read(true)).filter((key) => !Object.hasOwn(page.design.inputs, key));
  const inputs = Object.fromEntries(Object.entries(typed).filter(([key]) => !unused.includes(key)));
  const design = { ...page.design, ...applySettings({ ...currentSettings(), [name]: value }), inputs };
  // An exercise's answers were typed in the old units.
  if (name === "units") history.replaceState({ ...history.state, answers: undefined }, "");
  const problems = page.problems.filter(([key, args]) => key !== "setting" || args?.name !== name);
  drawCase(design, typed, leave()).open(problems);
  if (!problems.length) writeAddress(design, true);
}

async function showLicences() {
  try {
    dialog(
      one("[data-action=licences]").textContent ?? "",
      element("pre", { dir: "ltr", tabIndex: 0 }, await readText("licences")),
    );
  } catch {
    notice("page", say("failed.page"));
  }
}

async function begin() {
  const { dataset } = document.documentElement;
  // early.js may have fetched this script twice.
  if (dataset.started) return;
  dataset.started = "yes";
  if (!location.hash && config.start) history.replaceState(null, "", config.start);
  handleFigures();
  handleOneFile();
  onAction("licences", showLicences);
  onAction("reread", () => changeSetting("units", currentSettings().units === "si" ? "tcm" : "si", false));
  addEventListener("resize", markScrollers);
  addEventListener("hashchange", async () => {
    await route();
    scrollTo(0, 0);
    all("h1")[0]?.focus({ preventScroll: true });
  });
  // Python starts before the first tap. What the first answer does not need comes after it.
  await Promise.allSettled([route(), start().ready]);
  await casePage?.results.settled;
  await Promise.allSettled([readAllViews(), isReady() && start().install("charts")]);
  await keepDownloads();
  keepOffline(addressWritten);
}

function beginOrSayWhyNot() {
  begin().catch((error) => {
    document.documentElement.dataset.trouble = "load";
    reportError(error);
  });
}

// early.js has said what stands in the way, if anything does.
const { trouble } = document.documentElement.dataset;
if (trouble === "in-app") addEventListener("stay-in-app", beginOrSayWhyNot);
else if (trouble !== "old") beginOrSayWhyNot();
