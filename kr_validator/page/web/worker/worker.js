// Python, away from the page's own thread. It is started from the bytes that the page holds, and fetches nothing.
const HOME = "embedded:/";
const PROGRESS_EVERY_MS = 120;
const IDLE_AFTER_MS = 2000;
/** @type {any} */
let pyodide;
/** @type {any} */
let requests;

/** @param {string} text */
function unpacked(text, type = "application/octet-stream") {
  const decode = /** @type {any} */ (Uint8Array).fromBase64;
  const bytes = decode?.(text) ?? Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": type } });
}

/** @param {string} text */
async function imported(text) {
  const source = new Blob([await unpacked(text).arrayBuffer()], { type: "text/javascript" });
  return import(new FileReaderSync().readAsDataURL(source));
}

/** @param {Uint8Array} bundle */
function layOut(bundle) {
  let at = bundle.indexOf(10) + 1;
  for (const [name, size] of JSON.parse(new TextDecoder().decode(bundle.subarray(0, at)))) {
    const path = `/site/${name}`;
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    pyodide.FS.writeFile(path, bundle.slice(at, (at += size)), { canOwn: true });
  }
}

function reporter() {
  let last = 0;
  return (/** @type {number} */ done, /** @type {number} */ total) => {
    if (performance.now() - last < PROGRESS_EVERY_MS) return;
    last = performance.now();
    postMessage({ progress: done / total });
  };
}

/** @param {Record<string, string>} parts */
async function start(parts) {
  self.fetch = async (url) => {
    const name = String(url).split("/").pop() ?? "";
    if (!(name in parts)) throw new TypeError(`${name} is not part of this page`);
    return unpacked(parts[name], name.endsWith(".wasm") ? "application/wasm" : undefined);
  };
  const site = unpacked(parts.site).arrayBuffer();
  const [loader, runtime] = await Promise.all([imported(parts["pyodide.mjs"]), imported(parts["pyodide.asm.mjs"])]);
  postMessage({ progress: 0.2 });
  pyodide = await loader.loadPyodide({
    indexURL: HOME,
    packageBaseUrl: HOME,
    lockFileContents: unpacked(parts["pyodide-lock.json"]).text(),
    createPyodideModule: runtime.default,
    env: { PYDANTIC_DISABLE_PLUGINS: "__all__" },
  });
  postMessage({ progress: 0.6 });
  layOut(new Uint8Array(await site));
  const Requests = pyodide.runPython(`
import gc, sys
gc.set_threshold(5_000_000)
sys.path.insert(0, "/site")
from kr_validator.page.requests import Requests
Requests`);
  requests = Requests(reporter());
  return {};
}

/** The bytes of files go in and out beside the JSON. @param {{ uploads?: ArrayBuffer[] }} message */
function handle({ uploads = [], ...request }) {
  const files = pyodide.toPy(uploads.map((bytes) => new Uint8Array(bytes)));
  const answer = requests.handle(JSON.stringify(request), files);
  const [text, bytes] = answer.toJs();
  for (const proxy of [files, answer]) proxy.destroy();
  return { ...JSON.parse(text), bytes };
}

let idling = 0;
/** Looking for garbage takes long beside a large audit, so it is put off until nobody is waiting. */
function collectWhenIdle() {
  clearTimeout(idling);
  idling = setTimeout(() => requests && pyodide.runPython("gc.collect()"), IDLE_AFTER_MS);
}

let queue = Promise.resolve();
onmessage = ({ data: { parts, ...request } }) => {
  queue = queue
    .then(() => (parts ? start(parts) : handle(request)))
    .catch((error) => ({ fault: String(error) }))
    .then((reply) => postMessage({ reply }))
    .then(collectWhenIdle);
};
