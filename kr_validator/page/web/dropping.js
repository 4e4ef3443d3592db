// Files that are dropped anywhere on the page.
import { takeFiles } from "./changing.js";
import { set, state } from "./state.js";

/** @param {DragEvent} event */
const hasFiles = (event) => event.dataTransfer?.types.includes("Files");

/** @param {DragEvent} event */
function invite(event) {
  if (!hasFiles(event)) return;
  event.preventDefault();
  if (!state.isDragging) set({ isDragging: true });
}

export function listenForDrops() {
  addEventListener("dragenter", invite);
  addEventListener("dragover", invite);
  addEventListener("dragleave", (event) => event.relatedTarget || set({ isDragging: false }));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    set({ isDragging: false });
    const items = [...(event.dataTransfer?.items ?? [])].filter((item) => item.kind === "file");
    const folders = items.filter((item) => item.webkitGetAsEntry()?.isDirectory);
    const filesOf = (/** @type {DataTransferItem[]} */ some) => some.flatMap((item) => item.getAsFile() ?? []);
    takeFiles(
      filesOf(items.filter((item) => !folders.includes(item))),
      filesOf(folders).map((folder) => folder.name),
    );
  });
}
