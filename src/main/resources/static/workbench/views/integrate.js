import { address, addressFields } from "../address.js";
import { json, url } from "../api.js";
import { extent } from "../charts/axes.js";
import { band, line, plot, scatter } from "../charts/plot.js";
import { card, note } from "../dom.js";
import { submit } from "../fields.js";
import { estimate, integralFields, integralOf, PI } from "../integral.js";
import { grouped, short } from "../numbers.js";

/** With fewer points the band at each stage is not to be trusted. */
const FEWEST_TO_PLOT = 100;

/** @type {View} */
export const integrate = {
  id: "integrate",
  title: "Integrate",
  lead: "Average a function over random points. A hundred times the points gives one more digit.",
  defaults: { ...PI, generator: "philox4x64", seed: "1", count: "1000000" },
  presets: {
    Pi: {},
    "The cut torus": { integrand: "1", region: "z^2 + (sqrt(x^2 + y^2) - 3)^2 <= 1", bounds: "x 1 4\ny -3 4\nz -1 1" },
    "A bell, with antithetic pairs": {
      integrand: "exp(-x^2 - y^2)",
      region: "",
      bounds: "x 0 2\ny 0 2",
      antitheticPairs: "true",
    },
  },

  controls: (state, catalogue) => [integralFields(state), addressFields(state, catalogue), submit("Integrate")],

  async run(run) {
    const { state, signal, show } = run;
    const integral = integralOf(state);
    /** @type {Integral} */
    const result = await json(url("/v1/integrals", { ...(await address(run)), count: state.count }), {
      method: "POST",
      body: JSON.stringify({ ...integral, trace: 200, points: 5000 }),
      signal,
    });
    show(
      estimate("Estimate", result),
      points(result, integral.bounds),
      result.trace.length > 1 && result.count >= FEWEST_TO_PLOT && convergence(result),
    );
  },
};

/** @type {(result: Integral, variables: State[]) => HTMLElement} */
function points(result, [x, y, ...hidden]) {
  const all = result.points.map(({ coordinates, inside }, i) => ({
    inside,
    at: [coordinates[0], y ? coordinates[1] : i + 1],
  }));
  const [across, up] = [0, 1].map((axis) => extent(all.map(({ at }) => at[axis])));
  const chart = plot(
    "Points inside and outside the region",
    { x: across, y: up, xLabel: x.variable, yLabel: y?.variable ?? "place in the order drawn" },
    [false, true].map((side) =>
      scatter(
        all.filter(({ inside }) => inside === side).map(({ at }) => at),
        side ? "accent" : "contrast",
        all.length,
      ),
    ),
  );
  const through = hidden.length ? ", seen through the other variables" : "";
  return card(
    "The first points",
    {},
    chart,
    note(`${grouped(all.length)} points${through}. Green is inside the region, and orange outside.`),
  );
}

/** @type {(result: Integral) => HTMLElement} */
function convergence(result) {
  // The first few estimates would flatten all the rest.
  const trace = result.trace.slice(Math.floor(result.trace.length / 6));
  // A short range has no two powers of ten to mark.
  const logX = result.count >= 100 * trace[0].count;
  const scale = logX ? Math.log10 : Number;
  /** @type {(value: (stage: Stage) => number) => number[][]} */
  const series = (value) => trace.map((stage) => [scale(stage.count), value(stage)]);
  const x = extent(trace.map(({ count }) => scale(count)));
  const y = extent(
    trace.flatMap((stage) => [stage.estimate, ...stage.confidenceInterval]),
    0.05,
  );
  const chart = plot(
    "The estimate converging in its band",
    { x, y, logX, wholeX: true, xLabel: "points", yLabel: "estimate" },
    [
      band(
        series((stage) => stage.confidenceInterval[0]),
        series((stage) => stage.confidenceInterval[1]),
        "accent",
      ),
      line(
        x.map((end) => [end, result.estimate]),
        "contrast",
        1,
        [4, 4],
      ),
      line(
        series((stage) => stage.estimate),
        "accent",
      ),
    ],
  );
  return card(
    "Convergence",
    { size: "double" },
    chart,
    note(
      `The estimate from ${grouped(trace[0].count)} points on, in its ${short(100 * result.confidence, 8)}% band. ` +
        "The dashed line is where it ends, which need not be the truth.",
    ),
  );
}
