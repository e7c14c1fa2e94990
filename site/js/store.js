// What the browser keeps: small notes in localStorage, and designs in IndexedDB.
import { say } from "./config.js";
import { notice } from "./dom.js";

const PREFIX = "qitaa.v1.";

/** @param {string} key */
export function recall(key) {
  try {
    return localStorage.getItem(PREFIX + key) ?? "";
  } catch {
    return "";
  }
}

/** A convenience only: the address holds the same facts. @param {string} key @param {string} value */
export function remember(key, value) {
  try {
    localStorage.setItem(PREFIX + key, value);
  } catch {
    // Blocked or full.
  }
}

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("qitaa", 1);
    request.addEventListener("upgradeneeded", () => {
      for (const name of ["designs", "drafts"]) request.result.createObjectStore(name, { keyPath: "id" });
    });
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });
}

/**
 * Does all of the work or none of it, and gives the result of the request that the work returns.
 * @param {"designs" | "drafts"} name
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest | void} work
 * @returns {Promise<any>}
 */
export async function inStore(name, mode, work) {
  const database = await open();
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(name, mode);
    transaction.addEventListener("abort", () => reject(transaction.error));
    try {
      const request = work(transaction.objectStore(name));
      transaction.addEventListener("complete", () => resolve(request?.result));
    } catch (error) {
      reject(error);
      transaction.abort();
    }
  }).finally(() => database.close());
}

/** Ids sort by age. */
export const newId = () =>
  Date.now().toString(36) + crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

/** @param {unknown} error */
export function reportStorage(error) {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  notice("storage", say(isFull ? "storage.full" : "storage.blocked"));
}
