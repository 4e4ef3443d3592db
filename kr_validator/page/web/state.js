// All that the page shows. It is drawn again whenever this changes.

/** What a person has typed or ticked. It is kept at each keystroke. */
export const nothingTyped = () => ({
  by: "",
  answeredBy: "",
  answers: /** @type {Record<string, string>} */ ({}),
  reasons: /** @type {Record<string, string>} */ ({}),
  unticked: /** @type {Record<string, boolean>} */ ({}),
  cover: /** @type {Record<string, string>} */ ({}),
  /** For each choice, the controls that were changed and are not yet confirmed. */
  edits: /** @type {Record<string, Values>} */ ({}),
  trials: /** @type {Record<string, Record<string, string>>} */ ({}),
});

/** What belongs to one audit. */
export const emptyDesk = () => ({
  overview: /** @type {Overview | null} */ (null),
  agenda: /** @type {Agenda | null} */ (null),
  form: /** @type {Form | null} */ (null),
  reviews: /** @type {Review[] | null} */ (null),
  refused: /** @type {Record<string, string>} */ ({}),
  tab: /** @type {"agenda" | "form" | "decide" | "finish"} */ ("agenda"),
  /** What is open over the tab. */
  opened: /** @type {{ subject: string, finding?: string, isToBeShown?: boolean } | { target: Target, isWalking?: boolean, values?: Values } | null} */ (null),
  guy: /** @type {Guy | null} */ (null),
  trial: /** @type {Trial | null} */ (null),
  editor: /** @type {Editor | null} */ (null),
  sheet: 0,
  shown: /** @type {{ sheet: number, workbook: string, cells: Cells, marks: Marks } | null} */ (null),
  /** The cells that are selected, and that the sheet scrolls to. */
  selected: /** @type {Area | null} */ (null),
  /** A report or a comparison that is being read. */
  paper: /** @type {{ kind: string, markup: string } | null} */ (null),
});

export const state = {
  ...emptyDesk(),
  lang: /** @type {Language} */ ("ko"),
  typed: nothingTyped(),
  isReady: false,
  isDragging: false,
  /** What part of the search for bounds and remedies is done. */
  searched: 1,
  /** The names of what is being worked on, oldest first. */
  working: /** @type {string[]} */ ([]),
  packs: /** @type {string[]} */ ([]),
  messages: /** @type {{ tone: Verdict, text: string, actions?: [string, () => void][] }[]} */ ([]),
  draft: /** @type {"none" | "kept" | "lost"} */ ("none"),
  drafts: /** @type {import("./drafts.js").Draft[]} */ ([]),
};

let draw = () => {};
let isDue = false;

/** @param {() => void} listener */
export function onChange(listener) {
  draw = listener;
}

/** @param {Partial<typeof state>} changes */
export function set(changes) {
  Object.assign(state, changes);
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    draw();
  });
}
