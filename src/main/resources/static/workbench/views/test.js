import { address, addressFields } from "../address.js";
import { json, Problem, refusal, url } from "../api.js";
import { batteryCards, finding, followBattery } from "../cards/findings.js";
import { card, h, linkTo, note } from "../dom.js";
import { argumentsOf, check, declared, group, more, select, submit, text } from "../fields.js";
import { grouped } from "../numbers.js";
import { usualTest } from "../questions.js";
import { dataFields, noData, reading, upload } from "../upload.js";

/** The options that have fields of their own. */
const COMMON = ["alpha", "distribution", "variate", "dropBits", "fit"];

/** These tests also run beside the chosen one, for their pictures. */
const COMPANIONS = {
  "kolmogorov-smirnov": "Kolmogorov-Smirnov",
  "chi-square": "Chi-square",
  "ljung-box": "Correlogram",
};

/**
 * A battery of bits takes its own amount of data, and has no `distribution`.
 * @type {(state: State, catalogue: Catalogue) => Entry & { isBattery: boolean, ofBits: boolean }}
 */
function chosenOf(state, { tests, batteries }) {
  const wanted = state.test || (state.source === "data" ? "auto" : "basic");
  const entry = [...tests, ...batteries].find(({ id }) => id === wanted) ?? {
    id: wanted,
    description: "",
    parameters: [],
  };
  const isBattery = batteries.includes(entry);
  const ofBits = isBattery && !entry.parameters.some(({ name }) => name === "distribution");
  const parameters = entry.parameters.filter(({ name }) => !COMMON.includes(name) && (ofBits || name !== "count"));
  return { ...entry, parameters, isBattery, ofBits };
}

