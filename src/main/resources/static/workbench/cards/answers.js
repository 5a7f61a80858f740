// Cards for arrival rates, estimates and entropy. Each leads with the finding, and then shows it.
import { extent } from "../charts/axes.js";
import { bar, plot, scatter, segment } from "../charts/plot.js";
import { badge, card, copyable, figures, h, note, table, warnings } from "../dom.js";
import { grouped, resolving, short } from "../numbers.js";

/** @type {(title: string, reply: { conclusion: string, warnings: string[] }, mark: Child, ...more: Child[]) => HTMLElement} */
export const headline = (title, reply, mark, ...more) =>
  card(
    title,
    { size: "wide", badge: mark },
    h("p", { role: "status" }, reply.conclusion),
    ...warnings(reply.warnings),
    ...more,
  );

/** @type {(reply: Arrivals, run: Run) => Child[]} */
export function rateCards(reply, { state }) {
  const { rates, poisson } = reply;
  const [span, spanName] = state.period === "week" ? [7, "days from Monday"] : [24, "hour of the day"];
  const width = span / rates.length;
  const mark = poisson !== undefined && badge(poisson ? "Poisson suits" : "not Poisson", poisson ? "good" : "bad");
  return [
    headline("Arrival rates", reply, mark),
    card(
      state.period === "week" ? "Rates over the week" : "Rates over the day",
      { size: "double" },
      plot(
        "The rate in each step",
        {
          x: [0, span],
          y: [0, 1.08 * Math.max(...rates)],
          xLabel: spanName,
          yLabel: `arrivals per ${reply.unit.replace(/s$/, "")}`,
          wholeX: true,
        },
        rates.map((rate, i) => bar(i * width, (i + 1) * width, rate)),
      ),
    ),
    card("The process, for a model", {}, copyable(reply.distribution)),
  ];
}

/** @type {(reply: MeanEstimate) => Child[]} */
export function estimateCards(reply) {
  const { mean, low, high, halfWidth } = reply;
  const level = `${short(100 * (1 - reply.alpha), 8)}% interval`;
  const step = halfWidth / 50;
  return [
    headline(
      "The mean",
      reply,
      false,
      figures({
        Mean: resolving(mean, step),
        [level]: `${resolving(low, step)} to ${resolving(high, step)}`,
        n: grouped(reply.n),
      }),
    ),
    card(
      `The ${level}`,
      {},
      plot(
        "The mean in its interval",
        { x: [-1, 1], y: extent([low, high], 0.6), xLabel: "", yLabel: "mean", names: [""], shape: "low" },
        [
          segment([0, low], [0, high], "accent", 3),
          ...[low, high].map((end) => segment([-0.15, end], [0.15, end], "accent")),
          scatter([[0, mean]], "contrast"),
        ],
      ),
    ),
  ];
}

/** @type {(reply: Entropy) => Child[]} */
export function entropyCards(reply) {
  const { bitsPerValue: width, minEntropy, estimators, healthTests } = reply;
  const bounds = estimators.map(({ original = width, bitstring = 1 }) => Math.min(original, width * bitstring));
  const x = [-0.5, estimators.length - 0.5];
  return [
    headline(
      "Min-entropy",
      reply,
      false,
      figures({
        "Bits per sample": `${short(minEntropy)} of ${width}`,
        "Repetition cutoff": grouped(healthTests?.repetitionCount),
        "Proportion cutoff": healthTests && `${healthTests.adaptiveProportion} in ${healthTests.window}`,
      }),
    ),
    card(
      "What each estimator allows",
      {},
      plot(
        "Each estimator's bound",
        {
          x,
          y: [0, width],
          xLabel: "estimator",
          yLabel: "bits per sample",
          names: bounds.map((_, i) => String(i + 1)),
        },
        [
          ...bounds.map((bound, i) => bar(i - 0.4, i + 0.4, bound)),
          segment([x[0], minEntropy], [x[1], minEntropy], "contrast"),
        ],
      ),
      note("The least of them, in orange, is the answer."),
    ),
    card(
      "The estimators",
      { size: "double" },
      table(
        ["Estimator", "Per sample", "Per bit"],
        estimators.map(({ estimator, original, bitstring }, i) => [
          `${i + 1}. ${estimator}`,
          short(original),
          short(bitstring),
        ]),
      ),
    ),
  ];
}
