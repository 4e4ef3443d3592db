// One guy, or a pole that has none: what was read, what was found, and a change to try.
import { useId } from "preact/hooks";
import { tryOut } from "../changing.js";
import { goTo, openPlace } from "../looking.js";
import { Excerpt, Sign, ToCell } from "../parts.jsx";
import { state } from "../state.js";
import { say } from "../words.js";
import { QuestionRow } from "./form.jsx";
import { Overlay } from "./overlay.jsx";
import { Reviews } from "./reviews.jsx";

/** @param {{ guy: Guy }} props */
export function GuyPanel({ guy }) {
  const steps = guy.neighbours.map((place, at) => (
    <button disabled={!place} title={place?.label} onClick={() => place && openPlace(place)}>{say(at ? "guy.next" : "guy.previous")}</button>
  ));
  return (
    <Overlay id="guy" title={<>{guy.label} <Sign verdict={guy.verdict}>{guy.verdictName}</Sign></>} tools={steps}>
      <div class="read">
        {guy.read.map(({ title, values }) => (
          <p>
            <b>{title}</b>
            {values.map(({ name, text, where, spot }) => (
              <button class="plain" disabled={!spot} onClick={() => goTo(spot)}>
                <small>{name}</small> {text} {where && <i>{where}</i>}
              </button>
            ))}
          </p>
        ))}
      </div>
      {guy.faults.map(({ title, text, spot }) => (
        <article class="fail"><Sign verdict="fail" /> <ToCell spot={spot}>{title}</ToCell> {text}</article>
      ))}
      {guy.remedy && <article class="remedy"><b>{say("guy.remedy")}</b> {guy.remedy}</article>}
      {guy.heldBy.map(([verdict, clauses]) => <p class="held"><Sign verdict={verdict} /> {clauses}</p>)}
      {guy.replies.map(({ title, text }) => <article class="not_applicable reply"><h3>{say("list.replies")} · {title}</h3><p>{text}</p></article>)}
      {guy.knobs.length > 0 && <Trying guy={guy} />}
      <Excerpt name="drawing" markup={guy.drawing} />
      {guy.pleas.length > 0 && <h2>{say("guy.pleas")}</h2>}
      {guy.pleas.map((question) => <QuestionRow key={question.key} question={question} />)}
      {guy.reviews.length > 0 && <><h2>{say("tab.decide")}</h2><Reviews id="guy-" reviews={guy.reviews} /></>}
      <h2>{say("guy.working")}</h2>
      <Excerpt name="working" markup={guy.working} />
    </Overlay>
  );
}

/** @param {{ guy: Guy }} props */
function Trying({ guy }) {
  const { trial } = state;
  const changes = state.typed.trials[guy.id] ?? {};
  /** @param {Knob} knob @param {string} text */
  function turn({ path, value }, text) {
    const others = Object.entries(changes).filter(([other]) => other !== path);
    tryOut(guy.id, Object.fromEntries(text === value ? others : [...others, [path, text]]));
  }
  return (
    <section id="trial" data-trial={trial && !trial.refused.length ? trial.verdict : undefined}>
      <h3>
        {say("trial")} <small>{say("trial.about")}</small>
        {Object.keys(changes).length > 0 && <button class="link" onClick={() => tryOut(guy.id, {})}>{say("reset")}</button>}
      </h3>
      <div class="knobs">
        {guy.knobs.map((knob) => <KnobBox key={knob.path} knob={knob} changes={changes} turn={(text) => turn(knob, text)} />)}
      </div>
      <div aria-live="polite">
        {trial?.refused.map((text) => <p class="refusal">{text}</p>)}
        {trial && !trial.refused.length && <TrialResult trial={trial} />}
      </div>
    </section>
  );
}

/** @param {{ knob: Knob, changes: Record<string, string>, turn: (text: string) => void }} props */
function KnobBox({ knob: { path, title, value, choices, outdatedBy }, changes, turn }) {
  const look = path in changes ? "changed" : outdatedBy.some((other) => other in changes) ? "outdated" : "";
  const shared = { id: useId(), "data-knob": path, class: look, value: changes[path] ?? value };
  return (
    <div>
      <label for={shared.id}>{title}</label>
      {choices.length ? (
        <select {...shared} onChange={(event) => turn(event.currentTarget.value)}>
          {[...new Set([value, ...choices])].map((one) => <option value={one}>{one}</option>)}
        </select>
      ) : (
        <input {...shared} inputMode="decimal" autocomplete="off" onInput={(event) => turn(event.currentTarget.value)} />
      )}
    </div>
  );
}

/** @param {{ trial: Trial }} props */
const TrialResult = ({ trial }) => (
  <>
    <p class="outcome">{say("trial.verdict")} <Sign verdict={trial.verdict}>{trial.verdictName}</Sign> <small>{trial.still}</small></p>
    <table>
      {trial.rows.map(({ title, before, after, bound }) => (
        <tr>
          <td>{title}<p class="bound">{bound}</p></td>
          <td><Sign verdict={before[0]} /> {before[1]}</td>
          <td>→ <Sign verdict={after[0]} /> {after[1]}</td>
        </tr>
      ))}
    </table>
    <small>{say("trial.ratios")}</small>
  </>
);
