import { address, addressFields } from "../address.js";
import { json, url } from "../api.js";
import { between, counted, legend } from "../charts/counts.js";
import { card, h, note, table, warnings } from "../dom.js";
import { group, submit, text } from "../fields.js";
import { grouped, resolving, short } from "../numbers.js";

const NEAVE = { law: "normal(method=box-muller)", every: "2" };

/** @type {View} */
export const tails = {
  id: "tails",
  title: "Tails",
  lead: "The service counts the values itself, so you can look at a far tail over a generator's whole period.",
  defaults: { generator: "philox4x64", seed: "1", law: "normal", count: "10^7", min: "3", max: "5", bins: "40" },
  presets: {
    "A sound tail": {},
    "Neave's generator": { ...NEAVE, generator: "lcg(a=131,m=2^35)" },
    "All of minstd (slow)": { ...NEAVE, generator: "minstd", count: "2^30-1", min: "4", max: "5.5", bins: "60" },
  },

  controls: (state, catalogue) => [
    addressFields(state, catalogue),
    group(
      "Histogram",
      text(state, "law", "Distribution", { wide: true, placeholder: "uniforms", blames: "distribution" }),
      text(state, "min", "From"),
      text(state, "max", "To"),
      text(state, "bins", "Bins"),
      text(state, "count", "Count"),
      text(state, "every", "Take one value in", { placeholder: "1" }),
    ),
    submit("Count"),
  ],

  async run(run) {
    const { law, min, max, bins, count, every } = run.state;
    const query = { ...(await address(run)), distribution: law, min, max, bins, count, every };
    run.show(card("Counting", { size: "wide" }, h("progress", { "aria-label": "Progress" })));
    /** @type {Histogram} */
    const reply = await json(url("/v1/histograms", query), { signal: run.signal });
    const { edges, counts, expected } = reply;
    const [low, high] = [edges[0], edges[counts.length]].map((edge) => resolving(edge, (edges[1] - edges[0]) / 100));
    /** @type {(all: number[]) => number} */
    const sum = (all) => all.reduce((a, b) => a + b);
    run.show(
      card(
        `Histogram of ${grouped(reply.count)} values`,
        { size: "wide" },
        counted("Counts in each bin", between(edges, counts, expected), {}),
        note(legend(expected)),
        table(
          ["Where", "Count", "Expected"],
          [
            [`Below ${low}`, grouped(reply.below), short(reply.expectedBelow)],
            ["In the picture", grouped(sum(counts)), short(expected && sum(expected))],
            [`Above ${high}`, grouped(reply.above), short(reply.expectedAbove)],
          ],
        ),
        ...warnings(reply.warnings),
      ),
    );
  },
};
