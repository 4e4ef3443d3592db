/* global Python, byId, element, say, setLanguage, showSummary, showForm, formAnswers, showReviews */

const SUFFIXES = { html: "html", xlsx: "xlsx", json: "json", decisions: "json", supplement: "xlsx", template: "xlsx" };
const python = new Python((done) => (byId("progress").value = done));
const tabs = [...document.querySelectorAll("[role=tab]")];
const unsaved = new Set();
const fresh = new Set(); // the panels that show the audit as it now is
const working = [];
let stem = "";
let opened = 0; // a reply that comes for an earlier package is dropped

function showWork() {
  document.body.toggleAttribute("data-busy", working.length > 0);
  byId("status").textContent = working.length ? say(`busy.${working[0]}`) : "";
  byId("progress").removeAttribute("value");
}

function tell(lines, className = "fail") {
  const box = Object.assign(byId("messages"), { className, hidden: !lines.length });
  box.replaceChildren(...lines.map((line) => element("p", {}, line)));
}

async function wait(work, pending) {
  working.push(work);
  showWork();
  const reply = await pending;
  working.shift();
  showWork();
  if (reply.fault || reply.errors) tell(reply.errors ?? [say("fault", { cause: reply.fault })]);
  return reply.fault || reply.errors ? null : reply;
}

async function ask(work, request) {
  const asked = opened;
  const reply = await wait(work, python.ask({ lang: document.documentElement.lang, ...request }));
  return asked === opened ? reply : null;
}

function setUnsaved(kind, isUnsaved) {
  unsaved[isUnsaved ? "add" : "delete"](kind);
  document.querySelector(`[data-download=${kind}]`).classList.toggle("unsaved", isUnsaved);
  byId("unsaved").hidden = !unsaved.size;
}

// Any request that changes the audit.
async function change(request) {
  tell([]);
  const reply = await ask("judging", request);
  if (!reply) return null;
  showSummary(reply.summary);
  if (reply.recorded) setUnsaved("decisions", true);
  if (reply.notes?.length) tell(reply.notes, "review");
  document.body.toggleAttribute("data-judged", true);
  fresh.clear();
  if (request.do === "decide") fresh.add("form");
  byId("comparison").hidden = byId("verified").hidden = true;
  reply.shown = showPanel();
  return reply;
}

function showInFrame(frame, bytes, anchor = "") {
  URL.revokeObjectURL(frame.src.split("#")[0]);
  frame.hidden = false;
  frame.src = URL.createObjectURL(new Blob([bytes], { type: "text/html" })) + anchor;
}

const PANELS = {
  report: [{ do: "make", kind: "html" }, (reply) => showInFrame(byId("report"), reply.bytes, "#contents")],
  form: [{ do: "questions" }, (reply) => showForm(reply.form)],
  decide: [{ do: "reviews" }, (reply) => showReviews(reply.reviews, decide)],
};

async function showPanel(tab = tabs.find((one) => one.ariaSelected === "true")) {
  for (const one of tabs) {
    Object.assign(one, { ariaSelected: String(one === tab), tabIndex: one === tab ? 0 : -1 });
    byId(one.getAttribute("aria-controls")).hidden = one !== tab;
  }
  const name = tab.dataset.tab;
  if (!PANELS[name] || fresh.has(name)) return;
  fresh.add(name);
  if (name === "report") byId("report").hidden = true;
  const reply = await ask("writing", PANELS[name][0]);
  if (reply) PANELS[name][1](reply);
}

const packs = () => (byId("kds").checked ? ["kds"] : []);
const signer = () => ({ by: byId("by").value, date: new Date().toLocaleDateString("sv") });

async function openPackage(upload) {
  if (unsaved.size && !confirm(say("discard"))) return;
  for (const kind of [...unsaved]) setUnsaved(kind, false);
  opened += 1;
  stem = upload.name.replace(/\.[^.]*$/, "");
  byId("file-name").textContent = upload.name;
  document.body.removeAttribute("data-judged");
  delete byId("result").dataset.verdict;
  for (const id of ["reviews", "questions", "differing"]) byId(id).replaceChildren();
  await change({ do: "open", upload, packs: packs() });
}

async function decide(findings, ruling, reason) {
  if (!findings.length) return;
  const [key, text] = [reason.dataset.key, reason.value];
  const reply = await change({ do: "decide", findings, ruling, reason: text, ...signer() });
  if (!reply) return (byId("by").value.trim() ? reason : byId("by")).focus();
  reason.value = "";
  await reply.shown;
  byId("reviews").querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus();
}

