// The questions that the schedule leaves open, by who can answer them. An answer counts as it is typed.
import { useId, useState } from "preact/hooks";
import { answer, enter, flush } from "../changing.js";
import { state } from "../state.js";
import { say } from "../words.js";

const BUTTONS_UP_TO = 4;

/** @param {Record<string, string>} answers */
function choose(answers) {
  answer(answers);
  flush();
}

/** @param {Question} question @param {Question | undefined} above @returns {Question} */
function withoutRepeats(question, above) {
  const own = (/** @type {"help" | "bound"} */ name) => (question[name] === above?.[name] ? "" : question[name]);
  return { ...question, help: own("help"), bound: own("bound") };
}

/** @param {{ form: Form }} props */
export function Questions({ form }) {
  return (
    <div id="questions">
      <p class="hint">{say("form.about")}</p>
      {form.basis && <Basis question={form.basis} />}
      {form.groups.map(({ who, title, questions }) => (
        <section key={who} data-who={who}>
          <h2>{title}</h2>
          {questions.map((question, at) => (
            <QuestionRow key={question.key} question={withoutRepeats(question, questions[at - 1])} />
          ))}
        </section>
      ))}
      {!form.groups.length && <p class="empty">{say("nothing_open")}</p>}
      <Differing form={form} />
      <label class="field">
        {say("answered_by")}
        <input id="answered-by" value={state.typed.answeredBy} onInput={(event) => enter({ answeredBy: event.currentTarget.value })} />
      </label>
    </div>
  );
}

/** One action takes the basis of the code's examples, and one takes it back. @param {{ question: Question }} props */
function Basis({ question: { key, title, help, choices, answer: given } }) {
  const isTaken = given === choices[0];
  return (
    <article class="offer">
      <label>
        <input type="checkbox" id="basis" checked={key in state.typed.answers ? Boolean(state.typed.answers[key]) : isTaken} onChange={(event) => choose({ [key]: event.currentTarget.checked ? choices[0] : "" })} />
        <b>{title}</b>
      </label>
      <small>{help}</small>
    </article>
  );
}

/** @param {{ question: Question }} props */
export function QuestionRow({ question }) {
  const { key, title, applies, clauses, bound, help, choices, offer } = question;
  const text = state.typed.answers[key] ?? question.answer;
  const hasButtons = choices.length > 0 && choices.length <= BUTTONS_UP_TO && !question.isByRow;
  return (
    <div class={`question ${text && !state.refused[key] ? "answered" : ""} ${hasButtons ? "short" : ""} ${key.includes("|exception|") ? "prose" : ""}`} data-question={key}>
      <div>
        <b>{title}</b> <small>{[applies, clauses && say("clauses", { clauses })].filter(Boolean).join(" · ")}</small>
      </div>
      <div class="answer">
        {hasButtons && choices.map((one) => (
          <button class="chip" aria-pressed={one === text || (one === question.answer && !state.refused[key] && Boolean(text))} onClick={() => choose({ [key]: one })}>{one}</button>
        ))}
        {question.isByRow ? <small>{say("by_row")}</small> : <AnswerBox name={key} label={`${title}, ${applies}`} given={question.answer} choices={choices} />}
      </div>
      {state.refused[key] && <p class="refusal" role="alert">{state.refused[key]}</p>}
      {offer && !text && <p class="offer-line"><small>{offer.why}</small> <button data-offer onClick={() => choose({ [key]: offer.answer })}>{say("take_offer")}</button></p>}
      {bound && <p class="bound">{bound}</p>}
      {help && <small class="help">{help}</small>}
    </div>
  );
}

/** @param {{ name: string, label: string, given: string, choices: string[] }} props */
function AnswerBox({ name, label, given, choices }) {
  const [id, refusal] = [useId(), state.refused[name]];
  return (
    <>
      <input
        aria-label={label}
        aria-invalid={Boolean(refusal)}
        autocomplete="off"
        list={choices.length > BUTTONS_UP_TO ? id : undefined}
        value={state.typed.answers[name] ?? given}
        onInput={(event) => answer({ [name]: event.currentTarget.value })}
        onKeyDown={(event) => event.key === "Enter" && flush()}
      />
      <datalist id={id}>{choices.map((value) => <option value={value} />)}</datalist>
    </>
  );
}

/** The answers for single guys. Each is keyed by its pole, guy, leg and field, as JSON. @param {{ form: Form }} props */
function Differing({ form: { guys, fields, rows } }) {
  const [chosen, setDraft] = useState({ guy: "0", leg: "0", field: "" });
  const [pole, guy] = guys[Number(chosen.guy)] ?? guys[0] ?? [];
  const names = Object.keys(fields).filter((name) => guy || name.startsWith("pole."));
  const draft = { ...chosen, field: names.includes(chosen.field) ? chosen.field : names[0] };
  const keys = [...new Set([...Object.keys(rows), ...Object.keys(state.typed.answers).filter((key) => key.startsWith("["))])];
  if (!guys.length || !names.length) return null;
  /** @param {keyof draft} name @param {[string, string][]} options */
  const select = (name, options) => (
    <select aria-label={say(`row.${name}`)} value={draft[name]} onChange={(event) => setDraft({ ...draft, [name]: event.currentTarget.value })}>
      {options.map(([value, text]) => <option value={value}>{text}</option>)}
    </select>
  );
  function add() {
    const key = JSON.stringify([pole, guy, guy ? Number(draft.leg) : 0, draft.field]);
    if (!keys.includes(key)) answer({ [key]: "" });
  }
  return (
    <section id="differing">
      <h2>{say("differing")}</h2>
      {keys.map((key) => {
        const [pole, guy, leg, field] = JSON.parse(key);
        const { title, choices } = fields[field] ?? { title: field, choices: [] };
        const applies = [pole, guy, leg > 0 && say(`leg.${leg}`)].filter(Boolean).join(" ");
        const question = { key, title, applies, answer: rows[key] ?? "", choices, offer: null, clauses: "", bound: "", help: "", isByRow: false };
        return <QuestionRow key={key} question={question} />;
      })}
      <p class="adding">
        {select("guy", guys.map((ids, at) => [String(at), `${ids[0]} ${ids[1] || say("no_guy")}`]))}
        {guy && select("leg", ["0", "1", "2"].map((leg) => [leg, say(`leg.${leg}`)]))}
        {select("field", names.map((name) => [name, fields[name].title]))}
        <button id="add-row" onClick={add}>{say("add_row")}</button>
      </p>
    </section>
  );
}
