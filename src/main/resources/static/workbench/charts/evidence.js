// The picture of a test's result, with the words that say what is in it.
import { note } from "../dom.js";
import { grouped, short } from "../numbers.js";
import { around, between, counted } from "./counts.js";
import { band, bar, line, plot, scatter, segment } from "./plot.js";

const MOST_CLASSES = 400;

/** `subject` says what the test's uniforms are. @type {(result: TestResult, subject: string) => Child[]} */
export function evidence(result, subject) {
  const { ecdf, observed, expected, correlations } = result.details;
  if (ecdf) return cumulative(result, ecdf, subject);
  if (correlations) return correlogram(correlations, result.details.standardError ?? 0);
  if (observed && Array.isArray(expected) && observed.length <= MOST_CLASSES)
    return classes(result, observed, expected, subject);
  return [];
}

/** @type {(result: TestResult, points: number[][], subject: string) => Child[]} */
function cumulative(result, points, subject) {
  const { location, dPlus = 0, dMinus = 0 } = result.details;
  const steps = points.flatMap(([x, y], i) => [
    [x, i ? points[i - 1][1] : 0],
    [x, y],
  ]);
  const thinned = points.length < result.n;
  // Steps between a few of the points would show gaps that the data do not have.
  const path = thinned && points.length > 100 ? points : steps;
  const marks = [segment([0, 0], [1, 1], "muted", 1, [4, 4]), line([[0, 0], ...path, [1, 1]], "accent")];
  if (location !== undefined) {
    const reached = location + (dPlus >= dMinus ? dPlus : -dMinus);
    /** @type {(shift: number) => number[][]} */
    const diagonal = (shift) => [0, 1].map((x) => [x, x + shift]);
    const beside = location < 0.5 ? Math.min(location, reached) + 0.02 : Math.max(location, reached) - 0.02;
    marks.unshift(band(diagonal(-result.criticalValue), diagonal(result.criticalValue), "muted"));
    marks.push(
      segment([location, location], [location, reached], "contrast", 3),
      scatter([[location, reached]], "contrast"),
      {
        kind: "label",
        points: [[location, beside]],
        colour: "contrast",
        text: `D = ${short(result.statistic, 3)}`,
      },
    );
  }
  return [
    plot(
      "The empirical CDF",
      { x: [0, 1], y: [0, 1], xLabel: subject, yLabel: "share at or below", shape: "low" },
      marks,
    ),
    note(
      `The empirical CDF of ${grouped(result.n)} values` +
        (result.distribution ? `, each first mapped to F(x) by the CDF of ${result.distribution}.` : ".") +
        (location === undefined ? "" : " Leaving the grey band is a rejection."),
    ),
  ];
}

/** What each class holds. @type {(result: TestResult) => string[]} */
export function classNames({ details: { observed = [], edges, classEnds, classStarts }, warnings }) {
  const merged = warnings.some((warning) => warning.includes("merged"));
  const last = observed.length - 1;
  return observed.map((_, i) => {
    if (edges) return `${short(edges[i])} to ${short(edges[i + 1])}`;
    if (classStarts) {
      const [start, end] = [classStarts[i], classStarts[i + 1] - 1];
      return i === last ? `≥${start}` : end > start ? `${start}–${end}` : String(start);
    }
    if (!classEnds) return String(i + 1);
    const [before, end] = [classEnds[i - 1], classEnds[i]];
    if (!merged) return String(end);
    if (i === 0 || i === last) return i ? `>${before}` : `≤${end}`;
    if (!classEnds.every(Number.isInteger)) return `≤${end}`;
    return end - before > 1 ? `${before + 1}–${end}` : String(end);
  });
}

/** @type {(result: TestResult, observed: number[], expected: number[], subject: string) => Child[]} */
function classes(result, observed, expected, subject) {
  const { edges, classEnds, classStarts } = result.details;
  const label = "Observed against expected counts";
  const starts = result.test === "gap" ? "length of a gap" : "different values in a hand";
  return [
    edges
      ? counted(label, between(edges, observed, expected), { xLabel: subject, shape: "low" })
      : counted(label, around([...observed.keys()], 0.9, observed, expected), {
          names: classNames(result),
          xLabel: classEnds ? "value" : classStarts ? starts : "class number",
          shape: "low",
        }),
    note(`Bars are the counts in ${observed.length} classes; orange is what is expected.`),
  ];
}

/** @type {(correlations: number[], standardError: number) => Child[]} */
function correlogram(correlations, standardError) {
  const limit = 1.96 * standardError;
  const reach = 1.2 * Math.max(1.5 * limit, ...correlations.map(Math.abs));
  const x = [0.5, correlations.length + 0.5];
  return [
    plot(
      "The correlation at each lag",
      { x, y: [-reach, reach], xLabel: "lag", yLabel: "correlation", wholeX: true, shape: "low" },
      [
        band(
          x.map((end) => [end, -limit]),
          x.map((end) => [end, limit]),
          "muted",
        ),
        ...correlations.map((value, i) => bar(i + 0.7, i + 1.3, value)),
      ],
    ),
    note("The correlation at each lag. By chance 1 in 20 leaves the band."),
  ];
}
