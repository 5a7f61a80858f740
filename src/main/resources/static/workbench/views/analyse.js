import { address, generatorFields } from "../address.js";
import { json, refusal, url } from "../api.js";
import { plot, scatter, segment, tuples } from "../charts/plot.js";
import { badge, card, figures, h, note, table } from "../dom.js";
import { group, submit, text } from "../fields.js";
import { grouped, short } from "../numbers.js";

const PLOTTED = 4000;
const WORKED = 8;

/** A sequence up to this long is worked until it repeats. */
const WORKED_WHOLE = 64;

/** @type {View} */
export const analyse = {
  id: "analyse",
  title: "Analyse",
  lead: "What number theory says of a recurrence such as X′ = aX + c mod m, and its steps as on paper.",
  defaults: { generator: "lcg", "g.a": "170", "g.c": "0", "g.m": "509", seed: "1" },
  presets: {
    "170 mod 509": {},
    "A better multiplier": { "g.a": "35" },
    "Full period mod 16": { "g.a": "5", "g.c": "1", "g.m": "16", seed: "0" },
    RANDU: { generator: "randu" },
    "Minimal standard": { generator: "minstd" },
    Midsquare: { generator: "midsquare", seed: "7182" },
  },

  controls: (state, catalogue) => [
    group(
      "Recurrence",
      ...generatorFields(state, catalogue),
      text(state, "count", "Steps to work", { placeholder: "a few" }),
      note("Powers such as 2^31-1 may be written as they are."),
    ),
    submit("Analyse"),
  ],

  async run(run) {
    const { state, signal, show } = run;
    const { generator, seed } = await address(run);
    /** @type {<T>(path: string, count?: string | number) => Promise<T>} */
    const ask = (path, count) => json(url(path, { generator, seed, count }), { signal });
    /** @type {Analysis} */
    const analysis = await ask("/v1/analysis");
    const length = Number(analysis.period ?? Infinity) + Number(analysis.tail ?? 0) + 1;
    /** @type {Values} */
    const uniforms = await ask("/v1/uniforms", Math.min(PLOTTED, length));
    const worked = await ask("/v1/steps", state.count || (length <= WORKED_WHOLE ? length : WORKED)).then(
      (reply) => steps(/** @type {Steps} */ (reply)),
      (failure) => card("The steps", {}, note(refusal(failure).message)),
    );
    show(
      card(
        `${/^[aeiou]/i.test(analysis.kind) ? "An" : "A"} ${analysis.kind}`,
        { size: "wide" },
        figures({
          "Period from this seed": grouped(analysis.period) ?? "not found",
          "Longest for this kind": grouped(analysis.maximumPeriod),
          "Steps before the cycle": analysis.tail,
        }),
        ...analysis.notes.map(note),
      ),
      worked,
      lattice(tuples(uniforms.values, 2), analysis.spectral?.[0], length <= PLOTTED),
      analysis.spectral && spectral(analysis.spectral, analysis.spectralOf),
      Boolean(analysis.conditions?.length) && conditions(analysis),
    );
  },
};

/** @type {(pairs: number[][], lines: Spectral | undefined, all: boolean) => HTMLElement} */
function lattice(pairs, lines, all) {
  const [p, q] = lines?.normal.map(Number) ?? [0, 0];
  // A tail is not on the lattice of its cycle, so the lines go through the last pair.
  const [lastX, lastY] = pairs[pairs.length - 1];
  const shift = (p * lastX + q * lastY) % 1;
  const reach = lines && lines.planes <= 60 && q !== 0 ? Math.abs(p) + Math.abs(q) + 1 : -1;
  const occupied = new Set(pairs.map(([x, y]) => Math.round(p * x + q * y - shift)));
  const marks = [];
  for (let k = -reach; k <= reach; k++) {
    if (!occupied.has(k)) continue;
    const ends = [0, 1].map((x) => [x, (k + shift - p * x) / q]);
    if (ends.some(([, y]) => y > 1e-9) && ends.some(([, y]) => y < 1 - 1e-9))
      marks.push(segment(ends[0], ends[1], "contrast", 0.5));
  }
  return card(
    lines ? "The lattice" : "Pairs",
    {},
    plot("Pairs of successive values", { x: [0, 1], y: [0, 1], xLabel: "u", yLabel: "next u" }, [
      ...marks,
      scatter(pairs),
    ]),
    note(
      (all ? "Every pair that this seed gives." : `The first ${grouped(pairs.length)} pairs.`) +
        (lines
          ? ` They lie on ${lines.planesCounted ? "" : "at most "}${short(lines.planes)} ${lines.planes === 1 ? "line" : "parallel lines"}.`
          : ""),
    ),
  );
}

/** @type {(dimensions: Spectral[], of: string | undefined) => HTMLElement} */
const spectral = (dimensions, of) =>
  card(
    "Spectral test",
    { size: "double" },
    table(
      ["Dimension", "Merit", "Planes", "Gap", "ν²"],
      dimensions.map((each) => [
        String(each.dimension),
        badge(each.merit.toFixed(3), each.merit < 0.3 ? "bad" : each.merit < 0.6 ? "warn" : "good"),
        (each.planesCounted ? "" : "≤ ") + short(each.planes),
        short(each.distance, 3),
        grouped(each.nuSquared),
      ]),
    ),
    note(
      "Tuples lie on parallel planes. Merit is 1 for the finest lattice that this modulus allows, and near 0 for a coarse one.",
    ),
    note(of),
  );

/** @type {(analysis: Analysis) => HTMLElement} */
const conditions = (analysis) =>
  card(
    "Hull-Dobell conditions",
    { badge: analysis.fullPeriod ? badge("met", "good") : badge("not met", "warn") },
    ...(analysis.conditions ?? []).map((each) =>
      h(
        "div",
        {},
        h(
          "p",
          {},
          each.holds ? badge("holds", "good") : badge("fails", "bad"),
          ` ${each.condition.replace("a - 1", "a\u00a0−\u00a01")}`,
        ),
        note(each.reason),
      ),
    ),
  );

/** @type {(worked: Steps) => HTMLElement} */
function steps(worked) {
  /** @type {(texts: string[]) => HTMLElement} */
  const stacked = (texts) =>
    h("code", { class: "unbroken" }, ...texts.map((each) => h("div", {}, each.replaceAll(" * ", " × "))));
  const combined = worked.steps[0].fractions.length > 1;
  const rows = worked.steps.map((step) => [
    String(step.i),
    stacked(step.sums),
    stacked(step.state),
    ...(combined ? [stacked(step.fractions.map((each) => short(each, 7)))] : []),
    short(step.uniform, 10),
  ]);
  return card(
    "The steps",
    { size: "double" },
    table(["i", "Sum", "State", ...(combined ? ["Over m"] : []), "u"], rows),
  );
}
