// What the build wrote into the page.

/**
 * @type {{
 *   build: string, version: string, oneFile: boolean, publicUrl: string, start: string,
 *   examples: string, examplesEdition: string, assets: Record<string, BuiltFile[]>, parts: string[],
 *   words: Record<string, Record<string, string>>, options: Record<keyof Settings, string[]>,
 * }}
 */
export const config = JSON.parse(document.getElementById("config")?.textContent ?? "");

/** Copies of the app on one host share its storage, so each names its cache after its own folder. */
export const CACHE = `qitaa-v1 ${new URL(".", location.href).pathname}`;

/**
 * The words `js.<key>` in the page's language.
 * @param {string} key
 * @param {Record<string, string | number>} [args]
 */
export function say(key, args = {}) {
  const { lang } = document.documentElement;
  return config.words[lang][key].replace(/\{(\w+)\}/g, (_, name) =>
    lang === "ar" ? `\u2068${args[name]}\u2069` : String(args[name]),
  );
}
