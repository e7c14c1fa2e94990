// Keeps the address bar, and so a reload, in step with the design.
import { plainLink, toLink, toLocalLink } from "./link.js";
import { newId, remember, reportStorage } from "./store.js";

/** @type {Design | undefined} */
let latest;
let draftId = newId();
let writing = Promise.resolve();

/** @param {Design} design @param {string} link */
function put(design, link) {
  if (design !== latest) return;
  try {
    history.replaceState(history.state, "", link);
  } catch {
    // Safari allows only so many changes in a short time.
    setTimeout(() => put(design, link), 1000);
  }
}

/** @param {Design} design @param {boolean} isEdit Whether to offer it later, under "Continue". */
export function writeAddress(design, isEdit) {
  latest = design;
  /** @param {string} link */
  const write = (link) => {
    put(design, link);
    if (isEdit) remember("last", link);
  };
  const plain = plainLink(design);
  if (plain) return write(plain);
  const id = draftId;
  writing = writing
    .then(async () => {
      if (design === latest) write((await toLink(design)) ?? (await toLocalLink(design, id)));
    })
    .catch(reportStorage);
}

/** Called on leaving a page, so that a late write cannot land on the next one. */
export function releaseAddress() {
  latest = undefined;
  draftId = newId();
}

export const addressWritten = () => writing;
