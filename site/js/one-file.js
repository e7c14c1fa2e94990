// The one-file copy: downloading it from the site, and passing it on with a design inside.
import { config, say } from "./config.js";
import { notice, onAction, one, saveFile } from "./dom.js";
import { download } from "./download.js";
import { showProgress } from "./progress.js";

/** Before the app draws anything. */
const emptyBody = document.body.outerHTML;

/** @param {string} html @param {"publicUrl" | "start"} setting @param {string} value */
function withSetting(html, setting, value) {
  const written = JSON.stringify(value).replaceAll("<", "\\u003c");
  const changed = html.replace(new RegExp(`"${setting}":"[^"]*"`), () => `"${setting}":${written}`);
  return new Blob([changed], { type: "text/html" });
}

/** @param {string} fragment */
export function saveAppWith(fragment) {
  const html = `<!doctype html><html lang="en">${one("head").outerHTML}${emptyBody}</html>`;
  saveFile("qitaa-design.html", withSetting(html, "start", fragment));
}

/** The copy learns this site's address, so that links shared from it work for everyone. */
async function downloadCopy() {
  let size = 0;
  const { bytes } = await showProgress(
    download({ url: `qitaa.html?${config.build}` }, (sofar) => (size = sofar)),
    () => ({ label: `${say("one_file")} ${(size / 1e6).toFixed(0)} MB` }),
  );
  const site = config.publicUrl || new URL(".", location.href).href;
  saveFile("qitaa.html", withSetting(new TextDecoder().decode(bytes), "publicUrl", site));
}

export function handleOneFile() {
  onAction("one-file", (_, event) => {
    event.preventDefault();
    downloadCopy().catch(() => notice("page", say("failed.page")));
  });
}
