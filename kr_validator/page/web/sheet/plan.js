// A sheet with what the audit says of it, laid out so that any cell's marks are found at once.
import { Axis, byRow, holds, widthOf } from "./geometry.js";

/** @type {Verdict[]} */
const WORST_FIRST = ["fail", "missing", "review", "pass", "not_applicable"];
const FLAG_ORDER = ["fail", "guess", "review", "missing", "confirmed"];

export class Plan {
  /** @param {import("./geometry.js").Shape} shape @param {Marks} marks @param {boolean} isNarrowed */
  constructor(shape, marks, isNarrowed) {
    this.shape = shape;
    const subjects = marks.subjects.toSorted((a, b) => Number(a.isMinor) - Number(b.isMinor) || WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict));
    const flags = marks.flags.toSorted((a, b) => FLAG_ORDER.indexOf(a.flag) - FLAG_ORDER.indexOf(b.flag));
    this.subjects = subjects;
    this.subjectsOn = byRow(subjects, (one) => one.area);
    this.asidesOn = byRow(marks.asides, (one) => one.area);
    this.flagsOn = byRow(flags, (one) => one.area);
    this.headsOn = byRow(marks.meanings, (one) => one.head);
    this.inColumn = byRow(marks.meanings, ({ body: [, left, , right] }) => [left, 0, right, 0]);
    this.apart = new Map(marks.meanings.flatMap((one) => (one.cells ?? []).map((cell) => [cell.join(), one])));
    this.oddities = new Map(shape.cells.oddities.map(([row, column, kind, text]) => [`${row},${column}`, { kind, text }]));
    this.isAcross = marks.meanings.length > 0 && marks.meanings.every((one) => one.runs === "across");
    this.hasMeaningsAbove = marks.meanings.some((one) => one.runs === "down");
    this.canNarrow = subjects.length > 0 && marks.meanings.every((one) => one.runs === "down");
    const narrows = isNarrowed && this.canNarrow;
    const rows = shape.rows.filter((row) => !narrows || this.subjectsOn(row).some((one) => !one.isMinor) || this.flagsOn(row).length || this.headsOn(row).length);
    const columns = shape.columns.filter((at) => !narrows || this.inColumn(at).some((one) => !one.isAside || one.basis === "guess"));
    this.rows = new Axis(rows, (row) => Math.max(shape.height(row), this.headsOn(row).some((one) => this.isInCell(one)) ? 40 : 0));
    this.columns = new Axis(columns, (column) => Math.max(shape.width(column), this.#roomForMeaning(column)));
  }

  /** A meaning stands above its column or beside its row, and else in its heading's cell. @param {Meaning} meaning */
  isInCell({ runs }) {
    return runs !== "down" && !this.isAcross;
  }

  /** What the cell's column means, or its row in a table that runs across. @param {number} row @param {number} column */
  meaningAt(row, column) {
    const heads = this.headsOn(row).filter((one) => holds(one.head, row, column));
    return heads[0] ?? this.apart.get(`${row},${column}`) ?? this.inColumn(column).find((one) => !one.cells && holds(one.body, row, column));
  }

  /** For the bar above the sheet: the meaning in the table that this row is in, or in the nearest. @param {number} row @param {number} column */
  meaningOver(row, column) {
    const distance = (/** @type {Meaning} */ { head, body }) => Math.max(0, head[0] - row, row - body[2]);
    return this.inColumn(column).filter((one) => one.runs === "down").sort((a, b) => distance(a) - distance(b))[0];
  }

  /** @param {number} row @param {number} column */
  isHeading(row, column) {
    return this.headsOn(row).some((one) => holds(one.head, row, column));
  }

  /** The guy, or else the pole, whose cells these are. @param {number} row @param {number} column */
  subjectAt(row, column) {
    const subjects = this.subjectsOn(row);
    return subjects.find((one) => holds(one.area, row, column)) ?? (this.isAcross ? undefined : subjects[0]);
  }

  /** For tables that run across: the guy in this column of the table that this row is in, or of the nearest. @param {number} row @param {number} column */
  subjectOver(row, column) {
    const distance = (/** @type {{ area: Area }} */ { area }) => Math.max(0, area[0] - row, row - area[2]);
    const subjects = this.subjects.filter(({ area }) => area[1] <= column && column <= area[3]);
    return subjects.sort((a, b) => distance(a) - distance(b))[0];
  }

  /** A meaning has two lines above its column. @param {number} column */
  #roomForMeaning(column) {
    const own = this.inColumn(column).filter(({ runs, body }) => runs === "down" && body[1] === body[3]);
    return Math.max(0, ...own.map((one) => Math.ceil(0.55 * widthOf(one.meaning))));
  }

  /** @param {number} row @param {number} column */
  asideAt(row, column) {
    return this.asidesOn(row).find((one) => holds(one.area, row, column));
  }

  /** Worst first. @param {Area} area */
  flagsIn([top, left, , right]) {
    return this.flagsOn(top).filter(({ area }) => area[1] <= right && left <= area[3]);
  }

  /** @param {number} row @param {number} column */
  oddityAt(row, column) {
    return this.oddities.get(`${row},${column}`);
  }
}
