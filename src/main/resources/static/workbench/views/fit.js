import { json, url } from "../api.js";
import { extent } from "../charts/axes.js";
import { plot, scatter, segment } from "../charts/plot.js";
import { button, card, copyable, folded, h, linkTo, note, table, warnings } from "../dom.js";
import { group, submit, text } from "../fields.js";
import { grouped, probability } from "../numbers.js";
import { dataFields, noData, reading, upload } from "../upload.js";

/** Simulated, from a gamma law. */
const SERVICE_TIMES =
  "1.06 5.70 9.57 2.67 3.39 2.46 5.67 3.82 6.34 7.38 7.19 7.57 1.75 3.39 4.76 2.52 1.59 4.11 9.04 12.23 2.54 2.88 4.32 2.08 3.21 4.70 3.88 1.27 4.27 2.38 5.28 4.79 6.77 0.83 6.16 3.38 9.03 3.12 1.82 2.07";

/** @type {View} */
export const fit = {
  id: "fit",
  title: "Fit",
  lead: "Find the law that your observations are most like. The best of several may still fit badly.",
  defaults: {},
  hidden: ["shown"],
  presets: { "Forty service times": { data: SERVICE_TIMES } },

  controls: (state) => [
    dataFields(state),
    group("Laws", text(state, "candidates", "Candidates", { wide: true, placeholder: "all, or e.g. gamma,weibull" })),
    submit("Fit"),
  ],

  async run(run) {
    const { state, show, remember } = run;
    const source = upload(run);
    if (!source) return show(noData());
    /** @type {Fits} */
    const reply = await json(url("/v1/fits", { ...source.query, candidates: state.candidates }), source.init);
    const names = reply.fits.map(({ distribution }) => distribution.split("(")[0]);
    let picture = names.length > 0 && quantilePlot(reply, Math.max(0, names.indexOf(state.shown)));
    const rows = reply.fits.map((each, i) => [
      button(names[i], () => {
        const next = quantilePlot(reply, i);
        if (picture) picture.replaceWith(next);
        picture = next;
        remember({ shown: names[i] });
      }),
      probability(each.pValue),
      each.aic.toFixed(1),
      (each.aic - reply.fits[0].aic).toFixed(1),
    ]);
    show(
      card(
        `Fits to ${grouped(reply.n)} values`,
        { size: "wide" },
        h("p", { role: "status" }, reply.conclusion),
        ...warnings(reply.warnings),
      ),
      picture,
      card(
        "Laws, best first",
        { size: "double" },
        table(["Law", "p-value", "AIC", "Behind the best"], rows),
        note("Press a law for its plot. A small p-value is evidence against it."),
        reply.unfitted.length > 0 &&
          folded(
            `Not fitted: ${reply.unfitted.length}`,
            !rows.length,
            ...reply.unfitted.map(({ reason }) => note(reason)),
          ),
      ),
      reading(reply.input),
    );
  },
};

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
      `Under ${distribution.split("(")[0]}, ${observed.length < n ? `at ${observed.length} ranks` : "each value"}. A good fit keeps to the line.`,
    ),
    copyable(distribution),
    linkTo("Generate from this law", "generate", { distribution }),
  );
}
