// Shows the view that the URL names.
import { loadCatalogue, Problem } from "./api.js";
import { byId, card, folded, h, present, warnings } from "./dom.js";
import { blame, clearErrors, read, submitOnEnter, write } from "./form.js";
import { link, stateOf, withoutParameters } from "./links.js";
import { analyse } from "./views/analyse.js";
import { compose } from "./views/compose.js";
import { fit } from "./views/fit.js";
import { generate } from "./views/generate.js";
import { integrate } from "./views/integrate.js";
import { jobs } from "./views/jobs.js";
import { libraries } from "./views/libraries.js";
import { points } from "./views/points.js";
import { streams } from "./views/streams.js";
import { tables } from "./views/tables.js";
import { tails } from "./views/tails.js";
import { test } from "./views/test.js";

const VIEWS = [generate, test, analyse, fit, compose, tails, integrate, points, tables, jobs, streams, libraries];
const NARROW = matchMedia("(max-width: 760px)");

/** Where each view was left, with what its link has no room for. @type {Map<View, { href: string, state: State }>} */
const left = new Map();

let running = new AbortController();
let opened = 0;

/** @type {(catalogue: Catalogue) => void} */
function open(catalogue) {
  const turn = ++opened;
  const [id, query] = location.hash.slice(2).split(/\?(.*)/);
  const view = VIEWS.find((each) => each.id === id) ?? generate;
  const given = Object.fromEntries(new URLSearchParams(query));
  const last = left.get(view);
  let state = last?.href === location.hash ? last.state : stateOf(view, given, catalogue);
  const form = h(
    "form",
    { class: "controls", "aria-label": `${view.title} settings` },
    ...view.controls(state, catalogue),
  );
  const settings = folded("Settings", !NARROW.matches || Boolean(view.manual && !query), form);
  settings.className = "settings";
  const results = h("div", { class: "results" });

  /** @type {() => string[]} */
  const inUse = () => [...Object.keys(read(form)), ...(view.hidden ?? [])];
  const unused = Object.keys(given).filter(
    (name) => given[name] && !inUse().includes(name) && !(name === "distribution" && state.law === given[name]),
  );
  let notices = [
    ...(id && id !== view.id ? [`There is no view '${id}', so this is ${view.title}.`] : []),
    ...(unused.length ? [`These settings have no field for ${unused.join(", ")}, so that was left out.`] : []),
  ];

  /** @type {(href: string) => void} */
  function keep(href) {
    left.set(view, { href, state });
    byId(`tab-${view.id}`).setAttribute("href", href);
  }

  /** An edit is a step of its own in the history, so that Back undoes it. @type {(edited: boolean) => void} */
  function record(edited) {
    const names = inUse();
    const href = link(view, Object.fromEntries(Object.entries(state).filter(([name]) => names.includes(name))));
    if (edited && href !== location.hash) history.pushState(null, "", href);
    else history.replaceState(null, "", href);
    if (edited) notices = [];
    keep(href);
  }

  /** @type {(action: string) => Promise<void>} */
  async function run(action) {
    running.abort();
    running = new AbortController();
    const { signal } = running;
    clearErrors(form);
    results.setAttribute("aria-busy", "true");
    /** @type {Run["show"]} */
    const show = (...cards) => {
      const notice = notices.length > 0 && card("About this link", { size: "wide" }, ...warnings(notices));
      if (!signal.aborted) results.replaceChildren(...present([notice, ...cards]));
    };
    /** @type {Run["remember"]} */
    const remember = (changes) => {
      if (signal.aborted) return;
      state = { ...state, ...changes };
      write(form, changes);
      record(false);
    };
    try {
      await view.run({ state, catalogue, signal, action, show, remember });
    } catch (failure) {
      if (signal.aborted) return;
      if (failure instanceof Problem) blame(form, failure);
      show(failed(failure));
    }
    if (!signal.aborted) results.setAttribute("aria-busy", "false");
  }

  form.addEventListener("change", ({ target }) => {
    // A field that is being edited also reports a change as it leaves the page.
    if (turn !== opened) return;
    state = { ...state, ...read(form) };
    if (target instanceof HTMLSelectElement) {
      state = withoutParameters(state, target.name);
      form.replaceChildren(...present(view.controls(state, catalogue)));
      byId(target.id).focus();
    }
    record(true);
    if (!view.manual) run("");
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    state = { ...state, ...read(form) };
    record(true);
    if (NARROW.matches) results.scrollIntoView();
    run(event.submitter?.getAttribute("value") ?? "run");
  });
  submitOnEnter(form);
  NARROW.onchange = () => settings.toggleAttribute("open", true);

  keep(id === view.id ? location.hash : `#/${view.id}`);
  document.title = `${view.title} · Wellspring`;
  for (const tab of byId("views").children) tab.ariaCurrent = tab.id === `tab-${view.id}` ? "page" : null;
  byId("views").scrollLeft = byId(`tab-${view.id}`).offsetLeft - byId("views").clientWidth / 2;
  const focused = document.activeElement?.id;
  byId("view").replaceChildren(intro(view), settings, results);
  if (focused) document.getElementById(focused)?.focus();
  run("");
}

/** @type {(view: View) => HTMLElement} */
function intro(view) {
  const presets = Object.entries(view.presets).map(([label, preset]) =>
    h("a", { class: "chip", href: link(view, preset), id: `preset-${label}` }, label),
  );
  return h(
    "div",
    { class: "intro" },
    h("div", {}, h("h1", {}, view.title), h("p", { class: "note" }, view.lead)),
    h("div", { class: "row presets" }, ...presets),
  );
}

/** @type {(failure: unknown) => HTMLElement} */
const failed = (failure) =>
  card(
    "That did not work",
    { size: "wide" },
    h("p", { class: "error", role: "alert" }, failure instanceof Error ? failure.message : String(failure)),
  );

byId("views").append(...VIEWS.map((view) => h("a", { href: `#/${view.id}`, id: `tab-${view.id}` }, view.title)));
loadCatalogue().then(
  (catalogue) => {
    addEventListener("hashchange", () => open(catalogue));
    open(catalogue);
  },
  (failure) => byId("view").replaceChildren(failed(failure)),
);
