// Where each row and column of a sheet lies, in pixels. A column is at least as wide as its texts need.

const LINE = 17;
const PADDING = 7;
const MOST_LINES = 4;
const NARROWEST = 72;
const WIDEST = 210;
const DIGIT = 7;
const EMPTY_RUN = 12;
const SAMPLED_ROWS = 400;

/** The rows, or the columns, that are shown. A position counts only those; an index is the sheet's own. */
export class Axis {
  /** @param {number[]} indexes @param {(index: number) => number} sizeOf */
  constructor(indexes, sizeOf) {
    this.indexes = indexes;
    this.starts = [0];
    for (const [at, index] of indexes.entries()) this.starts.push(this.starts[at] + sizeOf(index));
    this.size = this.starts[indexes.length];
  }

  /** The position of the first one shown that is not before this index. @param {number} index */
  position(index) {
    return firstAtLeast(this.indexes, index);
  }

  /** The position that lies at this offset. @param {number} offset */
  under(offset) {
    return Math.max(0, Math.min(firstAtLeast(this.starts, offset + 1), this.indexes.length) - 1);
  }

  /** The offset and the size of the indexes from `first` to `last`. @param {number} first @param {number} last */
  extent(first, last) {
    const start = this.starts[this.position(first)];
    return [start, this.starts[this.position(last + 1)] - start];
  }

  /** The indexes that show between two offsets. @param {number} from @param {number} to */
  between(from, to) {
    return this.indexes.slice(this.under(from), this.under(to) + 1);
  }

  /** The index that is so many positions on, and at most the first or the last. @param {number} index @param {number} steps */
  moved(index, steps) {
    return this.indexes[Math.max(0, Math.min(this.position(index) + steps, this.indexes.length - 1))];
  }
}

/** @param {number[]} sorted @param {number} value */
function firstAtLeast(sorted, value) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Hangul, and a sign such as ×, is about twice as wide as a digit. @param {string} text */
export function widthOf(text) {
  const widths = text.split("\n").map((line) => [...line].reduce((sum, char) => sum + (char > "~" ? 13 : 7.6), 0));
  return Math.max(...widths) + 14;
}

/** @param {Area} area @param {number} row @param {number} column */
export const holds = ([top, left, bottom, right], row, column) =>
  top <= row && row <= bottom && left <= column && column <= right;

/** @param {number} column @returns {string} */
export const letters = (column) =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/** Finds the things that lie on a row. @template T @param {T[]} things @param {(thing: T) => Area} areaOf */
export function byRow(things, areaOf) {
  /** @type {Map<number, T[]>} */
  const found = new Map();
  for (const thing of things) {
    const [top, , bottom] = areaOf(thing);
    for (let row = top; row <= bottom; row++) found.get(row)?.push(thing) ?? found.set(row, [thing]);
  }
  return (/** @type {number} */ row) => found.get(row) ?? [];
}

/** All indexes up to a few past the last filled one, but for the middle of a long empty run. @param {Iterable<number>} filled */
function withGaps(filled) {
  const indexes = [];
  let next = 0;
  for (const index of [...new Set(filled)].sort((a, b) => a - b)) {
    for (let gap = next; gap < Math.min(index, next + EMPTY_RUN); gap++) indexes.push(gap);
    indexes.push(index);
    next = index + 1;
  }
  return [...indexes, next, next + 1];
}

/** The sizes and merges of a sheet, which no correction changes. */
export class Shape {
  /** @param {Cells} cells */
  constructor(cells) {
    this.cells = cells;
    this.mergesOn = byRow(cells.merges, (area) => area);
    const filled = Object.keys(cells.texts).map(Number);
    const marked = cells.oddities.map(([row]) => row);
    const columns = new Set(cells.oddities.map(([, column]) => column));
    for (const row of filled) for (const column in cells.texts[row]) columns.add(Number(column));
    this.hidden = { rows: new Set(cells.hidden.rows), columns: new Set(cells.hidden.columns) };
    this.rows = withGaps([...filled, ...marked]);
    this.columns = withGaps(columns);
    this.widths = this.#widths(filled);
  }

  /** @param {number} row @param {number} column */
  text(row, column) {
    return this.cells.texts[row]?.[column] ?? "";
  }

  /** The merged cell that this one is part of, or itself. @param {number} row @param {number} column @returns {Area} */
  areaAt(row, column) {
    return this.mergesOn(row).find((area) => holds(area, row, column)) ?? [row, column, row, column];
  }

  /** @param {number} column */
  width(column) {
    const set = Math.round((this.cells.widths[column] ?? this.cells.defaultWidth) * DIGIT);
    return Math.max(this.widths.get(column) ?? 2 * DIGIT, Math.min(set, 2 * WIDEST));
  }

  /** @param {number} row @param {number} column */
  style(row, column) {
    const [isBold, fill, align] = this.cells.patterns[this.cells.patternOf[row]]?.[column] ?? [];
    return { isBold, fill, align };
  }

  /** @param {number} row */
  height(row) {
    let lines = 1;
    for (const [column, text] of Object.entries(this.cells.texts[row] ?? {})) {
      if (!text.includes("\n")) continue;
      const [top, , bottom] = this.areaAt(row, Number(column));
      lines = Math.max(lines, Math.ceil(text.split("\n").length / (bottom - top + 1)));
    }
    return Math.min(lines, MOST_LINES) * LINE + PADDING;
  }

  /** A text that stands alone runs on over its neighbours, and widens nothing. A merged one shares out its need. @param {number[]} filled */
  #widths(filled) {
    /** @type {Map<number, number>} */
    const widths = new Map();
    const step = Math.ceil(filled.length / SAMPLED_ROWS);
    for (const row of filled.filter((_, at) => at < 50 || at % step === 0)) {
      for (const [key, text] of Object.entries(this.cells.texts[row])) {
        const [, left, , right] = this.areaAt(row, Number(key));
        const runsOn = left === right && !this.text(row, left + 1) && !this.text(row, left - 1);
        const needed = Math.max(NARROWEST, runsOn ? 0 : Math.min(widthOf(text), WIDEST));
        for (let at = left; at <= right; at++) widths.set(at, Math.max(widths.get(at) ?? 0, Math.ceil(needed / (right - left + 1))));
      }
    }
    return widths;
  }
}
