// What surrounds the sheet and the panel beside it: the header, the verdict, messages and the files to save.
import { useEffect, useRef, useState } from "preact/hooks";
import { busy } from "./asking.js";
import { choosePacks, resume, reword, startAfresh, takeFiles } from "./changing.js";
import { forget, keepLanguage } from "./drafts.js";
import { showTab } from "./looking.js";
import { followLinksWithin, Sign } from "./parts.jsx";
import { progressListeners } from "./python.js";
import { download, printBrief } from "./saving.js";
import { Workbook } from "./sheet/workbook.jsx";
import { Side } from "./side/side.jsx";
import { set, state } from "./state.js";
import { say } from "./words.js";

const chooseFiles = () => document.getElementById("files")?.click();

/** @param {{ edition: string }} props */
export function Page({ edition }) {
  const { overview, paper } = state;
  return (
    <>
      <Header edition={edition} />
      {overview ? <Result overview={overview} /> : <section id="result" hidden />}
      <Messages />
      {overview ? (
        <main class={state.guy ? "desk wide" : "desk"} inert={Boolean(paper)}>
          <Workbook overview={overview} />
          <Side overview={overview} />
        </main>
      ) : (
        <Start />
      )}
      {overview && <Footer overview={overview} />}
      {paper && <Paper {...paper} />}
      {state.isDragging && <div class="veil"><p>{say(overview ? "drop.more" : "drop.here")}</p></div>}
    </>
  );
}

/** @param {{ edition: string }} props */
function Header({ edition }) {
  const { overview, packs } = state;
  /** @param {{ currentTarget: HTMLInputElement }} event */
  function onFiles({ currentTarget: input }) {
    const files = [...(input.files ?? [])];
    input.value = ""; // so that the same file can be chosen again once it is mended
    if (files.length) takeFiles(files);
  }
  function switchLanguage() {
    set({ lang: state.lang === "ko" ? "en" : "ko" });
    keepLanguage();
    reword();
  }
  const showNotices = () => /** @type {HTMLDialogElement} */ (document.getElementById("notices")).showModal();
  return (
    <header>
      <input type="file" id="files" data-upload="package" multiple hidden onChange={onFiles} />
      <h1>{say("title")}</h1>
      <small>{edition}</small>
      {overview && <button id="open" onClick={chooseFiles}>{say("open")}</button>}
      {overview && <button id="afresh" onClick={startAfresh}>{say("afresh")}</button>}
      <label>
        <input type="checkbox" id="kds" checked={packs.includes("kds")} onChange={(event) => choosePacks(event.currentTarget.checked ? ["kds"] : [])} />
        {say("kds")}
      </label>
      <button data-download="template" onClick={() => download("template")}>{say("download.template")}</button>
      <button id="show-notices" onClick={showNotices}>{say("notices")}</button>
      <button id="language" onClick={switchLanguage}>{say("other_language")}</button>
    </header>
  );
}

function Start() {
  return (
    <main class="start">
      <button id="drop" onClick={chooseFiles}>
        <b>{say("drop")}</b>
        <span>{say("drop.kinds")}</span>
        <span>{say("privacy")}</span>
      </button>
      <Progress />
      <ol>
        {["agenda", "form", "decide", "finish"].map((tab) => <li><b>{say(`tab.${tab}`)}</b>{say(`step.${tab}`)}</li>)}
      </ol>
      {state.drafts.length > 0 && (
        <section id="drafts">
          <h2>{say("drafts")}</h2>
          {state.drafts.map((draft) => (
            <p key={draft.id}>
              <b>{draft.name}</b>
              <small>{new Date(draft.time).toLocaleString(state.lang, { dateStyle: "medium", timeStyle: "short" })}</small>
              <button class="primary" onClick={() => resume(draft)}>{say("draft.resume")}</button>
              <button onClick={() => forget(draft.id)}>{say("draft.forget")}</button>
            </p>
          ))}
        </section>
      )}
    </main>
  );
}

function Progress() {
  const [name] = state.working.filter((one) => one !== "reading").concat(state.working);
  const [done, setDone] = useState(0);
  useEffect(() => {
    progressListeners.add(setDone);
    setDone(0);
    return () => progressListeners.delete(setDone);
  }, [name]);
  return (
    <div class="work" role="status">
      {!name && state.searched < 1 && <span id="searching">{say("busy.searching")} <progress value={state.searched} /></span>}
      {name && say(`busy.${name}`)}
      {name && (done > 0 && done < 0.98 ? <progress key="part" value={done} /> : <progress key="unknown" />)}
    </div>
  );
}

