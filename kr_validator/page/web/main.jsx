// Starts the page.
import { render } from "preact";
import { answered, busy } from "./asking.js";
import { resume } from "./changing.js";
import { before, keptLanguage, listDrafts, watchTheTab, whereBefore } from "./drafts.js";
import { listenForDrops } from "./dropping.js";
import { Page } from "./frame.jsx";
import { back, returnTo } from "./looking.js";
import { send, start } from "./python.js";
import { onChange, set, state } from "./state.js";
import { say } from "./words.js";

const root = /** @type {HTMLElement} */ (document.getElementById("page"));
root.replaceChildren();
onChange(() => {
  document.documentElement.lang = state.lang;
  document.title = [state.overview?.name, say("title")].filter(Boolean).join(" · ");
  render(<Page edition={root.dataset.edition ?? ""} />, root);
  document.body.toggleAttribute("data-ready", state.isReady);
  document.body.toggleAttribute("data-busy", state.working.length > 0);
});

listenForDrops();
watchTheTab();
addEventListener("popstate", back);
addEventListener("keydown", (event) => event.key === "Escape" && back());
addEventListener("beforeunload", (event) => state.overview && state.draft === "lost" && event.preventDefault());

set({ lang: keptLanguage() });
busy("starting", async () => {
  const starting = answered(start());
  const draft = (await listDrafts()).find((one) => one.id === before);
  if (draft) {
    busy("judging", async () => {
      const isSameRevision = (await resume(draft)) && whereBefore?.workbook === state.overview?.workbook;
      if (whereBefore && isSameRevision) await returnTo(whereBefore);
    });
  }
  if (!(await starting)) return;
  set({ isReady: true });
  if (state.working.length === 1) send({ do: "warm_up", lang: state.lang });
});
