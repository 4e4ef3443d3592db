// The page's own wording, from reports/wording/page.yaml.
import { state } from "./state.js";

/** @type {Record<string, Record<Language, string>>} */
const WORDS = JSON.parse(document.getElementById("words")?.textContent ?? "");

/** @param {string} key @param {Record<string, string | number>} [values] */
export function say(key, values = {}) {
  return WORDS[key][state.lang].replace(/\{(\w+)\}/g, (_, name) => values[name].toLocaleString("en"));
}
