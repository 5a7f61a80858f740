import { address, addressFields } from "../address.js";
import { events, json, request, url } from "../api.js";
import { battery, batteryTable } from "../cards/findings.js";
import { badge, button, card, figures, h, linkTo, note, present, table } from "../dom.js";
import { choices, group, select, submit, text } from "../fields.js";
import { estimate, integralFields, integralOf, PI } from "../integral.js";

const LISTED = 20;

/** A job that is done may have found a fault, so it is not green. @type {State} */
const TONES = { failed: "bad", cancelled: "warn" };

/** @type {(state: State) => boolean} */
const hasEntries = (state) => ["crush", "big-crush"].includes(state.work);

/** @type {View} */
export const jobs = {
  id: "jobs",
  title: "Jobs",
  lead: "Long work goes on in the service after you leave. The link brings you back to it.",
  defaults: { ...PI, work: "crush", generator: "philox4x64", seed: "1", count: "10^9" },
  hidden: ["job"],
  presets: { "The Twister's weak spot": { generator: "mt19937", only: "71,72" } },
  manual: true,

  controls: (state, catalogue) => [
    group(
      "Work",
      select(state, "work", "Run", choices(...catalogue.batteries.map(({ id }) => id), "integral")),
      note(catalogue.batteries.find(({ id }) => id === state.work)?.description),
      hasEntries(state) && text(state, "only", "Entries", { wide: true, placeholder: "all, or e.g. 71,72" }),
    ),
    state.work === "integral" && integralFields(state),
    addressFields(state, catalogue),
    submit("Start the job", "start"),
  ],

  async run(run) {
    const { state, signal, show } = run;
    const id = run.action === "start" ? await start(run) : state.job;
    if (!id) return show(await list(run));
    const path = `/v1/jobs/${encodeURIComponent(id)}`;
    /** @type {Job} */
    let job = await json(path, { signal });
    // The button stays while the rest is drawn again, so that it keeps the keyboard's focus.
    const [status, error] = [h("div", { tabindex: "-1" }), h("p", { class: "error", role: "alert" })];
    const cancel = button("Cancel", () =>
      request(`${path}?keep=true`, { method: "DELETE" }).catch((failure) => error.replaceChildren(failure.message)),
    );
    const result = h("div", { class: "wide" });
    const [head, others] = [
      card(`Job: ${job.battery ?? "integral"}`, { size: "wide", badge: cancel }, status, error),
      await list(run),
    ];
    const draw = () => {
      if (job.finishedAt && document.activeElement === cancel) status.focus();
      cancel.hidden = Boolean(job.finishedAt);
      status.replaceChildren(...present(progress(job)));
      result.replaceChildren(...present([outcome(job)]));
    };
    draw();
    show(head, result, others);
    if (job.finishedAt) return;
    for await (const _ of events(path, { signal })) {
      job = await json(path, { signal });
      draw();
    }
    others.replaceWith(await list(run));
  },
};

/** @type {(run: Run) => Promise<string>} */
async function start(run) {
  const { state } = run;
  const only = hasEntries(state) && state.only ? state.only.split(/[\s,]+/).filter(Boolean) : undefined;
  const work =
    state.work === "integral" ? { integral: integralOf(state), count: state.count } : { battery: state.work, only };
  const origin = Object.fromEntries(Object.entries(await address(run)).filter(([, value]) => value));
  /** @type {Job} */
  const { id } = await json("/v1/jobs", { method: "POST", body: JSON.stringify({ ...origin, ...work }) });
  run.remember({ job: id });
  return id;
}

/** @type {(job: Job) => Child[]} */
const progress = (job) => [
  figures({
    State: job.state,
    Parts: `${job.completed} of ${job.total}`,
    "Time left": job.finishedAt || job.secondsLeft === undefined ? undefined : `about ${Math.ceil(job.secondsLeft)} s`,
    Generator: job.result?.generator,
    Seed: job.result?.seed,
  }),
  !job.finishedAt && h("progress", { value: String(job.completed), max: String(job.total), "aria-label": "Progress" }),
  job.error && h("p", { class: "error" }, job.error),
  linkTo("A link to this job", "jobs", { job: job.id }),
];

/** Part of a battery is no verdict on the whole. @type {(job: Job) => Child} */
function outcome({ result, state, battery: id = "" }) {
  if (!result) return undefined;
  if (!("results" in result)) return estimate(state === "done" ? "Estimate" : "Estimate so far", result);
  return state === "done" ? battery(id, result) : card("Entries so far", {}, batteryTable(result.results));
}

/** @type {(run: Run) => Promise<HTMLElement>} */
async function list({ signal }) {
  /** @type {{ jobs: Job[], next?: string }} */
  const page = await json(url("/v1/jobs", { limit: LISTED }), { signal });
  const rows = page.jobs.map((job) => [
    linkTo(job.battery ?? "integral", "jobs", { job: job.id }),
    badge(job.state, TONES[job.state]),
    new Date(job.createdAt).toLocaleString(),
  ]);
  return card(
    "Your jobs",
    { size: "wide" },
    rows.length ? table(["Work", "State", "Started"], rows) : note("There are none yet."),
    page.next && note(`The newest ${LISTED}.`),
  );
}
