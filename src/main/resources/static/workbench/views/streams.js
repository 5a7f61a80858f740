import { json, Problem, request, url, withoutPrefix } from "../api.js";
import { badge, button, card, h, linkTo, note, table, warnings } from "../dom.js";
import { group, submit, text } from "../fields.js";
import { grouped, listed } from "../numbers.js";

const PAGE = 50;
const SHOWN = 50;

/** @type {(state: State) => { stream: string, substream: string }} */
function paths(state) {
  const stream = `/v1/streams/${encodeURIComponent(state.stream)}`;
  return { stream, substream: `${stream}/substreams/${encodeURIComponent(state.substream)}` };
}

/** @type {(label: string, state: State, changes: State) => HTMLElement} */
const link = (label, state, changes) => linkTo(label, "streams", { ...state, ...changes });

/** @type {View} */
export const streams = {
  id: "streams",
  title: "Streams",
  lead: "The server remembers how far each substream has been read, so that no two workers get the same numbers.",
  defaults: { stream: "demo", generator: "philox4x64", substream: "arrivals", count: "5", law: "exponential(rate=2)" },
  presets: {},
  manual: true,
  hidden: ["streamsAfter", "substreamsAfter", "ledgerAfter"],

  controls: (state) => [
    group(
      "Stream",
      text(state, "stream", "Name", { wide: true }),
      text(state, "generator", "Generator"),
      text(state, "seed", "Seed", { placeholder: "fresh" }),
    ),
    submit("Create the stream", "create", false),
    group(
      "Substream",
      text(state, "substream", "Substream name", { wide: true }),
      text(state, "law", "Distribution", { wide: true, placeholder: "uniforms", blames: "distribution" }),
      text(state, "count", "Count", { wide: true }),
    ),
    submit("Draw", "draws"),
    h("div", { class: "row" }, submit("Reset", "reset", false), submit("Next replication", "next-replication", false)),
  ],

  async run(run) {
    const { state, signal } = run;
    const drawn = await act(run);
    /** @type {{ streams: StreamInfo[], next?: string }} */
    const page = await json(url("/v1/streams", { limit: PAGE, after: state.streamsAfter }), { signal });
    const rows = page.streams.map((each) => [
      link(each.name, state, { stream: each.name, substreamsAfter: "", ledgerAfter: "" }),
      h("code", {}, each.generator),
      h("code", {}, each.seed),
      remover(run, each.name),
    ]);
    const list = card(
      "Stored streams",
      { size: "wide" },
      rows.length
        ? table(["Name", "Generator", "Seed", ""], rows)
        : note("There are none yet. Create one, then draw from it."),
      pager(state, "streamsAfter", page.next),
    );
    // Asked for only when it is known to exist, or may be on another page.
    const exists =
      page.streams.some(({ name }) => name === state.stream) || (state.stream && (page.next || state.streamsAfter));
    run.show(
      drawn,
      list,
      ...(exists
        ? await contents(run).catch((failure) => [card("No such stream", { size: "wide" }, note(failure.message))])
        : []),
    );
  },
};

/** Carries out the button that was pressed, and gives a card for a draw. @type {(run: Run) => Promise<Child>} */
async function act({ state, action }) {
  if (!action) return undefined;
  for (const name of action === "create" ? ["stream"] : ["stream", "substream"]) {
    if (/^\.{0,2}$|\//.test(state[name])) throw new Problem(`${name}: needs a name, without a slash.`, name);
  }
  const path = paths(state);
  if (action === "create") {
    await request(path.stream, {
      method: "PUT",
      body: JSON.stringify({ generator: state.generator || null, seed: state.seed || null }),
    });
    return undefined;
  }
  const body = JSON.stringify(action === "draws" ? { count: state.count, distribution: state.law || null } : {});
  /** @type {Partial<Values<unknown>>} */
  const { values, warnings: cautions } = await json(`${path.substream}/${action}`, { method: "POST", body });
  return (
    values &&
    card("Drawn", { size: "wide" }, h("code", { role: "status" }, listed(values, SHOWN)), ...warnings(cautions))
  );
}

/** @type {(run: Run) => Promise<Child[]>} */
async function contents({ state, signal }) {
  const path = paths(state);
  /** @type {{ substreams: SubstreamInfo[], next?: string }} */
  const page = await json(url(`${path.stream}/substreams`, { limit: PAGE, after: state.substreamsAfter }), { signal });
  const cursors = card(
    `Cursors of ${state.stream}`,
    { size: "wide" },
    page.substreams.length
      ? table(
          ["Substream", "Index", "Replication", "Offset", "Entries"],
          page.substreams.map((each) => [
            link(each.name, state, { substream: each.name, ledgerAfter: "" }),
            h("code", {}, each.index),
            each.replication,
            grouped(each.offset),
            grouped(each.entries),
          ]),
        )
      : note("A substream comes into being at its first draw."),
    pager(state, "substreamsAfter", page.next),
  );
  const chosen = page.substreams.find(({ name }) => name === state.substream.normalize());
  if (!chosen) return [cursors];

  const after = Number(state.ledgerAfter || Math.max(0, chosen.entries - PAGE));
  /** @type {{ draws: LedgerRow[] }} */
  const { draws } = await json(url(`${path.substream}/draws`, { limit: PAGE, after }), { signal });
  const rows = draws
    .reverse()
    .map((row) => [
      String(row.entry),
      new Date(row.time).toLocaleString(),
      badge(row.kind, row.replay ? "good" : "warn"),
      row.replication,
      `${row.offset} → ${row.nextOffset}`,
      row.replay && h("code", {}, `${row.count} × ${row.distribution ?? "uniform"}`),
      row.replay && replayer(withoutPrefix(row.replay), row.count ?? 0),
    ]);
  return [
    cursors,
    card(
      `Ledger of ${chosen.name}`,
      { size: "wide" },
      table(["Entry", "Time", "Kind", "Replication", "Offsets", "Values", ""], rows),
      h(
        "div",
        { class: "row" },
        after > 0 && link("Older entries", state, { ledgerAfter: String(Math.max(0, after - PAGE)) }),
        state.ledgerAfter && link("Latest entries", state, { ledgerAfter: "" }),
      ),
    ),
  ];
}

/** @type {(state: State, key: string, next?: string) => Child} */
function pager(state, key, next) {
  const after = next && new URL(next, location.href).searchParams.get("after");
  return (
    (after || state[key]) &&
    h(
      "div",
      { class: "row" },
      state[key] && link("First page", state, { [key]: "" }),
      after && link("Next page", state, { [key]: after }),
    )
  );
}

/** @type {(path: string, count: number) => HTMLElement} */
const replayer = (path, count) =>
  button("Replay", async (self) => {
    const first = path.replace(/([?&]count=)\d+/, `$1${Math.min(SHOWN, count)}`);
    const shown = await json(first).then(
      (reply) => listed(/** @type {Values} */ (reply).values, SHOWN, count),
      (failure) => failure.message,
    );
    const values = h("code", { tabindex: "0" }, shown);
    self.replaceWith(values);
    values.focus();
  });

/** @type {(run: Run, name: string) => HTMLElement} */
const remover = (run, name) =>
  button("Delete", async (self) => {
    if (!confirm(`Delete ${name}, with its cursors and ledgers?`)) return;
    await request(paths({ stream: name }).stream, { method: "DELETE" })
      .then(() => streams.run({ ...run, action: "" }))
      .catch((failure) => self.replaceWith(h("p", { class: "error", role: "alert" }, failure.message)));
  });
