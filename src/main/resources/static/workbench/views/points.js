import { address, addressFields } from "../address.js";
import { json, Problem, url } from "../api.js";
import { countOf } from "../cards/sample.js";
import { extent } from "../charts/axes.js";
import { line, plot, scatter } from "../charts/plot.js";
import { card, note, table, warnings } from "../dom.js";
import { choices, group, select, submit, text } from "../fields.js";
import { grouped, resolving, short } from "../numbers.js";

const MOST_POINTS = 16_384;

/** Each of an integral's 16 randomisations then has a power of two, as Sobol' points need. */
const COUNTS = [6, 8, 10, 12, 14, 16].map((power) => 2 ** power);

const UNIT_SQUARE = ["x", "y"].map((variable) => ({ variable, min: 0, max: 1 }));

/** @type {View} */
export const points = {
  id: "points",
  title: "Points",
  lead: "Quasi-random points fill a square more evenly than random ones, so averages over them settle sooner.",
  defaults: {
    generator: "philox4x64",
    seed: "1",
    kind: "sobol",
    count: "256",
    scramble: "true",
    integrand: "exp(x + y)",
  },
  presets: {
    "Sobol'": {},
    "Halton, unscrambled": { kind: "halton", scramble: "false" },
    "An edge slows them": { integrand: "4 * (x^2 + y^2 <= 1)" },
  },

  controls: (state, catalogue) => [
    group(
      "Points",
      select(state, "kind", "Kind", choices("sobol", "halton", "latin-hypercube")),
      text(state, "count", "Count"),
      select(state, "scramble", "Scrambled", choices("true", "false"), {}),
      text(state, "integrand", "Integrand, of x and y from 0 to 1", { wide: true }),
    ),
    addressFields(state, catalogue),
    submit("Compare"),
  ],

  async run(run) {
    const { state, signal, show } = run;
    const count = countOf(state);
    if (count > MOST_POINTS)
      throw new Problem(`count: a picture has room for ${grouped(MOST_POINTS)} points.`, "count");
    const origin = await address(run);
    /** @type {(title: string, colour: string, path: string, scramble?: string) => Promise<HTMLElement>} */
    const square = async (title, colour, path, scramble) => {
      /** @type {Values<number[]>} */
      const reply = await json(url(path, { ...origin, dimension: 2, count, scramble }), { signal });
      const axes = { x: [0, 1], y: [0, 1], xLabel: "x", yLabel: "y", equal: true };
      return card(title, {}, plot(title, axes, [scatter(reply.values, colour)]), ...warnings(reply.warnings));
    };
    const squares = await Promise.all([
      square(`Points: ${state.kind}`, "accent", `/v1/points/${encodeURIComponent(state.kind)}`, state.scramble),
      square("Points: random", "contrast", "/v1/vectors/box"),
    ]);
    /** @type {Integral[][]} */
    const series = [[], []];
    for (const size of COUNTS) {
      for (const [i, sampling] of [state.kind, "random"].entries()) {
        const body = JSON.stringify({ integrand: state.integrand, bounds: UNIT_SQUARE, sampling });
        series[i].push(await json(url("/v1/integrals", { ...origin, count: size }), { method: "POST", body, signal }));
      }
    }
    show(...squares, errors(state.kind, series), estimates(state.kind, series));
  },
};

/** @type {(kind: string, series: Integral[][]) => HTMLElement} */
function errors(kind, series) {
  const paths = series.map((each) =>
    each
      .filter(({ standardError }) => standardError > 0)
      .map(({ count, standardError }) => [count, standardError].map(Math.log10)),
  );
  const heights = paths.flat().map(([, y]) => y);
  if (!heights.length)
    return card("Errors", {}, note("The integrand was the same at every point, so there is no error to plot."));
  const [low, high] = extent(heights);
  const axes = {
    x: extent(COUNTS.map(Math.log10), 0.03),
    y: [Math.floor(low), Math.ceil(high)],
    logX: true,
    logY: true,
  };
  const marks = ["accent", "contrast"].flatMap((colour, i) => [line(paths[i], colour), scatter(paths[i], colour)]);
  return card(
    "Errors",
    {},
    plot(
      "The standard error against the number of points",
      { ...axes, xLabel: "points", yLabel: "standard error" },
      marks,
    ),
    note(
      `Green is ${kind}, always scrambled here, since the spread of 16 scramblings gives its error. Orange is random.`,
    ),
    heights.length < 2 * COUNTS.length && note("An error of 0 has no place on this axis; the table has it."),
  );
}

/** @type {(kind: string, series: Integral[][]) => HTMLElement} */
const estimates = (kind, series) =>
  card(
    "Estimates, with their standard errors",
    { size: "wide" },
    table(
      ["Points", kind, "random"],
      COUNTS.map((count, i) => [
        grouped(count),
        ...series.map(
          (each) => `${resolving(each[i].estimate, each[i].standardError / 10)} ± ${short(each[i].standardError, 2)}`,
        ),
      ]),
    ),
    ...warnings(
      series.flatMap((each, i) =>
        each.flatMap((result) =>
          result.warnings.map((text) => `${i ? "random" : kind}, ${grouped(result.count)} points: ${text}`),
        ),
      ),
    ),
  );
