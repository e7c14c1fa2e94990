// Packs as they reach the worker, and writing them into Python's file system.

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** @type {Map<string, Bytes>} */
const unzipped = new Map();
/** @type {Map<string, (bytes: Bytes) => void>} */
const awaited = new Map();

/** @param {string} name @param {Bytes} bytes */
export function provide(name, bytes) {
  unzipped.set(name, bytes);
  awaited.get(name)?.(bytes);
  awaited.delete(name);
}

/** Waits for a pack. Only one caller may wait for each. @param {string} name @returns {Promise<Bytes>} */
export async function arrival(name) {
  return unzipped.get(name) ?? new Promise((resolve) => awaited.set(name, resolve));
}

/** Frees a pack that is of no more use. @param {string} name */
export function release(name) {
  unzipped.delete(name);
}

/** The format is that of builder/runtime.py. @param {any} files @param {string} library @param {string} name */
export async function unpack(files, library, name) {
  const bytes = await arrival(name);
  let offset = 4 + new DataView(bytes.buffer).getUint32(0, true);
  const folders = new Set();
  for (const [path, size] of JSON.parse(new TextDecoder().decode(bytes.subarray(4, offset)))) {
    const target = `${library}/${path}`;
    const folder = target.slice(0, target.lastIndexOf("/"));
    if (!folders.has(folder)) files.mkdirTree(folder);
    folders.add(folder);
    files.writeFile(target, bytes.subarray(offset, (offset += size)), { canOwn: true });
  }
  // site/page/worker.py looks for this.
  files.writeFile(`${library}/${name}.loaded`, "");
}
