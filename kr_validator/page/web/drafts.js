// The browser's copy of an audit in progress: its papers in IndexedDB, and what was typed in localStorage, which is
// written before a reload can come between. Each tab has its own draft.
import { nothingTyped, set, state } from "./state.js";

/** @typedef {{ id: string, name: string, time: number, floor: string[], bytes: Uint8Array<ArrayBuffer> }} Draft */
/** @typedef {Pick<typeof state, "tab" | "sheet" | "selected" | "opened"> & { workbook: string }} Whereabouts */

const NAME = "kr-validator";
const THIS_TAB = `${NAME}:tab`;
const WHERE = `${NAME}:where`;
const WRITER = crypto.randomUUID();
const LANGUAGE = `${NAME}:language`;
const typedKey = (/** @type {string} */ id) => `${NAME}:typed:${id}`;

/** A browser may refuse its storage, and the page must work all the same. @template T @param {() => T} use */
function tried(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** The draft that this tab had before it was reloaded. */
export const before = tried(() => sessionStorage.getItem(THIS_TAB));
/** @type {Whereabouts | null | undefined} */
export const whereBefore = tried(() => JSON.parse(sessionStorage.getItem(WHERE) ?? "null"));
let id = crypto.randomUUID().toString();
/** @type {Draft | null} */
let latest = null;
/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @template T @param {IDBTransactionMode} mode @param {(store: IDBObjectStore) => IDBRequest<T>} use @returns {Promise<T>} */
async function stored(mode, use) {
  database ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME);
    request.onupgradeneeded = () => request.result.createObjectStore("drafts", { keyPath: "id" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  const transaction = (await database).transaction("drafts", mode);
  const request = use(transaction.objectStore("drafts"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Newest first. */
export async function listDrafts() {
  /** @type {Draft[]} */
  const drafts = await stored("readonly", (store) => store.getAll()).catch(() => []);
  set({ drafts: drafts.sort((a, b) => b.time - a.time) });
  return drafts;
}

/** Another tab has gone on with this draft, so this one goes on in a copy, and neither writes over the other. */
function forkIfTaken() {
  const isTaken = (typedIn(id).writer ?? WRITER) !== WRITER;
  if (isTaken) id = crypto.randomUUID();
  return isTaken;
}

/** @param {string} which */
const typedIn = (which) => tried(() => JSON.parse(localStorage.getItem(typedKey(which)) ?? "{}")) ?? {};

function storeTyped() {
  localStorage.setItem(typedKey(id), JSON.stringify({ typed: state.typed, writer: WRITER }));
  sessionStorage.setItem(THIS_TAB, id);
  return true;
}

/** With no bytes, the papers are too big to keep. @param {{ name: string, floor: string[] }} about @param {Uint8Array<ArrayBuffer>} [bytes] */
export async function keepPapers({ name, floor }, bytes) {
  if (!bytes) return set({ draft: "lost" });
  forkIfTaken();
  const draft = (latest = { id, name, floor, time: Date.now(), bytes });
  const isKept = tried(storeTyped) && (await stored("readwrite", (store) => store.put(draft)).catch(() => false));
  set({ draft: isKept ? "kept" : "lost" });
}

export function keepTyped() {
  if (latest && (forkIfTaken() || state.draft === "none")) keepPapers(latest, latest.bytes);
  else if (latest && !tried(storeTyped)) set({ draft: "lost" });
}

/** Leaves the present draft where it is, and goes on in another. @param {Draft} [draft] */
export function switchTo(draft) {
  [id, latest] = [draft?.id ?? crypto.randomUUID(), draft ?? null];
  tried(() => sessionStorage.removeItem(THIS_TAB));
  set({ typed: { ...nothingTyped(), by: state.typed.by, ...typedIn(id).typed }, draft: "none" });
  if (draft) tried(storeTyped);
}

export async function forget(which = id) {
  tried(() => localStorage.removeItem(typedKey(which)));
  await stored("readwrite", (store) => store.delete(which)).catch(() => {});
  if (which === id) set({ draft: "none" });
  await listDrafts();
}

function keepWhereabouts() {
  const { overview, tab, sheet, selected, opened, draft } = state;
  if (!overview) return;
  const where = { workbook: overview.workbook, tab, sheet, selected, opened: opened && { ...opened, values: undefined } };
  tried(() => sessionStorage.setItem(WHERE, JSON.stringify(draft === "kept" ? where : null)));
}

export function watchTheTab() {
  addEventListener("pagehide", keepWhereabouts);
  // Another tab may forget this one's draft. The next keystroke then keeps it whole again.
  addEventListener("storage", ({ key, newValue }) => key === typedKey(id) && newValue === null && set({ draft: "none" }));
}

export const keptLanguage = () => (tried(() => localStorage.getItem(LANGUAGE)) === "en" ? "en" : "ko");
export const keepLanguage = () => tried(() => localStorage.setItem(LANGUAGE, state.lang));
