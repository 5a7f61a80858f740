// An integral's fields, the body that they make, and the card of its estimate.
import { Problem } from "./api.js";
import { card, figures, warnings } from "./dom.js";
import { check, choices, group, lines, select, text } from "./fields.js";
import { grouped, resolving, short } from "./numbers.js";
import { split } from "./specs.js";

export const PI = { integrand: "4", region: "x^2 + y^2 <= 1", bounds: "x 0 1\ny 0 1", sampling: "random" };

/** @type {(state: State) => HTMLElement} */
export const integralFields = (state) =>
  group(
    "Integral",
    text(state, "integrand", "Integrand", { wide: true }),
    text(state, "region", "Region", { wide: true, placeholder: "the whole box" }),
    lines(state, "bounds", "Variables: x 0 pi, or z normal(sd=2)", { blames: "bounds variable min max distribution" }),
    text(state, "count", "Points"),
    text(state, "confidence", "Confidence", { placeholder: "0.95" }),
    select(state, "sampling", "Sampling", choices("random", "sobol", "halton", "latin-hypercube")),
    check(state, "antitheticPairs", "Antithetic pairs"),
  );

/** The service works out the ends, which may be expressions. @type {(line: string) => State} */
function variableOf(line) {
  const [, variable = "", rest = ""] = line.trim().match(/^([^\s,]+)[\s,]+(.*)$/) ?? [];
  const byCommas = split(rest, ",");
  const parts = (byCommas.length > 1 ? byCommas : split(rest.replace(/\s/g, " "), " ")).filter(Boolean);
  if (parts.length === 2) return { variable, min: parts[0], max: parts[1] };
  if (parts.length === 1 && /^[a-z]/i.test(parts[0])) return { variable, distribution: parts[0] };
  throw new Problem(`bounds: "${line}" should be a name and two ends, as in x 0 1 or x, 0, 2 * pi.`, "bounds");
}

/** @type {(state: State) => { bounds: State[] } & Record<string, unknown>} */
export const integralOf = (state) => ({
  integrand: state.integrand,
  region: state.region || undefined,
  bounds: state.bounds
    .split("\n")
    .filter((line) => line.trim())
    .map(variableOf),
  sampling: state.sampling,
  confidence: state.confidence || undefined,
  antitheticPairs: state.antitheticPairs === "true",
});

/** Each figure has the digits that its error calls for. @type {(title: string, result: Integral) => HTMLElement} */
export function estimate(title, result) {
  const [low, high] = result.confidenceInterval;
  const step = (high - low) / 100;
  return card(
    title,
    { size: "wide" },
    figures({
      Integral: resolving(result.estimate, step),
      "Standard error": short(result.standardError, 3),
      [`${short(100 * result.confidence, 8)}% interval`]: `${resolving(low, step)} to ${resolving(high, step)}`,
      "Inside the region": `${grouped(result.hits)} of ${grouped(result.evaluations)}`,
    }),
    ...warnings(result.warnings),
  );
}