async function replaceWith(kind, upload) {
  if (unsaved.has(kind) && !confirm(say("discard"))) return;
  if (await change({ do: kind, upload })) setUnsaved(kind, false);
}

const UPLOADS = {
  package: openPackage,
  supplement: (upload) => replaceWith("supplement", upload),
  decisions: (upload) => replaceWith("decisions", upload),
  workbook: (upload) => change({ do: "workbook", upload, ...signer() }),
  async earlier(upload) {
    tell([]);
    byId("comparison").hidden = byId("verified").hidden = true;
    const reply = await ask("judging", { do: "compare", upload });
    if (reply) showInFrame(byId("comparison"), reply.bytes);
  },
  async report(upload) {
    tell([]);
    byId("comparison").hidden = byId("verified").hidden = true;
    const reply = await ask("judging", { do: "verify", upload });
    if (!reply) return;
    Object.assign(byId("verified"), { className: reply.is_true ? "pass" : "fail", hidden: false });
    byId("verified").replaceChildren(...reply.lines.map((line) => element("p", {}, line)));
  },
};

async function download(kind) {
  const reply = await ask("writing", { do: "make", kind });
  if (!reply) return;
  const href = URL.createObjectURL(new Blob([reply.bytes]));
  const name = say(`file.${kind in { decisions: 1, supplement: 1, template: 1 } ? kind : "report"}`, { stem });
  element("a", { href, download: `${name}.${SUFFIXES[kind]}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (unsaved.has(kind)) setUnsaved(kind, false);
}

async function printBrief() {
  const reply = await ask("writing", { do: "make", kind: "brief" });
  if (!reply) return;
  const frame = byId("paper");
  frame.onload = () => frame.contentWindow.print();
  frame.srcdoc = new TextDecoder().decode(reply.bytes);
}

for (const input of document.querySelectorAll("[data-upload]")) {
  input.onchange = () => {
    const [file] = input.files;
    input.value = ""; // so that the same file can be chosen again once it is mended
    if (file) UPLOADS[input.dataset.upload](file);
  };
}
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  if (file) UPLOADS[event.target.closest?.(".drop")?.querySelector("input").dataset.upload ?? "package"](file);
});
// A frame would swallow the drop, and the browser would leave the page for the file.
addEventListener("dragenter", () => document.body.toggleAttribute("data-dragging", true));
for (const name of ["drop", "pointermove"]) addEventListener(name, () => document.body.removeAttribute("data-dragging"));
addEventListener("beforeunload", (event) => unsaved.size && event.preventDefault());

for (const button of document.querySelectorAll("[data-download]")) button.onclick = () => download(button.dataset.download);
tabs.forEach((tab, at) => {
  tab.onclick = () => showPanel(tab);
  tab.onkeydown = (event) => {
    const next = tabs.at({ ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length }[event.key] ?? at);
    if (next === tab) return;
    next.focus();
    showPanel(next);
  };
});
byId("print").onclick = printBrief;
byId("show-notices").onclick = () => byId("notices").showModal();
byId("kds").onchange = () => document.body.hasAttribute("data-judged") && change({ do: "packs", packs: packs() });
byId("form").onsubmit = async (event) => {
  event.preventDefault();
  if (await change({ do: "answer", ...formAnswers() })) return setUnsaved("supplement", true);
  // The message names a row of the supplement, which has the questions in this order from its fourth row.
  const faulty = [...byId("messages").textContent.matchAll(/Questions!C(\d+)/g)].map((match) => match[1] - 4);
  byId("questions").querySelectorAll("tbody tr").forEach((one, at) => {
    one.querySelector("input")?.setAttribute("aria-invalid", faulty.includes(at));
  });
  byId("questions").querySelector("[aria-invalid=true]")?.focus();
};
byId("language").onclick = () => {
  setLanguage(document.documentElement.lang === "ko" ? "en" : "ko");
  showWork();
  if (document.body.hasAttribute("data-judged")) change({ do: "summary" });
};

wait("starting", python.start()).then((started) => {
  if (!started) return;
  document.body.toggleAttribute("data-ready", true);
  if (!opened) python.ask({ do: "warm_up", lang: "ko" });
});
