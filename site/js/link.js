// A design as the fragment of an address. docs/using.md gives the format.
import { fromBase64, through, toBase64 } from "./bytes.js";
import { config } from "./config.js";
import { SETTINGS } from "./settings.js";
import { inStore } from "./store.js";

const VERSION = 1;
/** In characters: past the first, long values are packed; past the second, no link can carry them. */
const [PLAIN_LENGTH, MAX_LENGTH] = [600, 30_000];
const LONG_VALUE = 80;
const MAX_UNPACKED = 4_000_000;
const DRAFTS_KEPT = 8;
/** What apps and mailers add to a link, to count its readers. */
const TRACKER = /[?&](?:amp;)?(?:utm_\w+|\w{1,5}clid|igsh(?:id)?|mibextid|mc_[ce]id|[gw]braid|_gl?|sfnsn)=[^&?]*/gi;
/** Saves writing a large table again when only a size has changed. @type {string[]} */
let lastDraft = [];

/**
 * @typedef {[key: string, args?: Record<string, string>]} Problem Named by the words `js.link.<key>`.
 * @typedef {{
 *   page: string, inputs?: Inputs, settings: Partial<Settings>, problems: Problem[],
 *   project: string, member: string, exercise: boolean,
 * }} Address
 */

/** Chat apps end a link at brackets or quotes, and take `*`, `_` and `~` for styles. @param {string} text */
const encode = (text) =>
  encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(text))).replace(
    /[!'()*~]|\b_|_\b/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** `+` is a space, as in any query, except in bars (4Ø18+2Ø16) and exponents. @param {string} text */
function decode(text) {
  const spaced = text.replace(
    /((?:[TtXx]|%(?:23|98|B8|86|A6|80))\d\d?|\d[eE])?\+(?=(\d)?)/g,
    (whole, before, digit) => (before && digit ? whole : `${before ?? ""} `),
  );
  try {
    return decodeURIComponent(spaced);
  } catch {
    // Left as it came, so that its field shows the damage.
    return spaced;
  }
}

/** @param {unknown} value @returns {value is Inputs} */
export const isInputs = (value) =>
  value instanceof Object &&
  !Array.isArray(value) &&
  Object.values(value).every((part) => typeof part === "string");

/** @param {string} text */
async function pack(text) {
  const bytes = await through([new TextEncoder().encode(text)], new CompressionStream("deflate"));
  return toBase64(bytes.buffer).replaceAll("+", "-").replaceAll("/", ".").replaceAll("=", "");
}

/** @param {string} text */
async function unpack(text) {
  const bytes = fromBase64(text.replaceAll("-", "+").replaceAll(".", "/"));
  return JSON.parse(
    new TextDecoder().decode(await through([bytes], new DecompressionStream("deflate"), MAX_UNPACKED)),
  );
}

/** @param {Design} design @param {Inputs} inputs */
function written(design, inputs) {
  const optional = {
    "sheet.project": design.project,
    "sheet.member": design.member,
    exercise: design.exercise && "1",
  };
  const pairs = [
    ["v", String(VERSION)],
    ...Object.entries(inputs),
    ...Object.entries(optional).filter(([, value]) => value),
    // Last, so that their absence shows that a link was cut.
    ...SETTINGS.map((name) => [name, design[name]]),
  ];
  return `#/${design.case}?${pairs.map((pair) => pair.map((text) => encode(String(text))).join("=")).join("&")}`;
}

/** @param {Inputs} inputs @param {boolean} long */
const byLength = (inputs, long) =>
  Object.fromEntries(Object.entries(inputs).filter(([, value]) => value.length > LONG_VALUE === long));

/** The fragment, if it needs no packing. @param {Design} design */
export function plainLink(design) {
  const long = Object.values(byLength(design.inputs, true));
  if (long.some((value) => value.length > PLAIN_LENGTH)) return undefined;
  const link = written(design, design.inputs);
  return long.length && link.length > PLAIN_LENGTH ? undefined : link;
}

/** The fragment, or nothing if the design is too large for one. @param {Design} design */
export async function toLink(design) {
  const plain = plainLink(design);
  if (plain) return plain;
  if (Object.values(design.inputs).reduce((sum, value) => sum + value.length, 0) > MAX_UNPACKED / 8)
    return undefined;
  const long = JSON.stringify(byLength(design.inputs, true));
  const link = written(design, { ...byLength(design.inputs, false), z: await pack(long) });
  return link.length <= MAX_LENGTH ? link : undefined;
}

/** A fragment for this device only: the long values go to its storage. @param {Design} design @param {string} id */
export async function toLocalLink(design, id) {
  const inputs = byLength(design.inputs, true);
  const content = [id, ...Object.entries(inputs).flat()];
  const link = written(design, { ...byLength(design.inputs, false), local: id });
  if (content.length === lastDraft.length && content.every((text, index) => text === lastDraft[index]))
    return link;
  await inStore("drafts", "readwrite", (store) => {
    store.put({ id, inputs });
    const keys = store.getAllKeys();
    keys.addEventListener("success", () => {
      for (const old of keys.result.slice(0, -DRAFTS_KEPT)) if (old !== id) store.delete(old);
    });
  });
  lastDraft = content;
  return link;
}

/** @param {string} query @param {Problem[]} problems */
function readPairs(query, problems) {
  /** @type {Map<string, string>} */
  const pairs = new Map();
  for (const pair of query
    .split(/&(?:amp;)?/)
    .filter(Boolean)
    .slice(0, 200)) {
    const [name, ...value] = pair.split("=").map(decode);
    if (pairs.has(name) && pairs.get(name) !== value.join("="))
      problems.push(["twice", { name: name.slice(0, 30) }]);
    pairs.set(name, value.join("="));
  }
  return pairs;
}

/** A tracker that stood first took the `?` with it. @param {string} text */
const withoutTrackers = (text) => text.replace(TRACKER, "").replace(/^([^?&]*)&/, "$1?");

/** @param {string} fragment @returns {Promise<Address>} */
export async function readLink(fragment) {
  const [path, ...query] = withoutTrackers(fragment.replace(/^#\/?/, "")).split("?");
  /** @type {Problem[]} */
  const problems = [];
  const pairs = readPairs(query.join("?"), problems);
  /** @param {string} name */
  const take = (name) => {
    const value = pairs.get(name) ?? "";
    pairs.delete(name);
    return value;
  };

  const version = take("v");
  if (version && version !== String(VERSION))
    problems.push([Number(version) > VERSION ? "newer" : "damaged"]);
  else if (version && !pairs.get("lang")) problems.push(["cut"]);

  /** @type {Partial<Settings>} */
  const settings = {};
  for (const name of SETTINGS) {
    // A sentence's full stop or bracket often sticks to the end of a link.
    const value = take(name)
      .toLowerCase()
      .replace(/[^a-z0-9]{1,9}$/, "");
    if (config.options[name].includes(value)) settings[name] = value;
    else if (value) problems.push(["setting", { name, options: config.options[name].join(", ") }]);
  }
  const [project, member, exercise, packed, local] = [
    "sheet.project",
    "sheet.member",
    "exercise",
    "z",
    "local",
  ].map(take);

  let long = {};
  if (packed || local) {
    const draft = () =>
      inStore("drafts", "readonly", (store) => store.get(local)).then((kept) => kept.inputs);
    const found = await (packed ? unpack(packed) : draft()).catch(() => undefined);
    if (isInputs(found)) long = found;
    else problems.push([packed ? "damaged" : "elsewhere"]);
  }
  const inputs =
    version || packed || local || pairs.size ? { ...Object.fromEntries(pairs), ...long } : undefined;
  // Numbers must mean the same to everyone, whatever units or edition they last chose.
  const fixed = inputs ? { units: "si", edition: "2001" } : {};
  const page = decode(path).replace(/\/$/, "");
  return {
    page,
    inputs,
    settings: { ...fixed, ...settings },
    problems,
    project,
    member,
    exercise: /^(1|yes|true)/.test(exercise),
  };
}