/** @type {View} */
export const test = {
  id: "test",
  title: "Test",
  lead: "Look for evidence that numbers are not uniform, or not independent. No test can show that they are.",
  defaults: { source: "generator", generator: "philox4x64", seed: "1", count: "1000" },
  presets: {
    "Five numbers by hand": { source: "data", data: "0.44 0.81 0.14 0.05 0.93", test: "kolmogorov-smirnov" },
    "RANDU fails": { generator: "randu", count: "10000" },
    "Too good to be true": { generator: "lcg(a=1229,c=1,m=4096)", count: "4096" },
    "Java under SmallCrush": { generator: "java-random(bits=32)", test: "small-crush" },
  },

  controls(state, catalogue) {
    const chosen = chosenOf(state, catalogue);
    const uploading = state.source === "data";
    const offered = [
      ["", "whichever suits"],
      ...catalogue.batteries.map(({ id }) => [id, id, "battery"]),
      ...catalogue.tests.map(({ id }) => [id, id, "single test"]),
    ];
    return [
      select(state, "source", "Numbers from", [
        ["generator", "a generator"],
        ["data", "a file, or pasted text"],
      ]),
      uploading
        ? dataFields(state)
        : addressFields(state, catalogue, !chosen.ofBits && text(state, "count", "Count", { wide: true })),
      group(
        "Test",
        select(state, "test", "Run", offered),
        note(chosen.description),
        ...declared(chosen, "t", state),
        text(state, "alpha", "Level (alpha)", { placeholder: chosen.isBattery ? "0.001" : "0.05" }),
        text(state, "law", "Distribution", {
          wide: true,
          placeholder: "uniform, or e.g. normal(sd=2)",
          blames: uploading ? "distribution" : "variate",
        }),
        !chosen.ofBits &&
          more(
            !uploading &&
              text(state, "against", "Test against", {
                wide: true,
                placeholder: "the same distribution",
                blames: "distribution",
              }),
            check(state, "fit", "Estimate the parameters that are left out"),
            uploading && chosen.id === "chi-square" && check(state, "counts", "The data are counts of classes"),
            uploading &&
              chosen.id === "chi-square" &&
              text(state, "expected", "Column of expected counts", { wide: true, blames: "against" }),
            text(state, "dropBits", "Leading bits to drop"),
            !uploading && text(state, "interleave", "Substreams in turn"),
          ),
      ),
      submit("Test"),
    ];
  },

  async run(run) {
    const { state, catalogue, signal, show } = run;
    if (!["data", "generator"].includes(state.source))
      throw new Problem("source: must be generator or data.", "source");
    const uploading = state.source === "data";
    const source = uploading ? upload(run) : { query: await address(run), reading: {}, init: { signal } };
    if (!source) return show(noData());
    const chosen = chosenOf({ ...state, test: state.test || (uploading ? await suiting(source) : "") }, catalogue);
    if (!uploading && ["crush", "big-crush"].includes(chosen.id) && !state["t.only"])
      return show(asJob(chosen.id, source.query));
    const { alpha, law, count, against, interleave, fit, dropBits } = state;
    const ofValues = { fit, dropBits, ...(uploading ? {} : { count, distribution: against, interleave }) };
    const query = {
      alpha,
      [uploading ? "distribution" : "variate"]: law,
      ...(chosen.ofBits ? {} : ofValues),
      ...source.query,
    };
    const ofCounts =
      uploading && chosen.id === "chi-square"
        ? { counts: state.expected ? "true" : state.counts, against: state.expected }
        : {};
    const route = `/v1/${chosen.isBattery ? "batteries" : "tests"}/${encodeURIComponent(chosen.id)}`;
    const path = url(route, { ...argumentsOf(chosen, "t", state), ...ofCounts, ...query });

    /** @type {(title: string, result: TestResult, first: boolean) => HTMLElement} */
    const describe = (title, result, first) =>
      finding(
        title,
        result,
        (result.distribution ? "F(value)" : "value") + (Number(dropBits) ? `, less ${dropBits} leading bits` : ""),
        first,
      );
    /** @type {(BatteryResult | TestResult) & { n?: number }} */
    const result = chosen.isBattery
      ? await followBattery(chosen.id, path, source.init, show)
      : await json(path, source.init);
    const answer = [
      ...("results" in result ? batteryCards(chosen.id, result) : [describe(`Test: ${chosen.id}`, result, true)]),
      uploading && reading(result.input),
    ];
    show(...answer);
    // Counts of classes, and the millions of bits that a battery read, have no such pictures.
    const ofClasses =
      "details" in result && chosen.id === "chi-square" && !result.details.edges && !result.details.classEnds;
    if (chosen.ofBits || ofClasses || chosen.id === "auto") return;

    const lags = Math.max(1, Math.min(20, Math.floor((result.n ?? 0) / 4)));
    const others = Object.entries(COMPANIONS)
      .filter(([id]) => id !== chosen.id)
      .map(([id, title]) =>
        json(url(`/v1/tests/${id}`, { ...query, lags: id === "ljung-box" ? lags : undefined }), source.init).then(
          (other) => describe(title, /** @type {TestResult} */ (other), false),
          (failure) => card(title, {}, note(refusal(failure).message)),
        ),
      );
    const fresh = !uploading && !source.query.seed && state.generator !== "table";
    const heading = `Other tests of ${fresh ? "another" : "the same"} ${grouped(result.n)} values, each on its own`;
    show(...answer, h("h2", { class: "wide" }, heading), ...(await Promise.all(others)));
  },
};

/** @type {(id: string, origin: Query) => HTMLElement} */
const asJob = (id, origin) =>
  card(
    `Battery: ${id}`,
    { size: "wide" },
    h(
      "p",
      {},
      "The whole battery takes minutes. ",
      linkTo("Run it as a job", "jobs", { .../** @type {State} */ (origin), work: id }),
      ", or list some of its entries in “only”.",
    ),
  );

/** What is no table is left to auto, which says what is wrong with it. @type {(source: Source) => Promise<string>} */
const suiting = ({ reading: options, init }) =>
  json(url("/v1/readings", options), init).then(
    (table) => usualTest(/** @type {Readings} */ (table)),
    (failure) => refusal(failure) && "auto",
  );
