import { json, url } from "../api.js";
import { plot, tuples } from "../charts/plot.js";
import { badge, card, figures, grouped, h, note, short, table } from "../dom.js";
import { group, spec, submit, text } from "../fields.js";

const PLOTTED = 4000;
const WORKED = 8;

/** @type {View} */
export const analyse = {
  id: "analyse",
  title: "Analyse an LCG",
  lead: "What number theory says of X′ = aX + c mod m, without running through its period.",
  defaults: { "g.a": "170", "g.c": "0", "g.m": "509", seed: "1" },
  presets: {
    "170 mod 509": {},
    "A better multiplier": { "g.a": "35" },
    "Full period mod 16": { "g.a": "5", "g.c": "1", "g.m": "16", seed: "0" },
    RANDU: { "g.a": "65539", "g.m": "2^31" },
    "Minimal standard": { "g.a": "16807", "g.m": "2^31-1" },
  },

  controls: (state) => [
    group(
      "Generator",
      text(state, "g.a", "Multiplier a", { wide: true, blames: "generator" }),
      text(state, "g.c", "Increment c", { wide: true }),
      text(state, "g.m", "Modulus m", { wide: true }),
      text(state, "seed", "Seed", { wide: true }),
      note("Powers such as 2^31-1 may be written as they are."),
    ),
    submit("Analyse"),
  ],

  async run({ state, signal, show }) {
    const generator = spec("lcg", { a: state["g.a"], c: state["g.c"] || "0", m: state["g.m"] });
    /** @type {Analysis} */
    const analysis = await json(url("/v1/analysis", { generator, seed: state.seed }), { signal });
    const address = { generator, seed: analysis.seed };
    const count = Math.min(PLOTTED, Number(analysis.period ?? PLOTTED) + Number(analysis.tail ?? 0) + 1);
    /** @type {Values} */
    const uniforms = await json(url("/v1/uniforms", { ...address, count: Math.max(count, WORKED) }), { signal });
    /** @type {Values<string>} */
    const raw = await json(url("/v1/raw", { ...address, count: WORKED }), { signal });
    const spectral = analysis.spectral ?? [];
    show(
      card(
        `A ${analysis.kind}`,
        { size: "wide" },
        figures({
          "Period from this seed": grouped(analysis.period) ?? "not found",
          "Longest for this kind": grouped(analysis.maximumPeriod),
          "Steps before the cycle": analysis.tail,
        }),
        ...analysis.notes.map(note),
      ),
      lattice(tuples(uniforms.values.slice(0, count), 2), spectral[0]),
      card(
        "Spectral test",
        { size: "double" },
        table(
          ["Dimension", "ν²", "Planes", "Gap", "Merit"],
          spectral.map((each) => [
            String(each.dimension),
            grouped(each.nuSquared),
            (each.planesCounted ? "" : "≤ ") + short(each.planes),
            short(each.distance, 3),
            badge(each.merit.toFixed(3), each.merit < 0.3 ? "bad" : each.merit < 0.6 ? "warn" : "good"),
          ]),
        ),
        note(
          "Tuples lie on parallel planes. Merit is 1 for the finest lattice that this modulus allows, and near 0 for a coarse one.",
        ),
        note(analysis.spectralOf ?? ""),
      ),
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
      ),
      steps(analysis, raw.values, uniforms.values),
    );
  },
};

/** @type {(pairs: number[][], lines: Spectral) => HTMLElement} */
function lattice(pairs, lines) {
  const [p, q] = lines.normal.map(Number);
  const shift = (p * pairs[0][0] + q * pairs[0][1]) % 1;
  const reach = lines.planes <= 60 && q !== 0 ? Math.abs(p) + Math.abs(q) + 1 : -1;
  const chart = plot("Pairs of successive values", { x: [0, 1], y: [0, 1] }, (marks) => {
    for (let k = -reach; k <= reach; k++) {
      const ends = [0, 1].map((x) => [x, (k + shift - p * x) / q]);
      if (ends.some(([, y]) => y > 1e-9) && ends.some(([, y]) => y < 1 - 1e-9)) marks.line(ends, "contrast", 0.5);
    }
    marks.dots(pairs, "accent");
  });
  return card(
    "The lattice",
    {},
    chart,
    note(`Each value against the next. All pairs lie on ${short(lines.planes)} parallel lines.`),
  );
}

/** @type {(analysis: Analysis, outputs: string[], uniforms: number[]) => HTMLElement} */
function steps(analysis, outputs, uniforms) {
  const [a, c, m] = (analysis.generator.match(/\d+/g) ?? []).map(BigInt);
  const rows = outputs.map((output, i) => {
    const before = BigInt(i ? outputs[i - 1] : analysis.seed);
    return [
      String(i + 1),
      h("code", {}, `${a} × ${before}${c ? ` + ${c}` : ""} = ${a * before + c}`),
      h("code", {}, output),
      short(uniforms[i]),
    ];
  });
  return card("The first steps", { size: "double" }, table(["i", "aX + c", `mod ${m}`, "u = X / m"], rows));
}
