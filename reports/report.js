"use strict";
const form = document.getElementById("filters");
const counter = form.querySelector("output");
const plain = (text) => text.normalize("NFKC").trim().toLowerCase();

const sections = new Map();
for (const element of document.querySelectorAll("#findings > section")) {
  const findings = [...element.querySelectorAll(".f")].map((node) => {
    const [, verdict, clause] = node.classList;
    return { node, verdict, clause };
  });
  sections.set("#" + element.id, { element, findings, pole: plain(element.dataset.pole), rows: [] });
}
for (const link of document.querySelectorAll("#schedule tbody a")) {
  sections.get(link.getAttribute("href")).rows.push(link.closest("tr"));
}

function filter() {
  const pole = plain(form.pole.value);
  const verdicts = form.verdict.value.split(" ").filter(Boolean);
  const clause = form.clause.value;
  let shown = 0;
  let total = 0;
  for (const section of sections.values()) {
    const wanted = section.findings.map(
      (finding) => (!clause || finding.clause === clause) && (!verdicts.length || verdicts.includes(finding.verdict)),
    );
    const count = section.pole.includes(pole) ? wanted.filter(Boolean).length : 0;
    if (count) section.findings.forEach((finding, at) => finding.node.classList.toggle("out", !wanted[at]));
    for (const node of [section.element, ...section.rows]) node.classList.toggle("out", !count);
    shown += count;
    total += wanted.length;
  }
  counter.value = counter.dataset.wording.replace("{shown}", shown).replace("{total}", total);
}

function clear() {
  form.pole.value = form.verdict.value = form.clause.value = "";
}

// A link may lead to a clause, or to a finding that is filtered out or folded away.
function follow(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  if (!target?.closest("#findings")) return;
  if (target.dataset.clause || target.closest(".out")) {
    clear();
    form.clause.value = target.dataset.clause ?? "";
    filter();
  }
  if (target.tagName === "DETAILS") target.open = true;
  target.scrollIntoView();
}

form.hidden = false;
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("reset", () => {
  clear();
  filter();
});
addEventListener("hashchange", () => follow(location.hash));
addEventListener("click", (event) => {
  if (event.target.closest("a")?.hash === location.hash) follow(location.hash);
});

let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  for (const details of folded) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of folded) details.open = false;
});

filter();
follow(location.hash);
