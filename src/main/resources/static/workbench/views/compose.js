import { address, addressFields } from "../address.js";
import { json, Problem, url } from "../api.js";
import { countOf, onlyTheFirst, PREVIEW, summary, takeAway } from "../cards/sample.js";
import { histogram } from "../charts/histogram.js";
import { line } from "../charts/plot.js";
import { card, copyable, h, linkTo, note } from "../dom.js";
import { group, lines, submit, text } from "../fields.js";
import { lawOf } from "../law.js";
import { spec } from "../specs.js";

/** So many parts get curves of their own. */
const MOST_CURVES = 8;

/** A line is a law, after its weight if it has one. @type {(written: string) => { weight: number, law: string }[]} */
const partsOf = (written) =>
  written
    .split("\n")
    .map((each) => each.trim().match(/^(?:([-+.\d]\S*)\s+)?(.+)$/))
    .flatMap((found) => {
      if (!found) return [];
      const [top, bottom = 1] = (found[1] ?? "1").split("/").map(Number);
      if (Number.isNaN(top / bottom)) throw new Problem(`of: the weight '${found[1]}' is not a number.`, "of");
      return [{ weight: top / bottom, law: found[2] }];
    });

/** @type {View} */
export const compose = {
  id: "compose",
  title: "Compose",
  lead: "Mix laws and cut their tails. The result is a spec that every route and view takes.",
  defaults: { generator: "philox4x64", seed: "1", count: "10000", parts: "7 normal(mean=5)\n3 normal(mean=12,sd=2)" },
  presets: {
    "Two kinds of customer": {},
    "A time limit": { parts: "gamma(shape=2)", min: "1", max: "5" },
    "Too many zeros": { parts: "0.3 discrete(values=0,weights=1)\n0.7 poisson(mean=6)" },
  },

  controls: (state, catalogue) => [
    group(
      "Law",
      lines(state, "parts", "Parts: a weight and a law on each line", { blames: "of weights distribution" }),
      text(state, "min", "Cut below", { placeholder: "no cut" }),
      text(state, "max", "Cut above", { placeholder: "no cut" }),
      text(state, "count", "Count", { wide: true }),
    ),
    addressFields(state, catalogue),
    submit("Compose"),
  ],

  async run(run) {
    const { state, signal } = run;
    const parts = partsOf(state.parts);
    const mixture = { of: parts.map(({ law }) => law).join(","), weights: parts.map(({ weight }) => weight).join(",") };
    const ends = Object.fromEntries(["min", "max"].filter((end) => state[end]).map((end) => [end, state[end]]));
    const uncut = parts.length === 1 ? parts[0].law : spec("mixture", mixture);
    const [id, own] = state.min || state.max ? ["truncated", { of: uncut, ...ends }] : ["mixture", mixture];
    const distribution = spec(id, own);
    const count = countOf(state);
    const origin = await address(run);
    const path = `/v1/variates/${id}`;
    /** @type {Values} */
    const reply = await json(url(path, { ...origin, ...own, count: Math.min(count, PREVIEW) }), { signal });
    const law = await lawOf(distribution, signal);
    const gain = id === "truncated" ? await gainOf(law, await lawOf(uncut, signal)) : 1;
    const apart = parts.length > 1 && parts.length <= MOST_CURVES && !law.discrete && Number.isFinite(gain);
    const total = parts.reduce((sum, { weight }) => sum + weight, 0);

    /** @type {import("../charts/histogram.js").Overlay} */
    const curves = (edges) =>
      Promise.all(
        (apart ? parts : []).map(async (part) => {
          const cdf = (await (await lawOf(part.law, signal)).at("cdf", edges)) ?? [];
          const expected = (gain * reply.values.length * part.weight) / total;
          return line(
            cdf.slice(1).map((p, i) => [(edges[i] + edges[i + 1]) / 2, expected * (p - cdf[i])]),
            "ink",
            1,
            [3, 3],
          );
        }),
      );
    run.show(
      card(
        "The composed law",
        { size: "wide" },
        ...(await histogram(reply.values, law, [], curves)),
        apart && note("Dashed lines are its parts."),
        onlyTheFirst(reply.values.length, count),
      ),
      card(
        "Its spec",
        { size: "wide" },
        copyable(distribution),
        h(
          "div",
          { class: "row" },
          linkTo("Open in Generate", "generate", { ...origin, distribution }),
          linkTo("Correlate it with another input", "generate", {
            ...origin,
            distribution: "gaussian-copula",
            "d.marginals": `${distribution},exponential`,
          }),
        ),
      ),
      summary(reply, count, reply.values, "", law),
      takeAway(url(path, { ...origin, ...own, count }), id),
    );
  },
};

/** @typedef {import("../law.js").Law} Law */

/** A cut scales every part up by as much as it scales their sum. @type {(cut: Law, uncut: Law) => Promise<number>} */
async function gainOf(cut, uncut) {
  const middle = (await cut.at("quantile", [0.5])) ?? [0];
  const [after = 1] = (await cut.at("density", middle)) ?? [];
  const [before = 1] = (await uncut.at("density", middle)) ?? [];
  return after / before;
}
