import { address, addressFields } from "../address.js";
import { json, url } from "../api.js";
import { countOf, onlyTheFirst, PREVIEW, summary, takeAway } from "../cards/sample.js";
import { triples } from "../cards/triples.js";
import { extent } from "../charts/axes.js";
import { histogram } from "../charts/histogram.js";
import { pairPlot, ranks } from "../charts/pairs.js";
import { line, plot, scatter, tuples } from "../charts/plot.js";
import { card, note, warnings } from "../dom.js";
import { argumentsOf, check, choices, declared, group, select, submit, text } from "../fields.js";
import { lawOf, UNKNOWN } from "../law.js";
import { spec } from "../specs.js";

/** Up to this many values are also plotted in their order. */
const TRACED = 200;

/** One that is not in the catalogue has no path. @type {(state: State, catalogue: Catalogue) => DistributionInfo} */
const distributionOf = (state, catalogue) =>
  catalogue.distributions.find((each) => each.id === state.distribution) ?? {
    id: state.distribution,
    description: "",
    parameters: [],
    group: "",
    path: "",
    methods: [],
  };

/** @type {View} */
export const generate = {
  id: "generate",
  title: "Generate",
  lead: "Choose an address and a distribution. The same choice gives the same numbers, on any machine.",
  defaults: { generator: "philox4x64", seed: "1", distribution: "normal", count: "10000", lag: "ranks" },
  hidden: ["yaw", "pitch", "planes"],
  presets: {
    "RANDU's 15 planes": { generator: "randu", distribution: "uniform", planes: "true" },
    "Box-Muller's spiral": {
      generator: "lcg(a=9,c=1,m=4096)",
      "d.method": "box-muller",
      count: "4096",
      lag: "pairs",
    },
    "Midsquare dies": { generator: "midsquare", seed: "7182", distribution: "uniform", count: "40", lag: "values" },
    "A crowded disc": { distribution: "polar-disc", count: "4000" },
  },

  controls(state, catalogue) {
    const family = distributionOf(state, catalogue);
    return [
      addressFields(state, catalogue),
      group(
        "Values",
        select(
          state,
          "distribution",
          "Distribution",
          catalogue.distributions.map((each) => [each.id, each.id, each.group]),
        ),
        note(family.description),
        ...declared(family, "d", state),
        select(
          state,
          "d.method",
          "Method",
          [["", "default"], ...choices(...family.methods.map(({ name }) => name))],
          {},
        ),
        text(state, "count", "Count"),
        family.group !== "vector" && select(state, "lag", "Lag plot of", choices("ranks", "values", "pairs"), {}),
        check(state, "antithetic", "Antithetic"),
      ),
      submit("Generate"),
    ];
  },

  async run(run) {
    const { state, catalogue, signal } = run;
    const family = distributionOf(state, catalogue);
    // The service says what is wrong with a spec, and names the nearest.
    if (!family.path) await json(url("/v1/curves", { distribution: family.id || "?", x: 0 }), { signal });
    const own = argumentsOf(family, "d", state);
    const count = countOf(state);
    const origin = await address(run);
    const query = { ...origin, ...own, method: state["d.method"], antithetic: state.antithetic };
    /** @type {(most: number) => Promise<Values<number | number[]>>} */
    const first = (most) => json(url(family.path, { ...query, count: Math.min(count, most) }), { signal });
    const vector = family.group === "vector";
    const width = vector ? (await first(1)).values.flat().length : 1;
    const reply = await first(Math.ceil(PREVIEW / width));

    const firsts = reply.values.map((value) => (Array.isArray(value) ? value[0] : value));
    const process = family.group === "process";
    // Arrival times rise by their nature. It is their gaps that should be independent.
    const numbers = process ? firsts.map((time, i) => time - (i ? firsts[i - 1] : Number(own.start) || 0)) : firsts;
    const law = vector || process ? UNKNOWN : await lawOf(spec(family.id, own), signal);
    const named = (own.values ?? "").split(",").filter(Boolean).map(Number).filter(Number.isFinite);
    const values = summary(
      reply,
      count,
      numbers,
      vector ? " of the first coordinate" : process ? " of the gaps" : "",
      law,
    );
    const few = firsts.length <= TRACED;
    const lagged = !vector && numbers.length > 1 && lagPlot(numbers, state.lag, law.discrete, family);
    const cube = firsts.length >= 3 && (await triples(run, origin, Math.min(firsts.length, 10_000)));
    // The picture that a link asks for comes first, so that it is on screen.
    const asked = state.planes ? cube : state.lag === "pairs" && lagged;
    run.show(
      asked,
      few && values,
      few && !vector && firsts.length > 1 && inOrder(firsts),
      card(
        vector ? "First coordinate" : process ? "Arrivals over time" : "Histogram",
        {},
        ...(await histogram(firsts, law, named)),
        onlyTheFirst(firsts.length, count),
      ),
      width > 1 && coordinates(/** @type {number[][]} */ (reply.values), family.id !== "gaussian-copula"),
      ...[lagged, cube].filter((each) => each !== asked),
      !few && values,
      takeAway(url(family.path, { ...query, count }), family.id),
    );
  },
};

