// Shows the view that the URL names.
import { loadCatalogue, Problem } from "./api.js";
import { failed } from "./cards/failure.js";
import { byId, card, folded, h, present, warnings } from "./dom.js";
import { blame, clearErrors, read, submitOnEnter, watchArrows, write } from "./form.js";
import { link, stateOf, withoutParameters } from "./links.js";
import { addTabs, markTab, oneStop } from "./navigation.js";
import { hasData, takeDroppedFiles } from "./upload.js";
import { analyse } from "./views/analyse.js";
import { compare } from "./views/compare.js";
import { compose } from "./views/compose.js";
import { data } from "./views/data.js";
import { fit } from "./views/fit.js";
import { generate } from "./views/generate.js";
import { integrate } from "./views/integrate.js";
import { invert } from "./views/invert.js";
import { jobs } from "./views/jobs.js";
import { libraries } from "./views/libraries.js";
import { points } from "./views/points.js";
import { streams } from "./views/streams.js";
import { tables } from "./views/tables.js";
import { tails } from "./views/tails.js";
import { test } from "./views/test.js";

const TASKS = {
  "Judge data": [data, test, fit, compare],
  "Draw numbers": [generate, invert, compose, streams, libraries],
  Study: [analyse, tails, tables],
  Compute: [integrate, points, jobs],
};
const VIEWS = Object.values(TASKS).flat();
const NARROW = matchMedia("(max-width: 760px)");

/** Where each view was left, with what its link has no room for. @type {Map<View, { href: string, state: State }>} */
const left = new Map();

let running = new AbortController();
let opened = 0;

/** @type {(catalogue: Catalogue) => void} */
function open(catalogue) {
  const turn = ++opened;
  const [id, query] = location.hash.slice(2).split(/\?(.*)/);
  const view = VIEWS.find((each) => each.id === id) ?? data;
  const given = Object.fromEntries(new URLSearchParams(query));
  const last = left.get(view);
  let state = last?.href === location.hash ? last.state : stateOf(view, given, catalogue);
  const form = h(
    "form",
    { class: "controls", "aria-label": `${view.title} settings` },
    ...view.controls(state, catalogue),
  );
  const needsInput = view.takesData ? !hasData(state) : Boolean(view.manual && !query);
  const settings = folded("Settings", !NARROW.matches || needsInput, form);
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
    results.classList.remove("stale");
    results.setAttribute("aria-busy", "true");
    /** @type {Run["show"]} */
    const show = (...cards) => {
      const notice = notices.length > 0 && card("About this link", { size: "wide" }, ...warnings(notices));
      if (signal.aborted) return;
      const focused = results.contains(document.activeElement) && document.activeElement?.id;
      results.replaceChildren(...present([notice, ...cards]));
      if (focused) document.getElementById(focused)?.focus();
    };
    /** @type {Run["remember"]} */
    const remember = (changes) => {
      if (signal.aborted) return;
      state = { ...state, ...changes };
      write(form, changes);
      record(false);
    };
    /** @type {Run["explain"]} */
    const explain = (failure) => {
      if (failure instanceof Problem && !signal.aborted) blame(form, failure);
      return failed(failure, { state, rerun });
    };
    try {
      await view.run({ state, catalogue, signal, action, show, remember, rerun, explain });
    } catch (failure) {
      if (signal.aborted) return;
      show(explain(failure));
    }
    if (!signal.aborted) results.setAttribute("aria-busy", "false");
  }

  /** @type {Run["rerun"]} */
  function rerun(changes) {
    state = { ...state, ...changes };
    form.replaceChildren(...present(view.controls(state, catalogue)));
    record(true);
    run("");
    if (NARROW.matches || results.getBoundingClientRect().top < 0) results.scrollIntoView();
  }

  const isBrowsing = watchArrows(form);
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
    if (isBrowsing()) results.classList.add("stale");
    else if (!view.manual) run("");
    if (NARROW.matches && target instanceof HTMLInputElement && target.type === "file") results.scrollIntoView();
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
  markTab(view);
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
    oneStop(h("div", { class: "row presets", role: "group", "aria-label": "Examples" }, ...presets)),
  );
}

addTabs(TASKS);
takeDroppedFiles();
loadCatalogue().then(
  (catalogue) => {
    addEventListener("hashchange", () => open(catalogue));
    open(catalogue);
  },
  (failure) => byId("view").replaceChildren(failed(failure)),
);
