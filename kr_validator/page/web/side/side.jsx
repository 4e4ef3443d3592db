// The panel beside the sheet: the four steps of an audit, and a guy or a choice that is open over them.
import { showTab } from "../looking.js";
import { state } from "../state.js";
import { say } from "../words.js";
import { AgendaList } from "./agenda.jsx";
import { ChoiceEditor } from "./editor.jsx";
import { Finish } from "./finish.jsx";
import { Questions } from "./form.jsx";
import { GuyPanel } from "./guy.jsx";
import { Reviews } from "./reviews.jsx";

const TABS = /** @type {const} */ (["agenda", "form", "decide", "finish"]);

/** @param {KeyboardEvent} event */
function onKeyDown({ key }) {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  const tab = step && TABS.at((TABS.indexOf(state.tab) + step) % TABS.length);
  if (!tab) return;
  showTab(tab);
  document.getElementById(`tab-${tab}`)?.focus();
}

/** @param {{ overview: Overview }} props */
export function Side({ overview }) {
  const { tab, agenda, form, reviews, guy, editor } = state;
  const counts = { agenda: agenda && agenda.guesses.length + agenda.failures.length, form: agenda?.wanted.length, decide: agenda?.reviews.length, finish: 0 };
  return (
    <aside class={state.searched < 1 ? "searching" : ""}>
      <div role="tablist" onKeyDown={onKeyDown}>
        {TABS.map((one, at) => (
          <button role="tab" id={`tab-${one}`} aria-selected={one === tab} aria-controls="panel" tabIndex={one === tab ? 0 : -1} onClick={() => showTab(one)}>
            <i>{at + 1}</i>
            {say(`tab.${one}`)}
            {Boolean(counts[one]) && <b>{counts[one]}</b>}
          </button>
        ))}
      </div>
      <div class="panels">
        <div key={tab} id="panel" role="tabpanel" aria-labelledby={`tab-${tab}`} class="panel" inert={Boolean(guy || editor)}>
          {tab === "agenda" && <AgendaList overview={overview} agenda={agenda} />}
          {tab === "form" && form && <Questions form={form} />}
          {tab === "decide" && reviews && <Reviews reviews={reviews} />}
          {(tab === "form" || tab === "decide") && !overview.result && <p class="empty">{say("no_verdict.meaning")}</p>}
          {tab === "finish" && <Finish overview={overview} />}
        </div>
        {guy && <GuyPanel key={guy.id} guy={guy} />}
        {editor && <ChoiceEditor key={editor.key} editor={editor} />}
      </div>
    </aside>
  );
}
