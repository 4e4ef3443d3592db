// One choice of the layout, to confirm or correct. Python describes its controls, from the layout's own model.
import { useId, useState } from "preact/hooks";
import { confirm, note, retract, revert, revise, walk } from "../changing.js";
import { goTo, open } from "../looking.js";
import { Sign } from "../parts.jsx";
import { state } from "../state.js";
import { say } from "../words.js";
import { Overlay } from "./overlay.jsx";

/** @param {{ editor: Editor }} props */
export function ChoiceEditor({ editor }) {
  const { key, basis, target } = editor;
  const { opened, agenda } = state;
  const edited = (opened && "values" in opened && opened.values) || null;
  const values = edited ?? editor.values;
  const [isSent, setSent] = useState(false);
  const guesses = agenda?.guesses ?? [];
  const at = guesses.findIndex((one) => one.key === key);

  /** @param {MouseEvent} event @param {Answer} answer */
  async function send(event, answer) {
    if (event.detail > 1) return;
    setSent(true);
    await confirm(target, answer);
    setSent(false);
  }
  const controls = (/** @type {boolean} */ areRare) =>
    editor.controls
      .filter((control) => control.isRare === areRare)
      .map((control) => <ControlBox key={control.name} control={control} value={values[control.name]} change={(value) => revise(control.name, value)} />);
  const steps = at >= 0 && guesses.length > 1 && (
    <>
      <small>{say("walk.position", { number: at + 1, count: guesses.length })}</small>
      <button id="skip" onClick={() => walk(at + 1)}>{say("walk.skip")} →</button>
    </>
  );
  return (
    <Overlay id="editor" title={<>{editor.title} {basis && <Sign verdict={basis === "sure" ? "pass" : basis}>{say(`basis.${basis}`)}</Sign>}</>} tools={steps}>
      <div class="quote">
        <small><button class="link" onClick={() => goTo(editor.spot)}>{editor.where}</button></small>
        {editor.quote}
        {editor.samples.length > 0 && <small>{say("editor.samples")} {editor.samples.join(" · ")}</small>}
      </div>
      {editor.why && <p>{editor.why}</p>}
      {editor.members.length > 0 && (
        <p class="places members">
          {editor.members.map((one) => <button class="chip" onClick={() => open({ target: one.target }, one.spot)}>{one.label}</button>)}
        </p>
      )}
      <div class="alternatives">
        <button id="apply" class="primary" disabled={isSent || Boolean(editor.refusal)} onClick={(event) => send(event, edited ? { values } : {})}>
          {say(edited ? "editor.apply" : "confirm")}: {editor.proposal}
        </button>
        {editor.refusal && <p class="refusal" role="alert">{editor.refusal}</p>}
        {editor.alternatives.map(([alternative, label]) => (
          <button data-alternative={alternative} disabled={isSent} onClick={(event) => send(event, { alternative })}>{say("editor.rather")} {label}</button>
        ))}
      </div>
      {editor.controls.length > 0 && <h2>{say("editor.otherwise")} {edited && <button id="revert" class="link" onClick={revert}>{say("reset")}</button>}</h2>}
      <div class="controls">{controls(false)}</div>
      {controls(true).length > 0 && <details><summary>{say("editor.more")}</summary><div class="controls">{controls(true)}</div></details>}
      <label class="field hint">{say("editor.by")} <input value={state.typed.by} onInput={(event) => note({ by: event.currentTarget.value })} /></label>
      {basis === "confirmed" && <p class="actions"><button id="retract" onClick={() => retract(target)}>{say("retract")}</button></p>}
    </Overlay>
  );
}

/** @param {{ options: Option[], value: unknown, change: (value: any) => void, id?: string, name?: string, label?: string }} props */
function Select({ options, value, change, id, name, label }) {
  const groups = [...new Set(options.map((one) => one.group))];
  const within = (/** @type {string} */ group) =>
    options.map((one) => one.group === group && <option value={JSON.stringify(one.value)}>{one.label}</option>);
  return (
    <select id={id} name={name} aria-label={label} value={JSON.stringify(value)} onChange={(event) => change(JSON.parse(event.currentTarget.value))}>
      {groups.map((group) => (group ? <optgroup label={group}>{within(group)}</optgroup> : within(group)))}
    </select>
  );
}

/** @param {{ control: Control, value: any, change: (value: any) => void }} props */
function ControlBox({ control, value, change }) {
  const { name, label, kind, options } = control;
  const id = useId();
  const field = state.editor?.field;
  // A text that gives nothing yet starts with an empty box for its column's own field.
  if (kind === "values") return <Given control={control} given={field && !Object.keys(value).length ? { [field]: [""] } : value} change={change} />;
  return (
    <>
      <label for={id}>{label}</label>
      {kind === "select" && <Select id={id} name={name} options={options} value={value} change={change} />}
      {kind === "flag" && <input id={id} name={name} type="checkbox" checked={value} onChange={(event) => change(event.currentTarget.checked)} />}
      {(kind === "text" || kind === "number") && <input id={id} name={name} type={kind} min={0} value={value} onInput={(event) => change(event.currentTarget.value)} />}
    </>
  );
}

/** The fields that a text gives, each with one value or with one for each leg. @param {{ control: Control, given: Record<string, string[]>, change: (given: Record<string, string[]>) => void }} props */
function Given({ control: { label, options, choices }, given, change }) {
  const id = useId();
  const unused = [{ value: "", label: say("editor.add"), group: "" }, ...options.filter((one) => !(one.value in given))];
  const rows = Object.entries(given).map(([field, texts]) => {
    const title = options.find((one) => one.value === field)?.label ?? field;
    const put = (/** @type {string[]} */ others) => change({ ...given, [field]: others });
    return (
      <>
        <label>{title}</label>
        <div class="given" data-given={field}>
          {texts.map((text, at) => (
            <input aria-label={title} list={`${id} ${field}`} placeholder={say(texts.length > 1 ? `leg.${at + 1}` : "editor.unknown")} value={text} onInput={(event) => put(texts.with(at, event.currentTarget.value))} />
          ))}
          <datalist id={`${id} ${field}`}>{choices[field]?.map((value) => <option value={value} />)}</datalist>
          {/^(leg|load|bolt)\./.test(field) && <button aria-pressed={texts.length > 1} class="chip" onClick={() => put(texts.length > 1 ? [texts[0]] : [texts[0], ""])}>{say("editor.by_leg")}</button>}
          <button class="close" aria-label={say("remove")} onClick={() => change(Object.fromEntries(Object.entries(given).filter(([other]) => other !== field)))} />
        </div>
      </>
    );
  });
  return (
    <>
      {rows}
      <label for={id}>{label}</label>
      <Select id={id} name="gives" options={unused} value="" change={(field) => change({ ...given, [field]: [""] })} />
    </>
  );
}
