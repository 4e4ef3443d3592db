// The page's end of the worker. Requests are answered in the order in which they were made.

/** @type {((reply: any) => void)[]} */
const waiting = [];
/** @type {Set<(done: number) => void>} */
export const progressListeners = new Set();

// From a file, a module worker starts from a data URL but not from a blob.
const source = document.getElementById("worker")?.textContent;
/** @type {Worker} */
const worker = new Worker(`data:text/javascript;base64,${source}`, { type: "module" });
worker.onmessage = ({ data }) => {
  if (data.reply) waiting.shift()?.(data.reply);
  else for (const listener of progressListeners) listener(data.progress);
};
worker.onerror = (event) => {
  for (const resolve of waiting.splice(0)) resolve({ fault: event.message ?? "worker" });
};

/** @param {object} request @returns {Promise<any>} */
export function send(request) {
  return new Promise((resolve) => {
    waiting.push(resolve);
    worker.postMessage(request);
  });
}

/** Hands the embedded Python to the worker, and frees the document of it. */
export function start() {
  const parts = [...document.querySelectorAll("[data-part]")];
  const texts = Object.fromEntries(parts.map((part) => [part.getAttribute("data-part"), part.textContent]));
  for (const part of parts) part.remove();
  return send({ parts: texts });
}
