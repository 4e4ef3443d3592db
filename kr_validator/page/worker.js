// Python, away from the page's own thread. It is started from the bytes that the page holds, and fetches nothing.
const HOME = "embedded:/";
let pyodide, desk;

function unpacked(text, type = "application/octet-stream") {
  const bytes = Uint8Array.fromBase64?.(text) ?? Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": type } });
}

async function imported(text) {
  const source = new Blob([await unpacked(text).arrayBuffer()], { type: "text/javascript" });
  return import(new FileReaderSync().readAsDataURL(source));
}

function write(path, bytes) {
  pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  pyodide.FS.writeFile(path, bytes, { canOwn: true });
}

function layOut(bundle) {
  let at = bundle.indexOf(10) + 1;
  for (const [name, size] of JSON.parse(new TextDecoder().decode(bundle.subarray(0, at)))) {
    write(`/site/${name}`, bundle.slice(at, (at += size)));
  }
}

function reporter() {
  let last = 0;
  return (done, total) => {
    if (performance.now() - last < 150) return;
    last = performance.now();
    postMessage({ progress: done / total });
  };
}

async function start(parts) {
  self.fetch = async (url) => {
    const name = String(url).split("/").pop();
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
  const Desk = pyodide.runPython(`
import gc, sys
gc.set_threshold(200_000)
sys.path.insert(0, "/site")
from kr_validator.page.desk import Desk
Desk`);
  desk = Desk(reporter());
  return {};
}

// Each file goes into a folder of its own, under its own name. Messages then leave the folder out.
let dropped = 0;
async function handle({ upload, ...request }) {
  if (upload) {
    request.file = `dropped-${++dropped}/${upload.name.replaceAll("/", "_")}`;
    write(`${pyodide.FS.cwd()}/${request.file}`, new Uint8Array(await upload.arrayBuffer()));
  }
  const reply = JSON.parse(desk.handle(JSON.stringify(request)));
  reply.errors = reply.errors?.map((line) => line.replace(/(dropped|made)-\d+\//g, ""));
  if (reply.file) {
    reply.bytes = pyodide.FS.readFile(reply.file);
    if (reply.is_scrap) pyodide.FS.unlink(reply.file);
  }
  return reply;
}

let queue = Promise.resolve();
onmessage = ({ data: { parts, ...request } }) => {
  queue = queue
    .then(() => (parts ? start(parts) : handle(request)))
    .catch((error) => ({ fault: String(error) }))
    .then((reply) => postMessage({ reply }, reply.bytes ? [reply.bytes.buffer] : []));
};
