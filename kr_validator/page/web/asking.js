// Work that the page waits for, and what it says when that fails.
import { send } from "./python.js";
import { set, state } from "./state.js";
import { say } from "./words.js";

/** Shows the page as busy until the returned function is called. @param {string} name */
export function begin(name) {
  document.body.toggleAttribute("data-busy", true);
  set({ working: [...state.working, name] });
  return () => set({ working: state.working.toSpliced(state.working.indexOf(name), 1) });
}

/** @template T @param {string} name @param {() => Promise<T>} work */
export async function busy(name, work) {
  const end = begin(name);
  try {
    return await work();
  } finally {
    end();
  }
}

/** @param {Verdict} tone @param {string[]} lines */
export const tell = (tone, ...lines) => set({ messages: [...state.messages, ...lines.map((text) => ({ tone, text }))] });

/** Gives nothing if it failed, and then says why. @param {Promise<any>} pending */
export async function answered(pending) {
  const reply = await pending;
  const errors = reply.fault ? [say("fault", { cause: reply.fault })] : reply.errors;
  if (errors) tell("fail", ...errors);
  return errors ? null : reply;
}

/** @param {string} name @param {object} [details] */
export const ask = (name, details) => answered(send({ do: name, lang: state.lang, ...details }));
