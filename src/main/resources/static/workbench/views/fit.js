import { json, url } from "../api.js";
import { fitCards } from "../cards/fits.js";
import { report } from "../cards/report.js";
import { group, submit, text } from "../fields.js";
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
  takesData: true,
  presets: { "Forty service times": { data: SERVICE_TIMES } },

  controls: (state) => [
    dataFields(state),
    group("Laws", text(state, "candidates", "Candidates", { wide: true, placeholder: "all, or e.g. gamma,weibull" })),
    submit("Fit"),
  ],

  async run(run) {
    const source = upload(run);
    if (!source) return run.show(noData());
    const path = url("/v1/fits", { ...source.query, candidates: run.state.candidates });
    /** @type {Fits} */
    const reply = await json(path, source.init);
    run.show(...fitCards(reply, run), reading(reply.input), report(path, source));
  },
};
