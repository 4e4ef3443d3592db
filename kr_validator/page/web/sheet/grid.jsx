// The cells of one sheet. Only those in view are in the document, so its size does not slow it.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { open } from "../looking.js";
import { Sign } from "../parts.jsx";
import { set, state } from "../state.js";
import { say } from "../words.js";
import { letters, widthOf } from "./geometry.js";

const GUTTER = 170;
const HEAD = 66;
/** The view is drawn this far past its edges, and again after each such step. */
const MARGIN = 160;
const NUMBER = /^[-+−]?[\d,]*\.?\d+$/;

/** @typedef {import("./plan.js").Plan} Plan */

/** Opens what a cell belongs to: a heading's column, or a row's guy. @param {Plan} plan @param {Area} area */
function activate(plan, area) {
  const [row, column] = area;
  const [subject, meaning] = [plan.subjectAt(row, column), plan.meaningAt(row, column)];
  if (meaning && plan.isHeading(row, column)) open({ target: meaning.target });
  else if (subject && subject.id !== state.guy?.id) open({ subject: subject.id });
}

/** The cell that a key leads to, past any merged one. @param {Plan} plan @param {Area} area @param {KeyboardEvent} event @param {number} page */
function moved({ rows, columns, shape }, [top, left, bottom, right], { key, ctrlKey }, page) {
  const far = ctrlKey ? Infinity : 1;
  /** @type {Record<string, [number, number]>} */
  const steps = {
    ArrowUp: [-far, 0],
    ArrowDown: [far, 0],
    ArrowLeft: [0, -far],
    ArrowRight: [0, far],
    PageUp: [-page, 0],
    PageDown: [page, 0],
    Home: [ctrlKey ? -Infinity : 0, -Infinity],
    End: [ctrlKey ? Infinity : 0, Infinity],
  };
  if (!(key in steps)) return null;
  const [down, across] = steps[key];
  const row = down > 0 ? rows.moved(bottom + 1, down - 1) : rows.moved(top, down);
  const column = across > 0 ? columns.moved(right + 1, across - 1) : columns.moved(left, across);
  return shape.areaAt(row, column);
}

/** The scroll that shows a stretch: none if it is in view, the least if it is near, and else to the middle. @param {number} now @param {number} room @param {number[]} stretch */
function scrollFor(now, room, [start, size]) {
  const least = size > room ? Math.min(Math.max(now, start), start + size - room) : Math.min(start, Math.max(now, start + size - room));
  return Math.abs(least - now) > Math.max(size, 60) ? start - Math.max(0, (room - size) / 2) : least;
}

/** @param {{ plan: Plan, name: string }} props */
export function Grid({ plan, name }) {
  const { rows, columns } = plan;
  const { selected } = state;
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [view, setView] = useState({ x: 0, y: 0, width: 0, height: 0 });

  function measure() {
    if (!box.current) return;
    const { scrollLeft, scrollTop, clientWidth: width, clientHeight: height } = box.current;
    const [x, y] = [scrollLeft, scrollTop].map((offset) => offset - (offset % MARGIN));
    setView((was) => (was.x === x && was.y === y && was.width === width && was.height === height ? was : { x, y, width, height }));
  }
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const node = box.current;
    if (node && selected) {
      node.scrollTop = scrollFor(node.scrollTop, node.clientHeight - HEAD, rows.extent(selected[0], selected[2]));
      node.scrollLeft = scrollFor(node.scrollLeft, node.clientWidth - GUTTER, columns.extent(selected[1], selected[3]));
    }
    measure();
  }, [selected, rows.size, columns.size, view.width]);

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const from = selected ?? plan.shape.areaAt(rows.indexes[0], columns.indexes[0]);
    const to = moved(plan, from, event, Math.max(1, Math.floor((view.height - HEAD) / 24) - 1));
    if (to) set({ selected: selected ? to : from });
    else if (event.key === "Enter") activate(plan, from);
    else return;
    event.preventDefault();
  }

  const shownRows = rows.between(view.y - MARGIN, view.y + view.height + MARGIN);
  const shownColumns = columns.between(view.x - MARGIN, view.x + view.width + MARGIN);
  const guide = selected && shownRows.includes(selected[0]) ? selected[0] : rows.indexes[rows.under(view.y + MARGIN / 2)];
  return (
    <div
      ref={box}
      class="grid"
      role="grid"
      tabIndex={0}
      aria-label={name}
      aria-readonly
      aria-rowcount={rows.indexes.length + 1}
      aria-colcount={columns.indexes.length + 1}
      aria-activedescendant={selected ? `cell-${selected[0]}-${selected[1]}` : undefined}
      style={{ "--gutter": `${GUTTER}px`, "--head": `${HEAD}px` }}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <div class="canvas" role="rowgroup" style={{ width: `${GUTTER + columns.size}px`, height: `${HEAD + rows.size}px` }}>
        <div class="heads" role="row" aria-rowindex={1}>
          <div class="corner" role="columnheader">
            {plan.hasMeaningsAbove && <><small>{say("corner.heading")}</small><b>{say("corner.meaning")} →</b></>}
            {plan.isAcross && <><small>{say("guy.pole")}</small><b>{say("corner.verdict")} →</b></>}
          </div>
          {shownColumns.map((column, at) => <Head key={column} plan={plan} column={column} row={guide} isFirst={at === 0} />)}
        </div>
        {shownRows.map((row, at) => <KeptRow key={row} plan={plan} name={name} row={row} columns={shownColumns} isFirst={at === 0} />)}
      </div>
    </div>
  );
}

