// Cards for fitted laws: the one to use, its pictures, and the others.
import { extent } from "../charts/axes.js";
import { bar, line, plot, scatter, segment } from "../charts/plot.js";
import { badge, button, card, copyable, folded, linkTo, note, table } from "../dom.js";
import { grouped, probability } from "../numbers.js";
import { headline } from "./answers.js";

/** @type {(spec: string) => string} */
const family = (spec) => spec.split("(")[0];

/** @type {(reply: Fits, run: Run) => Child[]} */
export function fitCards(reply, { state, remember }) {
  const { fits, recommended, groups = [] } = reply;
  const names = fits.map(({ distribution }) => family(distribution));
  const first = [names.indexOf(state.shown), fits.findIndex(({ distribution }) => distribution === recommended), 0];
  /** @type {(index: number) => HTMLElement[]} */
  const picturesOf = (index) => [histogram(reply, index), quantilePlot(reply, index)].flatMap((each) => each ?? []);
  let pictures = fits.length ? picturesOf(first.find((index) => index >= 0) ?? 0) : [];
  const rows = fits.map((each, i) => [
    button(names[i], () => {
      const next = picturesOf(i);
      for (const [place, old] of pictures.entries()) old.replaceWith(next[place]);
      pictures = next;
      remember({ shown: names[i] });
    }),
    probability(each.pValue),
    (each.aic - fits[0].aic).toFixed(1),
  ]);
  return [
    headline(
      `Fits to ${grouped(reply.n)} values`,
      reply,
      reply.independent === false && badge("not independent", "warn"),
      recommended && copyable(recommended),
      groups.length > 0 &&
        table(
          ["Group", "n", "Law"],
          groups.map((each) => [each.group, grouped(each.n), note(each.recommended ?? each.conclusion)]),
        ),
    ),
    ...pictures,
    card(
      "Laws, best first",
      {},
      table(["Law", "p", "ΔAIC"], rows),
      note("Press a law for its plots. A small p is evidence against it, and ΔAIC is how far it is behind the first."),
      reply.unfitted.length > 0 &&
        folded(
          `Not fitted: ${reply.unfitted.length}`,
          !rows.length,
          ...reply.unfitted.map(({ reason }) => note(reason)),
        ),
    ),
  ];
}

/** Censored data have none. @type {(reply: Fits, index: number) => HTMLElement | undefined} */
function histogram({ histogram: bins, fits }, index) {
  const { distribution, density } = fits[index];
  if (!bins || !density) return undefined;
  const { edges } = bins;
  const axes = {
    x: extent(edges),
    y: [0, 1.08 * Math.max(...bins.density, ...density)],
    xLabel: "value",
    yLabel: "density",
  };
  return card(
    "Histogram",
    {},
    plot("The data's histogram, and the law's", axes, [
      ...bins.density.map((height, i) => bar(edges[i], edges[i + 1], height)),
      line(
        density.flatMap((height, i) => [edges[i], edges[i + 1]].map((edge) => [edge, height])),
        "contrast",
      ),
    ]),
    note(`Bars are the data, and orange is what ${family(distribution)} expects of each.`),
  );
}

/** @type {(reply: Fits, index: number) => HTMLElement} */
function quantilePlot({ fits, observed, n }, index) {
  const { distribution, quantiles } = fits[index];
  const range = extent([...observed, ...quantiles], 0.03);
  return card(
    "Q-Q plot",
    {},
    plot(
      "The data's quantiles against the law's",
      { x: range, y: range, xLabel: "the law's quantile", yLabel: "observed" },
      [
        segment([range[0], range[0]], [range[1], range[1]], "contrast", 1),
        scatter(quantiles.map((quantile, i) => [quantile, observed[i]])),
      ],
    ),
    note(
      `Under ${family(distribution)}, ${observed.length < n ? `at ${observed.length} ranks` : "each value"}. A good fit keeps to the line.`,
    ),
    copyable(distribution),
    linkTo("Generate from this law", "generate", { distribution }),
  );
}
