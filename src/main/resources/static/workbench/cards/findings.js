// Cards for the results of tests and batteries.
import { events } from "../api.js";
import { classNames, evidence } from "../charts/evidence.js";
import { countChart, looksChart } from "../charts/tallies.js";
import { badge, card, figures, folded, h, note, table, warnings } from "../dom.js";
import { grouped, probability, short } from "../numbers.js";
import { inWords } from "../upload.js";

/** @type {State} */
const TONES = { passed: "good", suspect: "warn", failed: "bad" };

/** @type {State} */
const SYMBOLS = {
  dPlus: "D+",
  dMinus: "D−",
  location: "D is at",
  m: "M",
  unadjustedPValue: "p-value, ignoring the fit",
};

const TOO_GOOD = "more regular than chance would make it";
const MOST_ROWS = 200;

/** @type {(rejected: boolean, tone?: string) => HTMLElement} */
const verdict = (rejected, tone = "good") => (rejected ? badge("rejected", "bad") : badge("not rejected", tone));

/** A distance from the law that is too small. With few classes, an exact fit is no surprise. @type {(result: TestResult) => boolean} */
const tooGood = ({ pValue, details }) =>
  pValue > 0.999 && Boolean(details.ecdf || (details.degreesOfFreedom ?? 0) >= 4);

/**
 * Only the test that was asked for is wide, shows its working at once, and can be green.
 * @type {(title: string, result: TestResult, subject: string, chosen: boolean) => HTMLElement}
 */
export function finding(title, result, subject, chosen) {
  const suspicious = tooGood(result);
  const reason = `The p-value is too near 1: the sample is ${TOO_GOOD}. This test rejects only a poor fit, but a battery counts both.`;
  return card(
    title,
    {
      size: chosen ? "wide" : "",
      badge: suspicious ? badge("too good a fit", "warn") : verdict(result.rejected, chosen ? "good" : ""),
    },
    h("p", {}, result.conclusion),
    ...warnings([...(suspicious ? [reason] : []), ...result.warnings]),
    figures(
      {
        Statistic: short(result.statistic, 5),
        "Critical value": short(result.criticalValue, 5),
        "p-value": probability(result.pValue),
        n: grouped(result.n),
      },
      chosen ? "" : "small",
    ),
    ...evidence(result, subject),
    folded("Working", chosen, note(`Hypothesis: ${result.hypothesis}`), ...working(result, subject)),
  );
}

/** @type {(result: TestResult, subject: string) => Child[]} */
function working(result, subject) {
  const { steps, observed, expected, contributions } = result.details;
  const singles = Object.entries(result.details).filter(([, value]) => typeof value !== "object");
  const names = classNames(result);
  return [
    figures(
      Object.fromEntries(
        singles.map(([name, value]) => [
          SYMBOLS[name] ?? inWords(name),
          typeof value === "number" ? short(value, 5) : String(value),
        ]),
      ),
      "small",
    ),
    steps &&
      table(
        ["i", "R(i)", "i/n", "i/n − R(i)", "R(i) − (i−1)/n"],
        steps.map(({ i, value, fraction, dPlus, dMinus }) =>
          [i, value, fraction, dPlus, dMinus].map((x) => short(Number(x.toFixed(12)))),
        ),
      ),
    observed &&
      Array.isArray(expected) &&
      table(
        [result.details.edges ? `Class of ${subject}` : "Class", "O", "E", "(O − E)² / E"],
        observed
          .slice(0, MOST_ROWS)
          .map((count, i) => [names[i], short(count), short(expected[i]), short(contributions?.[i])]),
      ),
    observed && observed.length > MOST_ROWS && note(`The first ${MOST_ROWS} of ${grouped(observed.length)} classes.`),
  ];
}

/** @type {(line: BatteryLine) => Child[]} */
function row(line) {
  const nearOne = ["suspect", "failed"].includes(line.verdict ?? "") && (line.pValue ?? 0) > 0.5;
  const name = (line.number ? `${line.number}. ` : "") + line.test;
  return [
    h(
      "div",
      { class: "wrapping" },
      name,
      line.note && note(line.note),
      nearOne && note(`p is too near 1: ${TOO_GOOD}.`),
    ),
    probability(line.pValue),
    badge(line.verdict ?? "waiting", TONES[line.verdict ?? ""]),
    short(line.statistic),
    short(line.adjustedPValue, 3),
  ];
}

/** @type {(lines: BatteryLine[]) => HTMLElement} */
export const batteryTable = (lines) =>
  table(["Test", "p-value", "Verdict", "Statistic", "Adjusted (Holm)"], lines.map(row));

const HOLM =
  "Among many tests, some small p-values come by chance. Holm's adjustment multiplies the least by the number of tests, the next by one less, and so on. A test fails only if its adjusted value is within the level.";

/** @type {(id: string, lines: BatteryLine[], total: number) => HTMLElement} */
const batterySoFar = (id, lines, total) =>
  card(
    `Battery: ${id}`,
    { size: "wide", badge: badge(total ? `${lines.length} of ${total}` : "running") },
    h("progress", { value: total > 0 && String(lines.length), max: String(total || 1), "aria-label": "Progress" }),
    lines.length > 0 && batteryTable(lines),
  );

/** What failed comes first, so that it is not lost among a hundred rows. @type {(id: string, result: BatteryResult) => HTMLElement} */
export function battery(id, result) {
  /** @type {(line: BatteryLine) => number} */
  const gravity = (line) => ["suspect", "failed"].indexOf(line.verdict ?? "");
  const { findings = [], conclusion } = result;
  const rows = [batteryTable([...result.results].sort((a, b) => gravity(b) - gravity(a))), note(HOLM)];
  const skipped = result.results.filter((line) => line.verdict === "skipped").length;
  const title = `All ${result.results.length - skipped} tests${skipped ? `, and ${skipped} skipped` : ""}`;
  // A pass is green only if all the data were tested, to their last bit.
  const isWhole = result.complete !== false && !conclusion.includes("only their high bits");
  return card(
    `Battery: ${id}`,
    { size: "wide", badge: verdict(result.rejected, isWhole ? "good" : "warn") },
    h("p", { role: "status" }, conclusion),
    ...findings.filter((each) => !conclusion.includes(each)).map((each) => h("p", {}, each)),
    ...warnings(result.warnings),
    ...(result.findings ? [folded(title, false, ...rows)] : rows),
  );
}

/** The verdict, and the picture that shows it. @type {(id: string, result: BatteryResult) => Child[]} */
export const batteryCards = (id, result) => [
  battery(id, result),
  result.chart && countChart(result.chart),
  result.looks && looksChart(result.looks, result.alpha),
];

/** Shows a battery's rows and looks as they come. @type {(id: string, path: string, init: RequestInit, show: Run["show"]) => Promise<BatteryResult>} */
export async function followBattery(id, path, init, show) {
  /** @type {BatteryLine[]} */
  const found = [];
  /** @type {Look[]} */
  const looks = [];
  let result;
  show(batterySoFar(id, found, 0));
  for await (const { name, data } of events(path, init)) {
    result = data;
    if (name === "look") {
      looks.push(/** @type {Look} */ (data));
      show(batterySoFar(id, found, 0), looksChart(looks));
    } else if (name === "result" && !looks.length) {
      const line = /** @type {BatteryLine & { total: number }} */ (data);
      found.push(line);
      show(batterySoFar(id, found, line.total));
    }
  }
  return /** @type {BatteryResult} */ (result);
}