/** @param {{ meaning: Meaning }} props */
const ReadAs = ({ meaning }) => <span class={`read-as ${meaning.basis} ${meaning.isAside ? "aside" : ""}`}>{meaning.meaning}</span>;

/** One meaning may lie over several columns. @param {{ plan: Plan, column: number, row: number, isFirst: boolean }} props */
function Head({ plan, column, row, isFirst }) {
  const meaning = plan.meaningOver(row, column);
  const [, first, , last] = meaning?.body ?? [row, column, row, column];
  if (column !== first && !isFirst) return null;
  const [left, width] = plan.columns.extent(first, last);
  const subject = plan.isAcross ? plan.subjectOver(row, column) : undefined;
  function onClick() {
    if (subject) open({ subject: subject.id });
    else if (meaning) open({ target: meaning.target });
  }
  const isSelected = state.selected?.[1] === column;
  return (
    <div
      role="columnheader"
      class={isSelected ? "head on" : "head"}
      data-column={letters(column)}
      title={meaning && `${meaning.heading} → ${meaning.meaning} (${say(`basis.${meaning.basis}`)})`}
      style={{ left: `${GUTTER + left}px`, width: `${width}px` }}
      onClick={onClick}
    >
      <i>{letters(first)}{last > first && `–${letters(last)}`}{plan.shape.hidden.columns.has(column) && ` ${say("hidden")}`}</i>
      <small>{subject?.label ?? meaning?.heading.split(" / ").at(-1)}</small>
      {subject ? <Sign verdict={subject.verdict} /> : meaning && <ReadAs meaning={meaning} />}
    </div>
  );
}

/** A row that only moves with the scrolling is not drawn again. @param {Parameters<typeof Row>[0]} props */
function KeptRow(props) {
  const { plan, columns, isFirst } = props;
  return useMemo(() => <Row {...props} />, [plan, columns[0], columns.length, isFirst, state.selected, state.guy?.id, state.lang]);
}

