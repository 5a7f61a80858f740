import { json, url } from "../api.js";
import { card, note, table } from "../dom.js";
import { choices, group, select, submit, text } from "../fields.js";
import { grouped } from "../numbers.js";

/** @type {View} */
export const tables = {
  id: "tables",
  title: "Tables",
  lead: "Critical values, as in the back of a textbook, but computed for any n and level.",
  defaults: { test: "kolmogorov-smirnov", n: "1,2,3,4,5,10,20,35,100", alpha: "0.1,0.05,0.01" },
  presets: { "Kolmogorov-Smirnov": {}, "Chi-square": { test: "chi-square", n: "1,2,3,4,5,9,19,99" } },

  controls: (state) => [
    group(
      "Table",
      select(state, "test", "Test", choices("kolmogorov-smirnov", "chi-square")),
      text(state, "n", state.test === "chi-square" ? "Degrees of freedom" : "Sample sizes", { wide: true }),
      text(state, "alpha", "Levels", { wide: true }),
    ),
    submit("Tabulate"),
  ],

  async run({ state: { test, n, alpha }, signal, show }) {
    /** @type {{ n: number[], alpha: number[], values: number[][] }} */
    const reply = await json(url("/v1/critical-values", { test, n, alpha }), { signal });
    show(
      card(
        "Critical values",
        { size: "wide" },
        table(
          [test === "chi-square" ? "Degrees of freedom" : "n", ...reply.alpha.map((level) => `α = ${level}`)],
          reply.values.map((row, i) => [grouped(reply.n[i]), ...row.map((value) => value.toPrecision(5))]),
        ),
        note("A statistic above its critical value is a rejection at that level."),
      ),
    );
  },
};
