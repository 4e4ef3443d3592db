/* global byId, element, say */
/* exported showSummary, showForm, formAnswers, showReviews */

function table(heads, rows) {
  const head = element("tr", {}, heads.map((text) => element("th", { scope: "col" }, text)));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, rows));
}

const row = (cells, className = "") => element("tr", { className }, cells.map((cell) => element("td", {}, cell)));

function showSummary(summary) {
  const result = byId("result");
  result.className = result.dataset.verdict = summary.verdict;
  byId("verdict").textContent = summary.name;
  byId("meaning").textContent = summary.meaning;
  byId("project").textContent = summary.project;
  byId("counts").replaceChildren(
    ...summary.counts.map(([verdict, name, count]) =>
      element("li", { className: count ? verdict : "" }, element("b", {}, count.toLocaleString("en")), name),
    ),
  );
  byId("asks-count").textContent = summary.asks || "";
  byId("reviews-count").textContent = summary.undecided || "";
  document.querySelector("[data-download=decisions]").disabled = !summary.has_decisions;
  const sheets = summary.sheets.flatMap((sheet) => [
    element("h3", {}, sheet.name, " ", element("small", {}, sheet.role)),
    sheet.columns.length
      ? table(summary.column_heads, sheet.columns.map((column) => row(column.slice(0, 3), column[3] ? "" : "hint")))
      : "",
    ...sheet.set_aside.map((text) => element("p", { className: "hint" }, text)),
  ]);
  byId("account").replaceChildren(...(sheets.length ? sheets : [element("p", {}, say("no_sheets"))]));
}

let lists = 0;
function answerBox(label, value, choices) {
  const list = element("datalist", { id: `choices-${++lists}` }, choices.map((value) => element("option", { value })));
  const input = element("input", { value: value ?? "", ariaLabel: label, autocomplete: "off" });
  if (choices.length) input.setAttribute("list", list.id);
  return element("span", {}, input, list);
}

function select(label, options, chosen) {
  const made = options.map(([value, text]) => element("option", { value, selected: value === chosen }, text));
  return element("select", { ariaLabel: label }, made);
}

function differingRow(form, [pole, guy, leg, field, value]) {
  const own = JSON.stringify([pole, guy]);
  const guys = new Map([...form.guys, [pole, guy]].map((ids) => [JSON.stringify(ids), ids.join(" ")]));
  const legs = ["0", "1", "2"].map((number) => [number, say(`leg.${number}`)]);
  const fields = select(say("question"), Object.entries(form.fields).map(([name, [title]]) => [name, title]), field);
  const box = (text) => answerBox(say("answer"), text, form.fields[fields.value][1]);
  const remove = element("button", { type: "button", onclick: () => made.remove() }, say("remove"));
  const made = row([select(say("guy"), [...guys], own), select(say("leg"), legs, leg), fields, box(value), remove]);
  fields.onchange = () => made.cells[3].replaceChildren(box(""));
  return made;
}

function showForm(form) {
  const rows = form.questions.map((one) => {
    const box = one.by_row ? say("by_row") : answerBox(`${one.title}, ${one.applies}`, one.answer, one.choices);
    const made = row([element("b", {}, one.title), one.applies, box, one.clauses, element("small", {}, one.help)]);
    made.dataset.question = one.question;
    return made;
  });
  const heads = ["question", "applies", "answer", "holds_up", "help"].map((key) => say(key));
  byId("questions").replaceChildren(rows.length ? table(heads, rows) : element("p", {}, say("nothing_open")));
  byId("differing").replaceChildren(...form.rows.map((cells) => differingRow(form, cells)));
  const [field] = Object.keys(form.fields);
  byId("add-row").disabled = !field || !form.guys.length;
  byId("add-row").onclick = () => {
    const made = differingRow(form, [...form.guys[0], "0", field, ""]);
    byId("differing").append(made);
    made.querySelector("select").focus();
  };
}

function formAnswers() {
  const inputs = [...byId("questions").querySelectorAll("input")];
  const rows = [...byId("differing").rows].map((one) => {
    const [guy, ...rest] = [...one.querySelectorAll("select, input")].map((control) => control.value);
    return [...JSON.parse(guy), ...rest];
  });
  return { answers: Object.fromEntries(inputs.map((one) => [one.closest("tr").dataset.question, one.value])), rows };
}

function review(one, typed, decide) {
  const key = one.places[0][0][0];
  const boxes = one.places.map(() => element("input", { type: "checkbox", checked: true }));
  const places = one.places.map(([, name], at) => element("label", {}, boxes.length > 1 && boxes[at], name));
  const reason = element("input", { placeholder: say("reason"), ariaLabel: say("reason"), value: typed.get(key) ?? "" });
  const button = (ruling) => {
    const findings = () => one.places.flatMap(([ids], at) => (boxes[at].checked ? ids : []));
    return element("button", { name: ruling, onclick: () => decide(findings(), ruling, reason) }, say(ruling));
  };
  reason.dataset.key = key;
  return element(
    "article",
    { className: one.effect },
    element("h3", {}, one.title),
    element("p", { className: "places" }, places),
    one.statements.flatMap(([text, lines]) => [
      element("p", {}, text),
      ...lines.map((line) => element("p", { className: "line" }, line)),
    ]),
    one.decision && element("p", { className: "decision" }, one.decision),
    element("div", { className: "decide" }, reason, button("accepted"), button("rejected")),
  );
}

// A reason that is being typed for one review outlives a decision on another.
function showReviews(reviews, decide) {
  const typed = new Map([...byId("reviews").querySelectorAll("[data-key]")].map((x) => [x.dataset.key, x.value]));
  const made = reviews.map((one) => review(one, typed, decide));
  byId("reviews").replaceChildren(...(made.length ? made : [element("p", {}, say("no_reviews"))]));
}
