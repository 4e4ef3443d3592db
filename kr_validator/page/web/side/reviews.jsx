// The auditor's decisions. A reason and a tick are kept by finding, so they outlive any change in the grouping.
import { useRef, useState } from "preact/hooks";
import { decide, note } from "../changing.js";
import { goTo, openPlace } from "../looking.js";
import { Sign } from "../parts.jsx";
import { state } from "../state.js";
import { say } from "../words.js";

/** @param {{ reviews: Review[], id?: string }} props */
export function Reviews({ reviews, id = "" }) {
  const name = useRef(/** @type {HTMLInputElement | null} */ (null));
  if (!reviews.length) return <p class="empty">{say("no_reviews")}</p>;
  return (
    <div id={`${id}reviews`}>
      <label class="field">
        {say("by")}
        <input ref={name} id={`${id}by`} value={state.typed.by} onInput={(event) => note({ by: event.currentTarget.value })} />
      </label>
      {reviews.map((review) => <ReviewCard key={review.places[0].findings[0]} review={review} askName={() => name.current?.focus()} />)}
    </div>
  );
}

/** @param {{ review: Review, askName: () => void }} props */
function ReviewCard({ review, askName }) {
  const { places } = review;
  const { reasons, unticked, by } = state.typed;
  const [isSent, setSent] = useState(false);
  const box = useRef(/** @type {HTMLInputElement | null} */ (null));
  const ids = places.map((place) => place.findings[0]);
  const key = ids.find((one) => one in reasons) ?? ids[0];
  const ticked = places.filter((_, at) => places.length === 1 || !unticked[ids[at]]);

  /** @param {MouseEvent} event @param {"accepted" | "rejected"} ruling */
  async function rule(event, ruling) {
    if (event.detail > 1) return;
    if (!by.trim()) askName();
    else if (!reasons[key]?.trim()) box.current?.focus();
    setSent(true);
    await decide(review, ticked.flatMap((place) => place.findings), ruling, reasons[key] ?? "");
    setSent(false);
  }
  /** @param {string[]} some @param {boolean} isOn */
  const tick = (some, isOn) => note({ unticked: { ...unticked, ...Object.fromEntries(some.map((one) => [one, !isOn])) } });
  return (
    <article class={review.effect}>
      <h3>{review.title}</h3>
      {review.statements.map(([text, lines]) => (
        <>
          <p class="statement">{text}</p>
          {lines.map((line) => <p class="line">{line}</p>)}
        </>
      ))}
      {review.cells.length > 0 && <p class="places"><small>{say("to_cell")}</small>{review.cells.map(({ text, spot }) => <button class="chip" onClick={() => goTo(spot)}>{text}</button>)}</p>}
      <p class="places">
        {places.length > 1 && (
          <label class="all">
            <input type="checkbox" checked={ticked.length === places.length} onChange={(event) => tick(ids, event.currentTarget.checked)} />
            {say("ticked", { count: ticked.length, total: places.length })}
          </label>
        )}
        {places.map((place, at) => (
          <span key={ids[at]} class="chip">
            {places.length > 1 && <input type="checkbox" aria-label={place.label} checked={!unticked[ids[at]]} onChange={(event) => tick([ids[at]], event.currentTarget.checked)} />}
            <button class="plain" onClick={() => openPlace(place)}>{place.label}</button>
          </span>
        ))}
      </p>
      {review.decision && <p class="decision"><Sign verdict={review.effect}>{review.decision}</Sign></p>}
      <div class="decide">
        <input
          ref={box}
          data-key={key}
          placeholder={say("reason")}
          aria-label={say("reason")}
          value={reasons[key] ?? ""}
          onInput={(event) => note({ reasons: { ...reasons, [key]: event.currentTarget.value } })}
        />
        {/** @type {const} */ (["accepted", "rejected"]).map((ruling) => (
          <button name={ruling} disabled={isSent || !ticked.length} onClick={(event) => rule(event, ruling)}>{say(ruling)}</button>
        ))}
      </div>
    </article>
  );
}
