// Language, units and edition: a link's own win, then the user's remembered choice.
import { config } from "./config.js";
import { recall } from "./store.js";

export const SETTINGS = /** @type {const} */ (["units", "edition", "lang"]);

/** @type {Settings} */
let current = { units: "si", edition: "2001", lang: navigator.language.startsWith("ar") ? "ar" : "en" };

export const currentSettings = () => current;

/** @param {Partial<Settings>} given */
export function applySettings(given) {
  current = { ...current };
  for (const name of SETTINGS) {
    const remembered = config.options[name].find((option) => option === recall(name));
    current[name] = given[name] ?? remembered ?? current[name];
  }
  Object.assign(document.documentElement, { lang: current.lang, dir: current.lang === "ar" ? "rtl" : "ltr" });
  return current;
}
