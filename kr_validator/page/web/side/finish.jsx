// The end of an audit: the cover's details, the brief to sign, and the dossier to keep.
import { enter } from "../changing.js";
import { download, printBrief, read } from "../saving.js";
import { state } from "../state.js";
import { say } from "../words.js";

const DETAILS = ["project", "designer", "revision", "number", "to", "date"];
const SIGNERS = [0, 1, 2];

/** @param {{ overview: Overview }} props */
export function Finish({ overview: { cover, revisions, result } }) {
  /** @param {string} name */
  const bound = (name) => ({
    "data-cover": name,
    value: state.typed.cover[name] ?? cover[name] ?? "",
    onInput: (/** @type {{ currentTarget: { value: string } }} */ event) => enter({ cover: { ...state.typed.cover, [name]: event.currentTarget.value } }),
  });
  return (
    <div id="finish">
      <h2>{say("cover")} <small>{say("cover.about")}</small></h2>
      <div class="cover">
        {DETAILS.map((name) => <label><span>{say(`cover.${name}`)}</span><input type={name === "date" ? "date" : "text"} {...bound(name)} /></label>)}
        {SIGNERS.map((at) => (
          <label>
            <span>{say("cover.signer", { number: at + 1 })}</span>
            <input placeholder={say("cover.role")} aria-label={say("cover.role")} {...bound(`role.${at}`)} />
            <input placeholder={say("cover.name")} aria-label={say("cover.name")} {...bound(`name.${at}`)} />
          </label>
        ))}
        <label class="whole"><span>{say("cover.opinion")}</span><textarea rows={2} {...bound("opinion")} /></label>
      </div>
      <p class="actions">
        <button class="primary" disabled={!result} onClick={printBrief}>{say("print")}</button>
        <button id="read-brief" disabled={!result} onClick={() => read("brief")}>{say("read.brief")}</button>
        <button id="read-report" disabled={!result} onClick={() => read("html")}>{say("read.html")}</button>
      </p>
      <h2>{say("dossier")}</h2>
      <p class="hint">{say("dossier.about")}</p>
      <ol id="revisions">{revisions.map((name, at) => <li><span class="tag">{say("revision", { number: at + 1 })}</span> {name}</li>)}</ol>
      <p class="actions">
        <button class="primary" onClick={() => download("dossier")}>{say("download.dossier")}</button>
        <button id="compare" disabled={!result || revisions.length < 2} onClick={() => read("changes")}>{say("read.changes")}</button>
      </p>
      <p class="hint">{say("dossier.next")}</p>
    </div>
  );
}
