/* exported Python */

// The page's end of the worker. Requests are answered in the order in which they were made.
class Python {
  #worker;
  #waiting = [];

  constructor(onProgress) {
    // From a file, a module worker starts from a data URL but not from a blob.
    const source = document.getElementById("worker").textContent;
    this.#worker = new Worker(`data:text/javascript;base64,${source}`, { type: "module" });
    this.#worker.onmessage = ({ data }) => (data.reply ? this.#waiting.shift()(data.reply) : onProgress(data.progress));
    this.#worker.onerror = (event) => {
      for (const resolve of this.#waiting.splice(0)) resolve({ fault: event.message ?? "worker" });
    };
  }

  start() {
    const parts = [...document.querySelectorAll("[data-part]")];
    const request = { parts: Object.fromEntries(parts.map((part) => [part.dataset.part, part.textContent])) };
    for (const part of parts) part.remove();
    return this.ask(request);
  }

  ask(request) {
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      this.#worker.postMessage(request);
    });
  }
}
