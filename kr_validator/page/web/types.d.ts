// What the page and Python say to each other. Each shape is made by the Python module that is named above it.

type Language = "ko" | "en";
type Verdict = "fail" | "missing" | "review" | "pass" | "not_applicable";
type Basis = "sure" | "guess" | "confirmed";
/** Top, left, bottom and right, counted from 0. */
type Area = [number, number, number, number];
interface Spot { sheet: number; area: Area }
/** A sentence, with the cells that it is about. */
interface Line { text: string; spot: Spot | null }

// overview.py
interface Overview {
  name: string;
  /** The hash of the latest revision. */
  workbook: string;
  revisions: string[];
  packs: string[];
  /** The packs that cannot be taken out. */
  floor: string[];
  cover: Record<string, string>;
  hasDecisions: boolean;
  sheets: { name: string; role: string; isAside: boolean; guesses: number }[];
  /** The sheet to open on. */
  opening: number;
  isWorkbook: boolean;
  problems: Line[];
  lacksTable: boolean;
  result: Result | null;
}
interface Result {
  verdict: "pass" | "fail" | "open";
  name: string;
  meaning: string;
  project: string;
  counts: [Verdict, string, number][];
  notices: string[];
}

// sheets.py
interface Cells {
  texts: Record<number, Record<number, string>>;
  merges: Area[];
  oddities: [number, number, "struck" | "raised" | "broken" | "comment", string][];
  /** Text boxes, page headers and the like. */
  loose: string[];
  /** In Excel's unit, the width of a digit. */
  widths: Record<number, number>;
  defaultWidth: number;
  hidden: { rows: number[]; columns: number[] };
  patternOf: Record<number, number>;
  /** For each column: whether it is bold, its fill, its alignment, and whether it wraps. */
  patterns: Record<number, [boolean, string, string, boolean]>[];
}

// marks.py
interface Marks {
  meanings: Meaning[];
  subjects: { id: string; label: string; verdict: Verdict; isMinor: boolean; area: Area }[];
  asides: { area: Area; why: string }[];
  flags: { area: Area; flag: Verdict | "guess" | "confirmed"; why: string }[];
}
interface Meaning {
  head: Area;
  body: Area;
  target: Target;
  runs: "down" | "across" | "apart";
  /** The cells of the body, where they lie apart. */
  cells: [number, number][] | null;
  heading: string;
  meaning: string;
  basis: Basis;
  isAside: boolean;
}

// agenda.py
interface Agenda {
  guesses: Guess[];
  confirmed: Guess[];
  failures: Entry[];
  reviews: Entry[];
  wanted: { name: string; extent: string; bound: string }[];
  replies: { place: Place | null; title: string; text: string }[];
  /** What part of the search for bounds and remedies is done. */
  searched: number;
}
interface Guess { key: string; target: Target; where: string; quote: string; proposal: string; why: string; spot: Spot | null }
interface Entry { title: string; text: string; effect: Verdict; places: Place[] }
/** With no subject it is of the whole project, and has no panel of its own. */
interface Place { subject: string; label: string; findings: string[]; spot: Spot | null; isToDecide: boolean }

interface Review {
  title: string;
  places: Place[];
  statements: [string, string[]][];
  /** The cells of the remarks that it quotes. */
  cells: Line[];
  decision: string;
  effect: Verdict;
  /** Which judging this was shown from. A decision on an earlier one is refused. */
  round: number;
}

// form.py
interface Form {
  basis: Question | null;
  groups: { who: string; title: string; questions: Question[] }[];
  /** Each pole with its guy, which is empty if it has none. */
  guys: [string, string][];
  fields: Record<string, { title: string; choices: string[] }>;
  rows: Record<string, string>;
}
interface Question {
  key: string;
  title: string;
  applies: string;
  answer: string;
  choices: string[];
  offer: { answer: string; why: string } | null;
  clauses: string;
  bound: string;
  help: string;
  isByRow: boolean;
}

// guy.py
interface Guy {
  id: string;
  label: string;
  verdict: Verdict;
  verdictName: string;
  spot: Spot | null;
  neighbours: [Place | null, Place | null];
  read: { title: string; values: { name: string; text: string; where: string; spot: Spot | null }[] }[];
  faults: { title: string; text: string; spot: Spot | null }[];
  heldBy: [Verdict, string][];
  remedy: string;
  /** Markup from the report's own writer, which escapes all that a user wrote. */
  drawing: string;
  working: string;
  replies: { title: string; text: string }[];
  reviews: Review[];
  pleas: Question[];
  knobs: Knob[];
}

// trying.py
interface Knob { path: string; title: string; value: string; choices: string[]; outdatedBy: string[] }
interface Trial {
  refused: string[];
  verdict: Verdict;
  verdictName: string;
  rows: { title: string; before: [Verdict, string]; after: [Verdict, string]; bound: string }[];
  still: string;
}

// editors.py
/** A whole question, or the choice of some kind that stands at a cell. */
type Target = { key: string } | { about: string; sheet: number; area: Area } | { choice: string };
type Values = Record<string, any>;
/** With neither, the proposal is taken. */
interface Answer { values?: Values; alternative?: string }
interface Editor {
  key: string;
  /** It names the choice however that was reached, and is empty for a question of several. */
  choice: string;
  target: Target;
  title: string;
  where: string;
  quote: string;
  basis: Basis | null;
  why: string;
  proposal: string;
  refusal: string;
  spot: Spot | null;
  samples: string[];
  /** The choices of a question that is asked of several together. */
  members: { target: Target; label: string; spot: Spot | null }[];
  values: Values;
  /** The field of the column that a text stands in. */
  field: string;
  controls: Control[];
  alternatives: [string, string][];
}

// controls.py
interface Control {
  name: string;
  label: string;
  kind: "select" | "text" | "number" | "flag" | "values";
  isRare: boolean;
  options: Option[];
  choices: Record<string, string[]>;
}
interface Option { value: any; label: string; group: string }

// requests.py
type How = "" | "revision" | "afresh" | "decisions";
interface Notice { tone: Verdict; text: string; file?: number; offers?: How[] }
interface Change {
  overview: Overview | null;
  notices: Notice[];
  /** Why each typed answer that is not used was refused. */
  refused: Record<string, string>;
  /** The typed answers that the papers now hold or overrule. */
  settled: string[];
  isAfresh: boolean;
  /** The papers, for the draft. */
  bytes?: Uint8Array<ArrayBuffer>;
}
