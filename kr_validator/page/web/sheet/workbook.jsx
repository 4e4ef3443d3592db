// The designer's workbook: a bar on the selected cell, the sheet, and a tab for each sheet.
import { useMemo, useState } from "preact/hooks";
import { open, showSheet } from "../looking.js";
import { state } from "../state.js";
import { say } from "../words.js";
import { letters, Shape } from "./geometry.js";
import { Grid } from "./grid.jsx";
import { Plan } from "./plan.js";

/** @param {{ overview: Overview }} props */
export function Workbook({ overview }) {
  const shown = state.shown?.sheet === state.sheet ? state.shown : null;
  const [isNarrowed, narrow] = useState(false);
  const shape = useMemo(() => shown && new Shape(shown.cells), [shown?.cells]);
  const plan = useMemo(() => shown && shape && new Plan(shape, shown.marks, isNarrowed), [shape, shown?.marks, isNarrowed]);
  const loose = shown?.cells.loose ?? [];
  return (
    <section class="workbook" aria-label={say("workbook")}>
      <CellBar plan={plan} canCorrect={overview.isWorkbook} />
      {plan ? <Grid key={`${overview.workbook} ${state.sheet}`} plan={plan} name={overview.sheets[state.sheet].name} /> : <div class="grid" />}
      {loose.length > 0 && (
        <details class="loose">
          <summary>{say("loose", { count: loose.length })}</summary>
          {loose.map((text) => <p>{text}</p>)}
        </details>
      )}
      <div class="sheets">
        <nav aria-label={say("sheets")}>
          {overview.sheets.map(({ name, role, isAside, guesses }, at) => (
            <button data-sheet={name} aria-current={at === state.sheet} class={isAside ? "aside" : ""} onClick={() => showSheet(at)}>
              {name} <small>{role}</small> {guesses > 0 && <b class="sign guess">{guesses}</b>}
            </button>
          ))}
        </nav>
        {plan?.canNarrow && overview.isWorkbook && (
          <label>
            <input type="checkbox" id="narrow" checked={isNarrowed} onChange={(event) => narrow(event.currentTarget.checked)} />
            {say("narrow")}
          </label>
        )}
      </div>
    </section>
  );
}

/** @param {{ plan: Plan | null, canCorrect: boolean }} props */
function CellBar({ plan, canCorrect }) {
  const { selected, sheet } = state;
  const [row, column] = selected ?? [-1, -1];
  const text = plan?.shape.text(row, column) ?? "";
  const meaning = plan?.meaningAt(row, column);
  const isInTable = Boolean(meaning) && !plan?.isHeading(row, column);
  const notes = [plan?.oddityAt(row, column)?.text, plan?.asideAt(row, column)?.why ?? meaning?.meaning];
  const kinds = { column: meaning, text: isInTable && text, constant: !meaning && text, row: selected, table: selected, sheet: true };
  /** @param {string} about @returns {Target} */
  const targetOf = (about) => (about === "column" && meaning ? meaning.target : { about, sheet, area: selected ?? [0, 0, 0, 0] });
  return (
    <div class="cell-bar">
      <p title={text}>
        {selected ? <><b>{letters(column)}{row + 1}</b>{text}</> : <span class="hint">{say(canCorrect ? "cell_bar" : "cell_bar.json")}</span>}
        {notes.map((note) => note && <small>→ {note}</small>)}
      </p>
      {canCorrect && <span class="hint">{say("correct")}</span>}
      {Object.entries(kinds).map(([about, applies]) => canCorrect && applies && (
        <button data-correct={about} title={say(`correct.${about}.about`)} onClick={() => open({ target: targetOf(about) })}>
          {say(`correct.${about}`)}
        </button>
      ))}
    </div>
  );
}
