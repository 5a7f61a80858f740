import { json, Problem, url } from "../api.js";
import { extent } from "../charts/axes.js";
import { line, plot, scatter } from "../charts/plot.js";
import { card, note, table } from "../dom.js";
import { lines, submit, text } from "../fields.js";
import { short } from "../numbers.js";

const MOST = 200;
const CURVE = Array.from({ length: 199 }, (_, i) => (i + 1) / 200);

/** @type {View} */
export const invert = {
  id: "invert",
  title: "Your own uniforms",
  lead: "Turn uniforms from a table or an exercise into variates, by inverting the distribution function.",
  defaults: { u: "0.44 0.81 0.14 0.05 0.93", law: "exponential(mean=2)" },
  presets: {
    Exponential: {},
    "Daily demand": { law: "discrete(values=0:1:2,probabilities=0.5:0.3:0.2)" },
    Triangular: { law: "triangular(min=0,mode=1,max=2)" },
  },

  controls: (state) => [
    lines(state, "u", "Uniforms", { blames: "u generator" }),
    text(state, "law", "Distribution", { wide: true, blames: "distribution" }),
    submit("Invert"),
  ],

  async run({ state, signal, show }) {
    const uniforms = state.u.split(/[\s,;]+/).filter(Boolean);
    if (!uniforms.length || uniforms.length > MOST) throw new Problem(`u: give from 1 to ${MOST} numbers.`, "u");
    /** @type {(u: (string | number)[]) => Promise<number[]>} */
    const quantiles = async (u) =>
      /** @type {Curve} */ (await json(url("/v1/curves", { distribution: state.law, u: u.join(",") }), { signal }))
        .quantile ?? [];
    const [values, curve] = await Promise.all([quantiles(uniforms), quantiles(CURVE)]);
    const points = values.map((x, i) => [x, Number(uniforms[i])]);
    const x = extent([...values, ...curve].filter(Number.isFinite), 0.03);
    show(
      card(
        "From u to x",
        {},
        table(
          ["i", "u", "x"],
          values.map((value, i) => [String(i + 1), uniforms[i], short(value, 6)]),
        ),
      ),
      card(
        "The distribution function",
        {},
        plot(
          "Each u carried across to the curve, and down to its x",
          { x, y: [0, 1], xLabel: "x", yLabel: "u = F(x)" },
          [
            line(
              curve.map((at, i) => [at, CURVE[i]]),
              "accent",
            ),
            ...points.map(([at, u]) =>
              line(
                [
                  [x[0], u],
                  [at, u],
                  [at, 0],
                ],
                "muted",
                0.6,
                [3, 3],
              ),
            ),
            scatter(points, "contrast"),
          ],
        ),
        note("x is the least value at which F(x) reaches u."),
      ),
    );
  },
};
