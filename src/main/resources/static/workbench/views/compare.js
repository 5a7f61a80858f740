import { json, url } from "../api.js";
import { report } from "../cards/report.js";
import { extent } from "../charts/axes.js";
import { line, plot } from "../charts/plot.js";
import { badge, card, figures, h, note, warnings } from "../dom.js";
import { group, submit, text } from "../fields.js";
import { probability, short } from "../numbers.js";
import { dataFields, noData, reading, upload } from "../upload.js";

/** Simulated: the second machine is slower. */
const MACHINES =
  "old,new\n4.1,5.2\n3.7,6.1\n5.2,4.9\n4.4,5.8\n4.9,6.6\n3.8,5.5\n4.6,4.7\n4.2,6.3\n5.0,5.9\n3.5,5.4\n4.3,7.0\n4.8,5.1";

/** @type {View} */
export const compare = {
  id: "compare",
  title: "Two samples",
  lead: "Could two columns come from one law? This is the two-sample Kolmogorov-Smirnov test.",
  defaults: {},
  takesData: true,
  presets: { "Two machines": { data: MACHINES } },

  controls: (state) => [
    dataFields(state),
    group(
      "Test",
      text(state, "against", "Second column"),
      text(state, "alpha", "Level (alpha)", { placeholder: "0.05" }),
    ),
    submit("Compare"),
  ],

  async run(run) {
    const source = upload(run);
    if (!source) return run.show(noData());
    const { against, alpha } = run.state;
    const path = url("/v1/tests/two-sample-kolmogorov-smirnov", { against, alpha, ...source.query });
    /** @type {TestResult} */
    const result = await json(path, source.init);
    const names = [String(result.input.column), String(result.input.against)];
    /** @type {Readings[]} */
    const samples = await Promise.all(
      names.map((column) => json(url("/v1/readings", { ...source.reading, column }), source.init)),
    );
    run.show(
      card(
        "The two samples",
        { size: "wide", badge: result.rejected ? badge("they differ", "bad") : badge("no difference found", "good") },
        h("p", { role: "status" }, result.conclusion),
        ...warnings(result.warnings),
        figures({ "Greatest gap, D": short(result.statistic), "p-value": probability(result.pValue) }),
      ),
      steps(samples, names),
      reading(result.input),
      report(path, source),
    );
  },
};

/** @type {(samples: Readings[], names: string[]) => HTMLElement} */
function steps(samples, names) {
  const sorted = samples.map(({ values = [] }) => [...values].sort((a, b) => a - b));
  const x = extent(sorted.flat(), 0.05);
  const marks = sorted.map((values, which) => {
    const stairs = values.flatMap((value, i) => [i, i + 1].map((below) => [value, below / values.length]));
    return line([[x[0], 0], ...stairs, [x[1], 1]], which ? "contrast" : "accent");
  });
  const cut = samples.some(({ n = 0, values = [] }) => n > values.length);
  return card(
    "Their distribution functions",
    { size: "double" },
    plot(
      "The two empirical distribution functions",
      { x, y: [0, 1], xLabel: "value", yLabel: "share at or below" },
      marks,
    ),
    note(
      `Green is ${names[0]}, and orange ${names[1]}.${cut ? " The plot is of the first 1,000 values of each." : ""}`,
    ),
  );
}
