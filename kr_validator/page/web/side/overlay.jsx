// A panel that lies over the list, and gives the focus back when it closes.
import { useLayoutEffect, useRef } from "preact/hooks";
import { close } from "../looking.js";
import { state } from "../state.js";
import { say } from "../words.js";

/** @typedef {import("preact").ComponentChildren} Children */

/** The sheet keeps the focus, so that its arrow keys go on working. @param {{ id: string, title: Children, tools?: Children, children: Children }} props */
export function Overlay({ id, title, tools, children }) {
  const panel = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    const opener = /** @type {HTMLElement | null} */ (document.activeElement);
    if (!opener?.matches("[role=grid]")) panel.current?.focus();
    // What opened it may be gone by then, as the last guess is.
    const heirs = () => [opener, document.getElementById(`tab-${state.tab}`)];
    return () => queueMicrotask(() => heirs().forEach((one) => document.activeElement === document.body && one?.focus({ preventScroll: true })));
  }, []);
  return (
    <section ref={panel} id={id} class="overlay" tabIndex={-1} aria-labelledby={`${id}-title`}>
      <div class="bar">
        <button class="back" onClick={close}>← {say("back")}</button>
        <h2 id={`${id}-title`}>{title}</h2>
        {tools}
      </div>
      <div class="panel">{children}</div>
    </section>
  );
}
