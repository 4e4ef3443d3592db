// What leaves the page: files, the printed brief, and papers to read.
import { ask, busy } from "./asking.js";
import { flush } from "./changing.js";
import { markHistory } from "./looking.js";
import { set } from "./state.js";

/** @param {string} kind @param {(file: { name: string, bytes: Uint8Array<ArrayBuffer> }) => unknown} use */
function make(kind, use) {
  return busy("writing", async () => {
    await flush();
    const file = await ask("make", { kind });
    if (file) await use(file);
  });
}

/** @param {string} kind */
export const download = (kind) =>
  make(kind, ({ name, bytes }) => {
    const href = URL.createObjectURL(new Blob([bytes]));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });

/** @param {"html" | "brief" | "changes"} kind */
export const read = (kind) =>
  make(kind, ({ bytes }) => {
    markHistory();
    set({ paper: { kind, markup: new TextDecoder().decode(bytes) } });
  });

export const printBrief = () =>
  make("brief", ({ bytes }) => {
    document.getElementById("printed")?.remove();
    const frame = Object.assign(document.createElement("iframe"), { id: "printed", tabIndex: -1, ariaHidden: "true" });
    frame.setAttribute("sandbox", "allow-same-origin allow-modals");
    frame.srcdoc = new TextDecoder().decode(bytes);
    document.body.append(frame);
    return new Promise((resolve) => (frame.onload = () => resolve(frame.contentWindow?.print())));
  });
