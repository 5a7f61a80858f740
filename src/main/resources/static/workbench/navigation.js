// The tabs, grouped by task. A row of links is one stop for the Tab key, and the arrow keys move within it.
import { byId, h } from "./dom.js";

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** @type {(row: HTMLElement, stop: Element | null) => void} */
function stopAt(row, stop) {
  for (const link of row.querySelectorAll("a")) link.tabIndex = link === stop ? 0 : -1;
}

/** An arrow only moves the focus. Enter opens the link. @type {(row: HTMLElement) => HTMLElement} */
export function oneStop(row) {
  stopAt(row, row.querySelector("a"));
  row.addEventListener("keydown", (event) => {
    const links = [...row.querySelectorAll("a")];
    if (!(event.key in STEPS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const at = links.indexOf(/** @type {HTMLAnchorElement} */ (event.target));
    const next = links[(at + STEPS[event.key] + links.length) % links.length];
    stopAt(row, next);
    next.focus();
  });
  return row;
}

/** @type {(tasks: Record<string, View[]>) => void} */
export function addTabs(tasks) {
  const groups = Object.entries(tasks).map(([task, views]) =>
    h(
      "div",
      { role: "group", "aria-label": task },
      h("span", { "aria-hidden": "true" }, task),
      ...views.map((view) => h("a", { href: `#/${view.id}`, id: `tab-${view.id}` }, view.title)),
    ),
  );
  byId("views").append(...groups);
  oneStop(byId("views"));
  // The fragment holds the view's state, so the skip link must not change it.
  byId("skip").addEventListener("click", (event) => {
    event.preventDefault();
    byId("view").focus();
  });
}

/** @type {(view: View) => void} */
export function markTab(view) {
  const [tabs, current] = [byId("views"), byId(`tab-${view.id}`)];
  for (const tab of tabs.querySelectorAll("a")) tab.ariaCurrent = tab === current ? "page" : null;
  stopAt(tabs, current);
  tabs.scrollLeft = current.offsetLeft - tabs.clientWidth / 2;
}
