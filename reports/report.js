"use strict";
const form = document.getElementById("filters");
const counter = form.querySelector("output");
const plain = (text) => text.normalize("NFKC").trim().toLowerCase();

const rowsOf = new Map();
for (const link of document.querySelectorAll("#schedule tbody a")) {
  const name = link.getAttribute("href").slice(1);
  rowsOf.set(name, [...(rowsOf.get(name) ?? []), link.closest("tr")]);
}

// Alike guys share a calculation, and are its members.
const calculations = [...document.querySelectorAll(".calc")].map((element) => ({
  element,
  findings: [...element.querySelectorAll(".f")].map((node) => {
    const [, verdict, clause] = node.classList;
    return { node, verdict, clause };
  }),
  members: [...element.querySelectorAll("[data-pole]")].map((node) => ({
    pole: plain(node.dataset.pole),
    rows: rowsOf.get(node.id) ?? [],
  })),
}));

function filter() {
  const pole = plain(form.pole.value);
  const verdicts = form.verdict.value.split(" ").filter(Boolean);
  const clause = form.clause.value;
  let shown = 0;
  let total = 0;
  for (const { element, findings, members } of calculations) {
    const wanted = findings.map(
      (finding) => (!clause || finding.clause === clause) && (!verdicts.length || verdicts.includes(finding.verdict)),
    );
    const each = wanted.filter(Boolean).length;
    let count = 0;
    for (const member of members) {
      const own = member.pole.includes(pole) ? each : 0;
      for (const row of member.rows) row.classList.toggle("out", !own);
      count += own;
    }
    if (count) findings.forEach((finding, at) => finding.node.classList.toggle("out", !wanted[at]));
    element.classList.toggle("out", !count);
    shown += count;
    total += wanted.length * members.length;
  }
  counter.value = counter.dataset.wording.replace("{shown}", shown).replace("{total}", total);
}

function clear() {
  form.pole.value = form.verdict.value = form.clause.value = "";
}

// A link may lead to a clause, or to a finding that is filtered out.
function follow(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  if (!target?.closest("#findings")) return;
  if (target.dataset.clause || target.closest(".out")) {
    clear();
    form.clause.value = target.dataset.clause ?? "";
    filter();
  }
  (target.closest(".f, .calc") ?? target).scrollIntoView();
}

// Fonts differ from machine to machine, so each guy is measured as it will print, and set smaller until it fits.
const SIZES_PT = [7.6, 7.2, 6.8, 6.4, 6];
const TWO_PAGES_PX = 1830; // less the heading above the first guy, and what the break between the pages may waste
function heightOf(guy) {
  const names = guy.querySelector(".members").offsetHeight;
  return guy.offsetHeight - (names > TWO_PAGES_PX / 6 ? names : 0); // no type is made small for a long list of poles
}

function fitToTwoPages() {
  const [paper, top] = [document.getElementById("paper"), scrollY];
  paper.media = "all";
  document.documentElement.classList.add("measuring");
  let guys = [...document.querySelectorAll(".calc.guy")];
  for (const size of SIZES_PT) {
    guys = guys.filter((guy) => heightOf(guy) > TWO_PAGES_PX || guy.scrollWidth > guy.clientWidth + 1);
    for (const guy of guys) guy.style.setProperty("--size", `${size}pt`);
  }
  document.documentElement.classList.remove("measuring");
  paper.media = "print";
  scrollTo(0, top);
}

form.hidden = false;
addEventListener("beforeprint", fitToTwoPages);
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

filter();
follow(location.hash);
