// Moving about the desk. Each part is fetched when it comes into view, and again when the audit has changed.
import { ask, busy } from "./asking.js";
import { set, state } from "./state.js";

async function fetchSheet() {
  const { sheet, shown, overview } = state;
  if (!overview) return;
  const isSame = overview.isWorkbook && shown?.sheet === sheet && shown.workbook === overview.workbook;
  const reply = await ask("sheet", { sheet, with_cells: !isSame });
  if (!reply || sheet !== state.sheet) return;
  set({ shown: { sheet, workbook: overview.workbook, cells: isSame ? shown.cells : reply.cells, marks: reply.marks } });
}

async function fetchTab() {
  if (!state.overview?.result) return set({ form: null, reviews: null });
  if (state.tab === "form") set({ form: (await ask("form"))?.form ?? null });
  if (state.tab === "decide") set({ reviews: (await ask("reviews"))?.reviews ?? null });
}

export async function fetchTrial() {
  const { guy, typed } = state;
  const changes = guy && typed.trials[guy.id];
  const reply = changes && Object.keys(changes).length ? await ask("trial", { subject: guy.id, changes }) : null;
  if (guy === state.guy && changes === (guy && state.typed.trials[guy.id])) set({ trial: reply?.trial ?? null });
}

/** @returns {Promise<void>} */
async function fetchOpened() {
  const { opened } = state;
  if (!opened) return;
  const reply = await ("subject" in opened ? ask("guy", { subject: opened.subject, finding: opened.finding }) : ask("editor", { target: opened.target, values: opened.values }));
  if (opened !== state.opened) return;
  const edits = state.typed.edits[reply?.editor?.choice];
  if (edits && "target" in opened && !opened.values) {
    opened.values = { ...reply.editor.values, ...edits };
    return fetchOpened();
  }
  set({ guy: reply?.guy ?? null, editor: reply?.editor ?? null, trial: null });
  // A new meaning may have brought another unit with it.
  if ("values" in opened && reply?.editor) opened.values = reply.editor.values;
  if (!reply?.guy && !reply?.editor) set({ opened: null });
  if ("subject" in opened && opened.isToBeShown) {
    set({ opened: { ...opened, isToBeShown: false } });
    goTo(reply?.guy?.spot);
  }
  await fetchTrial();
}

async function fetchAgenda() {
  const before = state.agenda?.wanted;
  const reply = (await ask("agenda", { is_an_update: Boolean(before?.length) }))?.agenda;
  const agenda = reply ? { ...reply, wanted: reply.wanted ?? before } : null;
  set({ agenda });
  if (agenda && agenda.searched < 1 && state.searched === 1) search();
}

/** On a long schedule, bounds and remedies are found a little at a time, and the page is free for other work between. */
async function search() {
  set({ searched: 0 });
  while (state.searched < 1) {
    if (state.working.length) await new Promise((resolve) => setTimeout(resolve, 50));
    else set({ searched: (await ask("search"))?.searched ?? Infinity });
  }
  const hasFailed = state.searched > 1;
  set({ searched: 1 });
  if (state.overview && !hasFailed) await busy("looking", () => Promise.all([fetchAgenda(), fetchTab(), fetchSheet()]));
}

/** While answers are typed on a long schedule, the form keeps still until the search has its new bounds. */
export async function refresh(isTyping = false) {
  if (!state.overview) return;
  const keepsStill = isTyping && state.tab === "form" && state.form && state.overview.result;
  await Promise.all([fetchSheet(), keepsStill || fetchTab(), fetchOpened(), fetchAgenda()]);
  if (keepsStill && state.searched === 1) await fetchTab();
}

/** @param {number} sheet @param {Area | null} [selected] */
export function showSheet(sheet, selected = null) {
  const isOther = sheet !== state.sheet;
  set({ sheet, selected: selected && [...selected] });
  if (isOther) busy("looking", fetchSheet);
}

/** @param {Spot | null | undefined} spot */
export const goTo = (spot) => spot && showSheet(spot.sheet, spot.area);

/** The browser's Back then closes what is open, and does not leave the page. */
export function markHistory() {
  if (!history.state) history.pushState("open", "");
}

/** @param {NonNullable<typeof state.opened>} opened @param {Spot | null} [spot] */
export function open(opened, spot) {
  markHistory();
  set({ opened });
  goTo(spot);
  return busy("looking", fetchOpened);
}

/** Goes back to where this tab was before a reload. @param {import("./drafts.js").Whereabouts} whereabouts */
export async function returnTo({ tab, sheet, selected, opened }) {
  showSheet(sheet, selected);
  await showTab(tab);
  if (opened) await open(opened);
}

/** @param {Place} place */
export function openPlace(place) {
  if (place.subject) return open({ subject: place.subject, finding: place.findings[0], isToBeShown: true });
  goTo(place.spot);
  return place.isToDecide ? showTab("decide") : undefined;
}

export const close = () => set({ opened: null, guy: null, editor: null, trial: null });

/** Closes whatever lies on top. */
export const back = () => (state.paper ? set({ paper: null }) : close());

/** @param {typeof state.tab} tab */
export function showTab(tab) {
  close();
  if (tab !== state.tab) set({ tab, form: null, reviews: null });
  return busy("looking", fetchTab);
}
