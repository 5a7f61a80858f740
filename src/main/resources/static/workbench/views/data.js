import { json, refusal, url } from "../api.js";
import { failed } from "../cards/failure.js";
import { preview } from "../cards/preview.js";
import { report } from "../cards/report.js";
import { button, card, h, note } from "../dom.js";
import { choices, group, select, submit, text } from "../fields.js";
import { askerOf, QUESTIONS } from "../questions.js";
import { dataFields, ofTheTable, reading, upload } from "../upload.js";

/** Simulated: a die whose six comes about twice as often as it should. */
const ROLLS = "3 1 6 6 2 6 5 6 6 4 6 1 6 6 3 6 6 2 6 6 5 6 6 6 4 6 6 6 6 6";

/** Simulated, from two exponential laws. */
const WAITS = `ticket,desk,wait\n${"41 7 95 12 58 33 120 3 26 18 77 9 64 22 15 5 188 30 49 11 83 2 37 14"
  .split(" ")
  .map((wait, i) => `${101 + i},${i % 2 ? "phone" : "front"},${wait} s`)
  .join("\n")}`;

/** The fields that only one question has. @type {Record<string, (state: State) => Child[]>} */
const OWN_FIELDS = {
  fit: (state) => [
    text(state, "by", "Fit each group of", { placeholder: "a column" }),
    text(state, "censored", "Cut short where", { placeholder: "outcome:served" }),
  ],
  arrivals: (state) => [
    select(state, "period", "Over a", choices("day", "week"), {}),
    text(state, "step", "In steps of", { placeholder: "1h" }),
  ],
  estimate: (state) => [text(state, "against", "Less the column", { wide: true, placeholder: "none" })],
};

/** @type {View} */
export const data = {
  id: "data",
  title: "Drop a file",
  lead: "Bring any file or pasted text, and ask a question of it.",
  defaults: { period: "day" },
  hidden: ["ask", "shown"],
  takesData: true,
  presets: {
    "A loaded die": { data: ROLLS, ask: "random" },
    "Waits at two desks": { data: WAITS, ask: "fit" },
  },

  controls: (state) => [
    dataFields(state),
    Object.hasOwn(OWN_FIELDS, state.ask) && group("For this question", ...OWN_FIELDS[state.ask](state)),
    submit("Read it"),
  ],

  async run(run) {
    const { state, show } = run;
    const source = upload(run);
    if (!source) return show(welcome());
    const asked = questions(run);
    /** @type {Readings | import("../api.js").Problem} */
    const table = await json(url("/v1/readings", source.reading), source.init).then(
      (reply) => /** @type {Readings} */ (reply),
      refusal,
    );
    // A file that is no table, such as a list of tokens or raw samples, may still have an answer.
    const isTable = !(table instanceof Error);
    const seen = isTable && preview(table, run);
    if (!state.ask) return show(asked, isTable ? seen : failed(table, run));
    try {
      /** @type {Run["show"]} */
      const beneath = (...cards) => show(asked, ...cards, seen);
      const answer = await askerOf(state.ask)({ ...run, show: beneath }, source, isTable ? table : { columns: [] });
      show(asked, ...answer.cards, seen, reading(answer.input), report(answer.path, source));
    } catch (failure) {
      show(asked, run.explain(refusal(failure)), seen);
    }
  },
};

/** @type {(run: Run) => HTMLElement} */
function questions({ state, rerun }) {
  const buttons = Object.entries(QUESTIONS).map(([ask, { label }]) => {
    const element = button(label, () =>
      rerun({ ask, shown: "", extra: ask === state.ask ? (state.extra ?? "") : ofTheTable(state) }),
    );
    return Object.assign(element, { id: `ask-${ask}`, ariaPressed: String(state.ask === ask) });
  });
  return h(
    "div",
    { class: "row wide questions", role: "group", "aria-label": "What do you want to know?" },
    !state.ask && h("h2", {}, "What do you want to know?"),
    ...buttons,
  );
}

/** @type {() => HTMLElement} */
const welcome = () =>
  card(
    "Drop a file anywhere on this page",
    { size: "wide" },
    h("p", {}, "A spreadsheet, a CSV file, a device's log, tokens, shuffled decks or raw bytes all serve."),
    note(
      "You will see how it is read. Then ask whether it is random, which law fits it, or how much entropy it holds.",
    ),
  );
