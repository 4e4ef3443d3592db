// The list of what needs a person: guesses and failures first. Each entry goes to its cell.
import { useState } from "preact/hooks";
import { confirm, retract, walk } from "../changing.js";
import { open, openPlace, showTab } from "../looking.js";
import { Places, Sign, ToCell } from "../parts.jsx";
import { state } from "../state.js";
import { say } from "../words.js";

/** @param {{ id: string, sign: string, count: number, action?: [string, () => void], children: import("preact").ComponentChildren }} props */
const Group = ({ id, sign, count, action, children }) =>
  count > 0 && (
    <section id={`list-${id}`}>
      <h2>
        <Sign verdict={sign}>{say(`list.${id}`)} {count}</Sign>
        {action && <button onClick={action[1]}>{action[0]} →</button>}
      </h2>
      {children}
    </section>
  );

/** @param {{ overview: Overview, agenda: Agenda | null }} props */
export function AgendaList({ overview: { problems, lacksTable, result }, agenda }) {
  return (
    <>
      {result?.notices.map((text) => <p class="notice">{text}</p>)}
      <Group id="problems" sign="fail" count={problems.length}>
        {problems.map(({ text, spot }) => <article class="fail"><ToCell spot={spot}>{text}</ToCell></article>)}
        {lacksTable && <p class="next">{say("no_table")}</p>}
      </Group>
      {agenda && <Groups agenda={agenda} />}
      {agenda && result?.verdict === "pass" && (
        <p class="next">{say("list.done")} <button class="primary" onClick={() => showTab("finish")}>{say("tab.finish")} →</button></p>
      )}
    </>
  );
}

/** @param {{ agenda: Agenda }} props */
function Groups({ agenda: { guesses, confirmed, failures, wanted, reviews, replies } }) {
  /** Values that wait on the same bound are named together. @param {string} bound @param {"name" | "extent"} part */
  const joined = (bound, part) => [...new Set(wanted.filter((one) => one.bound === bound).map((one) => one[part]))].join(", ");
  return (
    <>
      <Group id="guesses" sign="guess" count={guesses.length} action={[say("list.walk"), () => walk()]}>
        <p class="hint">{say("list.guesses.about")}</p>
        {guesses.map((guess) => <GuessEntry key={guess.key} guess={guess} />)}
      </Group>
      <Group id="fail" sign="fail" count={failures.length}>
        {failures.map((entry) => <CauseEntry entry={entry} />)}
      </Group>
      <Group id="missing" sign="missing" count={wanted.length} action={[say("list.answer"), () => showTab("form")]}>
        {[...new Set(wanted.map((one) => one.bound))].filter(Boolean).map((bound) => (
          <p class="wanted"><b>{joined(bound, "name")}</b> <small>{joined(bound, "extent")}</small> <span class="bound">{bound}</span></p>
        ))}
        <p class="wanted">{joined("", "name")}</p>
      </Group>
      <Group id="review" sign="review" count={reviews.length} action={[say("list.decide"), () => showTab("decide")]}>
        {reviews.map((entry) => <CauseEntry entry={entry} />)}
      </Group>
      <Group id="replies" sign="not_applicable" count={replies.length}>
        {replies.map(({ place, title, text }) => (
          <article class="not_applicable reply">
            <h3>{title}</h3>
            <p>{text}</p>
            {place && <Places places={[place]} />}
          </article>
        ))}
      </Group>
      <Group id="confirmed" sign="confirmed" count={confirmed.length}>
        {confirmed.map((choice) => (
          <article key={choice.key} class="confirmed choice">
            <ChoiceLine choice={choice} />
            <button onClick={() => retract(choice.target)}>{say("retract")}</button>
          </article>
        ))}
      </Group>
    </>
  );
}

/** @param {Spot | null} spot */
const otherSheet = (spot) => spot && spot.sheet !== state.sheet && state.overview?.sheets[spot.sheet].name;

/** @param {{ choice: Guess }} props */
const ChoiceLine = ({ choice }) => (
  <button class="plain" onClick={() => open({ target: choice.target }, choice.spot)}>
    <span><span class="tag">{otherSheet(choice.spot)} {choice.where}</span> {choice.quote} → <b>{choice.proposal}</b></span>
    <small class="clamped">{choice.why}</small>
  </button>
);

/** The second click of a double click must not confirm the guess that takes this one's place. @param {{ guess: Guess }} props */
function GuessEntry({ guess }) {
  const [isSent, setSent] = useState(false);
  /** @param {MouseEvent} event */
  async function onConfirm(event) {
    if (event.detail > 1) return;
    setSent(true);
    await confirm(guess.target);
    setSent(false);
  }
  return (
    <article class="guess choice" data-guess={guess.key}>
      <ChoiceLine choice={guess} />
      <button data-confirm class="primary" disabled={isSent} onClick={onConfirm}>{say("confirm")}</button>
      <button data-change onClick={() => open({ target: guess.target }, guess.spot)}>{say("change")}</button>
    </article>
  );
}

/** @param {{ entry: Entry }} props */
const CauseEntry = ({ entry: { title, text, effect, places } }) => (
  <article class={effect}>
    <button class="plain" onClick={() => openPlace(places[0])}>
      <b>{title}</b>
      <span class="clamped">{text}</span>
    </button>
    <Places places={places} />
  </article>
);