/** @param {{ overview: Overview }} props */
function Result({ overview: { result, name, revisions } }) {
  /** @param {Verdict} verdict */
  async function showInList(verdict) {
    await showTab("agenda");
    document.getElementById(`list-${verdict}`)?.scrollIntoView();
  }
  return (
    <section id="result" class={result?.verdict ?? "not_applicable"} data-verdict={result?.verdict} aria-live="polite">
      <strong id="verdict">{result?.name ?? say("no_verdict")}</strong>
      <div>
        <p>
          <b id="file-name">{name}</b>
          {revisions.length > 1 && <span class="tag">{say("revision", { number: revisions.length })}</span>}
          <span id="project">{result?.project}</span>
        </p>
        <p id="meaning">{result?.meaning ?? say("no_verdict.meaning")}</p>
      </div>
      <div id="counts">
        {result?.counts.map(([verdict, label, count]) => (
          <button class={count ? verdict : "not_applicable"} disabled={!count || verdict === "pass"} onClick={() => showInList(verdict)}>
            <Sign verdict={verdict}>{count.toLocaleString("en")}</Sign>
            {label}
          </button>
        ))}
      </div>
    </section>
  );
}

function Messages() {
  return (
    <div id="messages" role="alert" hidden={!state.messages.length}>
      <div>
        {state.messages.map(({ tone, text, actions }) => (
          <p class={tone}>
            <Sign verdict={tone}>{""}</Sign>
            <span>{text}</span>
            {actions?.map(([label, run]) => <button onClick={run}>{label}</button>)}
          </p>
        ))}
      </div>
      <button class="close" aria-label={say("close")} onClick={() => set({ messages: [] })} />
    </div>
  );
}

/** @param {{ overview: Overview }} props */
function Footer({ overview: { result, hasDecisions, isWorkbook } }) {
  const canMake = { xlsx: result, html: result, json: result, supplement: result, decisions: hasDecisions, layout: isWorkbook };
  return (
    <footer>
      <span id="draft" class={state.draft}>{say(`draft.${state.draft}`)}</span>
      {state.draft === "kept" && <button class="link" id="forget" onClick={() => busy("writing", forget)}>{say("draft.forget")}</button>}
      <Progress />
      <span class="hint">{say("download")}</span>
      {Object.entries(canMake).map(([kind, can]) => (
        <button data-download={kind} title={say(`download.${kind}.about`)} disabled={!can} onClick={() => download(kind)}>{say(`download.${kind}`)}</button>
      ))}
      <button class="primary" data-download="dossier" title={say("dossier.about")} onClick={() => download("dossier")}>{say("download.dossier")}</button>
      <button class="primary" id="print" disabled={!result} onClick={printBrief}>{say("print")}</button>
    </footer>
  );
}

/** A whole report or comparison, over the desk. No script runs in it. @param {{ kind: string, markup: string }} props */
function Paper({ kind, markup }) {
  const title = say(`read.${kind}`);
  const closer = useRef(/** @type {HTMLButtonElement | null} */ (null));
  useEffect(() => closer.current?.focus(), []);
  /** @param {{ currentTarget: HTMLIFrameElement }} event */
  function onLoad({ currentTarget: { contentDocument: paper } }) {
    if (!paper) return;
    followLinksWithin(paper);
    paper.addEventListener("dragenter", () => set({ isDragging: true })); // or the frame would take the drop
    paper.addEventListener("keydown", (event) => event.key === "Escape" && set({ paper: null }));
  }
  return (
    <section class="paper" role="dialog" aria-label={title}>
      <div class="bar">
        <button ref={closer} onClick={() => set({ paper: null })}>← {say("to_the_desk")}</button>
        <h2>{title}</h2>
        {kind === "brief" && <button class="primary" onClick={printBrief}>{say("print")}</button>}
      </div>
      <iframe id="paper" title={title} sandbox="allow-same-origin" srcdoc={markup} onLoad={onLoad} />
    </section>
  );
}