/** A merged cell is drawn once, by the first of its cells that is in view. @param {{ plan: Plan, name: string, row: number, columns: number[], isFirst: boolean }} props */
function Row({ plan, name, row, columns, isFirst }) {
  const [top, height] = plan.rows.extent(row, row);
  const subjects = plan.isAcross ? [] : plan.subjectsOn(row);
  const [subject] = subjects;
  const aside = plan.asidesOn(row)[0];
  const meaning = plan.isAcross ? plan.headsOn(row)[0] : undefined;
  const areas = [...new Set(columns.map((column) => plan.shape.areaAt(row, column)))];
  const own = areas.filter((area) => isFirst || plan.rows.moved(area[0], 0) === row);
  function onClick() {
    const column = state.selected?.[1] ?? columns[0];
    set({ selected: plan.shape.areaAt(row, column) });
    if (subject) open({ subject: subject.id });
    else if (meaning) open({ target: meaning.target });
    else if (state.overview?.isWorkbook) open({ target: { about: "row", sheet: state.sheet, area: [row, column, row, column] } });
  }
  const isOpen = subjects.some((one) => one.id === state.guy?.id);
  return (
    <div role="row" aria-rowindex={plan.rows.position(row) + 2} class={isOpen ? "row on" : "row"} style={{ top: `${HEAD + top}px`, height: `${height}px` }}>
      <div role="rowheader" class={`gutter ${subject?.verdict ?? ""} ${subject?.isMinor ? "minor" : ""}`} data-row={row + 1} title={subjects.map((one) => one.label).join(", ") || aside?.why} onClick={onClick}>
        <i>{row + 1}{plan.shape.hidden.rows.has(row) && ` ${say("hidden")}`}</i>
        {subject ? <><span>{subject.label}{subjects.length > 1 && ` +${subjects.length - 1}`}</span><Sign verdict={subject.verdict}>{subject.isMinor ? say("no_guy") : undefined}</Sign></> : meaning ? <ReadAs meaning={meaning} /> : <small>{aside?.why}</small>}
      </div>
      {own.map((area) => <Cell key={area[1]} plan={plan} name={name} area={area} rowTop={top} />)}
    </div>
  );
}

/** As in Excel, a long text runs on over the empty cells to its right. @param {Plan} plan @param {Area} area @param {number} needed */
function roomFor({ columns, shape }, [row, left, , right], needed) {
  let last = right;
  while (columns.extent(left, last)[1] < needed) {
    const next = columns.moved(last + 1, 0);
    const [top, first] = shape.areaAt(row, next);
    if (next <= last || shape.text(top, first)) break;
    last = next;
  }
  return columns.extent(left, last)[1];
}

/** @param {{ plan: Plan, name: string, area: Area, rowTop: number }} props */
function Cell({ plan, name, area, rowTop }) {
  const [row, column, bottom, right] = area;
  const [[top, height], [left, width]] = [plan.rows.extent(row, bottom), plan.columns.extent(column, right)];
  const [text, oddity, flags] = [plan.shape.text(row, column), plan.oddityAt(row, column), plan.flagsIn(area)];
  const [meaning, isHeading] = [plan.meaningAt(row, column), plan.isHeading(row, column)];
  const guy = plan.isAcross ? plan.subjectAt(row, column) : undefined;
  const isMerged = bottom > row || right > column;
  const room = text && !isMerged && !isHeading ? roomFor(plan, area, widthOf(text)) : width;
  const isSelected = state.selected?.[0] === row && state.selected[1] === column;
  const { isBold, fill, align } = plan.shape.style(row, column);
  const looks = [
    isBold && "bold",
    room === width && align,
    isHeading && "heading",
    (isHeading || (isMerged && align !== "left")) && "centred",
    isMerged && "merged",
    NUMBER.test(text) && "number",
    ((meaning?.isAside && !(isHeading && right > column)) || plan.asideAt(row, column)) && "aside",
    flags.length && `flagged ${flags[0].flag}`,
    room > width && "running",
    oddity?.kind,
  ];
  function onClick() {
    set({ selected: area });
    activate(plan, area);
  }
  return (
    <div
      id={`cell-${row}-${column}`}
      role="gridcell"
      aria-colindex={plan.columns.position(column) + 2}
      aria-selected={Boolean(isSelected)}
      data-cell={`${name && `${name}!`}${letters(column)}${row + 1}`}
      class={["cell", ...looks].filter(Boolean).join(" ")}
      title={flags.map((one) => one.why).join("\n") || undefined}
      style={{ "--fill": fill || undefined, left: `${GUTTER + left}px`, top: `${top - rowTop}px`, width: `${width}px`, height: `${height}px` }}
      onClick={onClick}
    >
      <span style={room > width ? { width: `${room - 10}px` } : undefined}>
        {oddity?.kind === "struck" && <s>{oddity.text}</s>}
        {oddity?.kind === "broken" && !text ? "#" : text}
        {oddity?.kind === "raised" && <sup>{oddity.text}</sup>}
      </span>
      {isHeading && meaning && plan.isInCell(meaning) && right >= meaning.head[3] && <ReadAs meaning={meaning} />}
      {guy?.area[0] === row && <Sign verdict={guy.verdict}>{""}</Sign>}
    </div>
  );
}
