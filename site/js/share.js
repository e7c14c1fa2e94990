// Sharing a design. The link, its QR code and the files are all made on the device.
import qrcode from "qrcode-generator";
import { answerKeyForm } from "./answer-key.js";
import { config, say } from "./config.js";
import { exportDesigns, record } from "./designs-file.js";
import { button, dialog, element } from "./dom.js";
import { toLink } from "./link.js";
import { saveAppWith } from "./one-file.js";

/** In bytes: what a code holds with medium and with low error correction. */
const [STURDY_QR, LONGEST_QR] = [400, 2953];
/** Telegram splits a longer message in two. */
const LONGEST_MESSAGE = 4096;

/** @param {string} text */
function qrCode(text) {
  const code = qrcode(0, text.length <= STURDY_QR ? "M" : "L");
  code.addData(text);
  code.make();
  const box = element("div", { className: "qr", role: "img", ariaLabel: say("share.qr") });
  box.innerHTML = code.createSvgTag({ cellSize: 1, margin: 4, scalable: true });
  return box;
}

/** @param {HTMLInputElement} field @param {HTMLElement} status */
async function copy(field, status) {
  field.select();
  const isCopied = await (navigator.clipboard?.writeText(field.value) ?? Promise.reject()).then(
    () => true,
    () => document.execCommand("copy"),
  );
  status.textContent = say(isCopied ? "share.copied" : "share.copy_by_hand");
}

/** @param {Design} design @param {string} title */
async function ways(design, title) {
  const fragment = await toLink(design);
  const file = button(say("share.file"), () => exportDesigns([record(design, design.member || title)]));
  if (!fragment) return [element("p", {}, say("share.no_link")), file];

  const site = config.oneFile ? config.publicUrl : location.origin + location.pathname;
  const url = site ? new URL(fragment, site).href : fragment;
  const field = element("input", {
    id: "shared-link",
    value: url,
    readOnly: true,
    dir: "ltr",
    ariaLabel: say("share.link"),
  });
  const status = element("p", { role: "status", className: "help" });
  if (!site) status.append(say("share.no_site"));
  else if (/^(localhost|127\.|\[::1\])/.test(new URL(site).hostname)) status.append(say("share.local"));
  const hasCode = Boolean(site) && url.length <= LONGEST_QR;
  const tools = element(
    "div",
    { className: "tools" },
    site &&
      "share" in navigator &&
      button(say("share.send"), () => navigator.share({ title, url }).catch(() => undefined)),
    config.oneFile && button(say("share.app"), () => saveAppWith(fragment)),
    button(say("share.copy"), () => copy(field, status)),
    hasCode && button(say("share.project"), () => (dialog(title, qrCode(url)).className = "full")),
    file,
  );
  const splits = url.length > LONGEST_MESSAGE && element("p", { role: "alert" }, say("share.long"));
  return [field, splits || "", tools, status, hasCode ? qrCode(url) : element("p", {}, site && say("share.no_qr"))];
}

/** @param {Design} design @param {CaseView} view */
export async function share(design, view) {
  const body = element("div", { className: "ways" });
  const hide = element("input", { type: "checkbox", id: "as-exercise", checked: design.exercise });
  const key = answerKeyForm(design);
  const refresh = async () => {
    const exercise = hide.checked;
    key.hidden = !exercise;
    body.replaceChildren();
    const parts = await ways({ ...design, exercise }, view.title);
    if (exercise === hide.checked) body.replaceChildren(...parts);
  };
  hide.addEventListener("change", refresh);
  await refresh();
  const choice = element("label", { className: "tick" }, hide, say("share.exercise"));
  dialog(say("share.title"), ...(design.exercise ? [body] : [choice, key, body]));
}
