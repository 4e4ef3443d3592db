// Small pieces that several panels use.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { goTo, openPlace } from "./looking.js";
import { say } from "./words.js";

const PLACES_SHOWN = 6;

/** A verdict is a sign and a word as well as a colour. @param {{ verdict: string, children?: import("preact").ComponentChildren }} props */
export const Sign = ({ verdict, children }) => <b class={`sign ${verdict}`}>{children ?? say(`sign.${verdict}`)}</b>;

/** A sentence that goes to its cell, if it has one. @param {{ spot: Spot | null, children: import("preact").ComponentChildren }} props */
export const ToCell = ({ spot, children }) =>
  spot ? <button class="link" onClick={() => goTo(spot)}>{children}</button> : <span>{children}</span>;

/** @param {{ places: Place[] }} props */
export function Places({ places }) {
  const [showsAll, showAll] = useState(false);
  const more = showsAll || places.length <= PLACES_SHOWN + 1 ? 0 : places.length - PLACES_SHOWN;
  return (
    <p class="places">
      {places.slice(0, places.length - more).map((place) => (
        <button class="chip" onClick={() => openPlace(place)}>{place.label}</button>
      ))}
      {more > 0 && <button class="link" onClick={() => showAll(true)}>{say("more", { count: more })}</button>}
    </p>
  );
}

/** Takes a link within a report to its place, and leaves the page's own address alone. @param {Document | ShadowRoot} root */
export function followLinksWithin(root) {
  root.addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a[href]");
    if (!link) return;
    event.preventDefault();
    const target = root.getElementById(decodeURIComponent(link.getAttribute("href")?.slice(1) ?? ""));
    if (target?.contains(link)) link.closest("summary")?.click();
    else target?.scrollIntoView();
  });
}

/** A piece of the report, under the report's own styles. It is the only markup that the page takes. @param {{ markup: string, name: string }} props */
export function Excerpt({ markup, name }) {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => {
    if (!host.current) return;
    if (!host.current.shadowRoot) followLinksWithin(host.current.attachShadow({ mode: "open" }));
    const root = /** @type {ShadowRoot} */ (host.current.shadowRoot);
    root.innerHTML = markup;
    root.append(/** @type {HTMLTemplateElement} */ (document.getElementById("report-style")).content.cloneNode(true));
  }, [markup]);
  return <div ref={host} class={name} />;
}