/** @type {(values: number[]) => HTMLElement} */
function inOrder(values) {
  const points = values.map((value, i) => [i + 1, value]);
  const axes = { x: [1, values.length], y: extent(values, 0.03), xLabel: "place", yLabel: "value", wholeX: true };
  return card("In order", {}, plot("Each value in its place", axes, [line(points, "muted", 0.6), scatter(points)]));
}

/** A copula's coordinates have units of their own. @type {(vectors: number[][], equal: boolean) => HTMLElement} */
const coordinates = (vectors, equal) =>
  card(
    "First two coordinates",
    {},
    ...pairPlot(
      vectors.map((each) => each.slice(0, 2)),
      { xLabel: "first", yLabel: "second", equal },
    ),
    note(
      `One dot for each vector; equal ones share a dot. ${equal ? "Both axes have one scale." : "Each axis has its own scale."}`,
    ),
  );

/** @type {(numbers: number[], kind: string, discrete: boolean, family: DistributionInfo) => HTMLElement} */
function lagPlot(numbers, kind, discrete, family) {
  const noun = family.group === "process" ? "gap" : "value";
  if (kind === "pairs")
    return card(
      "Lag plot",
      {},
      ...pairPlot(
        tuples(numbers, 2).filter((_, i) => i % 2 === 0),
        { xLabel: "first of a pair", yLabel: "second", equal: true },
      ),
      note(`The ${noun}s two at a time, as Box and Muller's method makes them.`),
    );
  if (kind === "values")
    return card(
      "Lag plot",
      {},
      ...pairPlot(tuples(numbers, 2), { xLabel: noun, yLabel: `next ${noun}` }),
      note(`Each ${noun} against the next. The law itself shapes this cloud; to judge independence, plot ranks.`),
    );
  const tally = new Map();
  for (const x of numbers) tally.set(x, (tally.get(x) ?? 0) + 1);
  const commonest = Math.max(...tally.values());
  if (commonest > 0.9 * numbers.length)
    return card(
      "Lag plot",
      {},
      ...warnings([`${commonest} of the ${numbers.length} ${noun}s are equal, so their ranks would show nothing.`]),
    );
  const tied = tally.size < numbers.length;
  const ties = discrete ? " Ties are broken at random." : " Equal values share a rank, and so line up.";
  const meaning =
    family.id === "nonstationary-poisson"
      ? "Where the rate varies, short gaps rightly follow short ones."
      : "Independence fills the square evenly.";
  return card(
    "Lag plot",
    {},
    ...pairPlot(tuples(ranks(numbers, discrete), 2), {
      x: [0, 1],
      y: [0, 1],
      xLabel: `rank of a ${noun}`,
      yLabel: "rank of the next",
    }),
    note(`The rank of each ${noun} against that of the next. ${meaning}${tied ? ties : ""}`),
  );
}
