// Everything that changes the audit.
import { ask, begin, busy, tell } from "./asking.js";
import { keepPapers, keepTyped, listDrafts, switchTo } from "./drafts.js";
import { close, fetchTrial, open, refresh } from "./looking.js";
import { emptyDesk, set, state } from "./state.js";
import { say } from "./words.js";

const PAUSE_IN_TYPING_MS = 400;
/** Typing that Python has not yet been told of. @type {{ timer: number, end: () => void } | null} */
let pending = null;
let queue = Promise.resolve(false);

const entries = () => ({ answers: state.typed.answers, answered_by: state.typed.answeredBy, cover: state.typed.cover });
const signer = () => ({ by: state.typed.by, date: new Date().toLocaleDateString("sv") });

/** @template T @param {Record<string, T>} record @param {string[]} keys */
const without = (record, keys) => Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

/** @param {Partial<typeof state.typed>} changes */
export function note(changes) {
  set({ typed: { ...state.typed, ...changes } });
  keepTyped();
}

/** @param {Change} reply @param {Upload[]} files @param {boolean} isTyping */
async function show({ overview, notices, refused, settled, isAfresh, bytes }, files, isTyping) {
  if (isAfresh) switchTo();
  if (isAfresh || overview?.workbook !== state.overview?.workbook) set({ ...emptyDesk(), sheet: overview?.opening ?? 0 });
  const messages = notices.map(({ tone, text, file, offers }) => ({
    tone,
    text,
    actions: offers?.map((how) => /** @type {[string, () => void]} */ ([say(`take.${how}`), () => take([files[file ?? 0]], how)])),
  }));
  set({ overview, refused, packs: overview?.packs ?? state.packs, messages: [...state.messages, ...messages] });
  // The dossier holds the cover by now, and a new revision or a dropped cover may have changed it.
  if (files.length) note({ cover: {} });
  if (settled.length) note({ answers: without(state.typed.answers, settled) });
  await Promise.all([overview && keepPapers(overview, bytes), refresh(isTyping)]);
}

/**
 * Changes are made one after another, each on what the last one left.
 * @param {string} name @param {() => object} details @param {Upload[]} [files]
 */
function change(name, details, files = []) {
  const made = async () => {
    const reply = await ask(name, { ...details(), uploads: files.map((file) => file.bytes) });
    if (reply) await show(reply, files, name === "enter");
    return Boolean(reply);
  };
  return busy("judging", () => (queue = queue.then(made, made)));
}

/** Waits until Python has all that was typed. */
export function flush() {
  if (pending) {
    const { timer, end } = pending;
    pending = null;
    clearTimeout(timer);
    change("enter", entries);
    end();
  }
  return queue;
}

/** @param {string} name @param {() => object} details @param {Upload[]} [files] */
function act(name, details, files) {
  set({ messages: [] });
  flush();
  return change(name, details, files);
}

/** An answer, or a detail of the cover, counts after a pause in the typing. @param {Partial<typeof state.typed>} changes */
export function enter(changes) {
  note(changes);
  clearTimeout(pending?.timer);
  pending = { end: pending?.end ?? begin("judging"), timer: setTimeout(flush, PAUSE_IN_TYPING_MS) };
}

/** @param {Record<string, string>} answers */
export const answer = (answers) => enter({ answers: { ...state.typed.answers, ...answers } });

/** @typedef {{ name: string, bytes: ArrayBuffer }} Upload */

/** @param {Upload[]} files @param {How} [how] */
export const take = (files, how = "") =>
  act("take", () => ({ names: files.map((file) => file.name), how, packs: state.packs, ...signer() }), files);

/** @param {import("./drafts.js").Draft} draft */
export function resume(draft) {
  switchTo(draft);
  return act("resume", () => ({ ...entries(), floor: draft.floor }), [{ name: draft.name, bytes: draft.bytes.buffer }]);
}

/** The audit that is left stays among the drafts. */
export const startAfresh = () => busy("judging", () => act("clear", () => ({})).then(listDrafts));

/** @param {string[]} packs */
export function choosePacks(packs) {
  set({ packs });
  if (state.overview) act("packs", () => ({ packs }));
}

/** Every sentence is fetched again, in the language that is now set. */
export const reword = () => state.overview && act("look_again", () => ({}));

/** @param {Review} review @param {string[]} findings @param {"accepted" | "rejected"} ruling @param {string} reason */
export async function decide(review, findings, ruling, reason) {
  const isMade = await act("decide", () => ({ findings, ruling, reason, seen: review.round, ...signer() }));
  if (isMade) note({ reasons: without(state.typed.reasons, review.places.flatMap((place) => place.findings)) });
}

/** Opens the guess at this place in the list, or the first. It goes back to the list when none is left. */
export function walk(at = 0) {
  const guesses = state.agenda?.guesses ?? [];
  const next = guesses[at] ?? guesses[0];
  if (next) return open({ target: next.target, isWalking: true }, next.spot);
  document.getElementById(`tab-${state.tab}`)?.focus(); // the button that began the walk is gone
  return close();
}

/** Tries another value in the open editor. It is kept, but does not count until it is confirmed. @param {string} name @param {unknown} value */
export function revise(name, value) {
  const { opened, editor, typed } = state;
  if (!opened || !editor || !("target" in opened)) return;
  note({ edits: { ...typed.edits, [editor.choice]: { ...typed.edits[editor.choice], [name]: value } } });
  open({ ...opened, values: { ...(opened.values ?? editor.values), [name]: value } });
}

/** @param {Editor | null} editor */
const dropEdits = (editor) => editor && note({ edits: without(state.typed.edits, [editor.choice]) });

/** Puts the open editor back as the choice stands. */
export function revert() {
  dropEdits(state.editor);
  if (state.opened) open({ ...state.opened, values: undefined });
}

/** @param {Target} target @param {Answer} [answer] */
export function confirm(target, answer) {
  const { opened, editor } = state;
  const at = state.agenda?.guesses.findIndex((one) => one.key === state.editor?.key);
  return busy("judging", async () => {
    if (!(await act("confirm", () => ({ target, ...answer, by: state.typed.by }))) || !opened) return;
    dropEdits(editor);
    if (state.opened && state.opened !== opened) return;
    await ("isWalking" in opened ? walk(at) : close());
  });
}

/** @param {Target} target */
export function retract(target) {
  dropEdits(state.editor);
  close();
  return act("retract", () => ({ target }));
}

/** A trial is no part of the audit, so it is never sent with a change. @param {string} subject @param {Record<string, string>} changes */
export function tryOut(subject, changes) {
  note({ trials: { ...state.typed.trials, [subject]: changes } });
  return busy("trying", fetchTrial);
}

/** @param {File[]} files @param {string[]} [folders] */
export function takeFiles(files, folders = []) {
  return busy("reading", async () => {
    const read = await Promise.all(files.map((file) => file.arrayBuffer().catch(() => null)));
    const uploads = files.flatMap(({ name }, at) => (read[at] ? [{ name: name.normalize("NFC"), bytes: read[at] }] : []));
    if (uploads.length) await take(uploads);
    else set({ messages: [] });
    tell("fail", ...folders.map((name) => say("is_a_folder", { name })));
    tell("fail", ...files.filter((_, at) => !read[at]).map(({ name }) => say("cannot_read", { name })));
  });
}
