// Counts as bars, each with a mark at the count that is expected.
import { bar, plot, segment } from "./plot.js";

/** @typedef {{ from: number, to: number, count: number, expected?: number }} Class */
/** @typedef {import("./plot.js").Mark} Mark */

/** @type {(label: string, classes: Class[], axes: Partial<import("./plot.js").Axes>, more?: Mark[]) => HTMLCanvasElement} */
export function counted(label, classes, axes, more = []) {
  const top = 1.08 * Math.max(1, ...classes.flatMap(({ count, expected = 0 }) => [count, expected]));
  const x = [classes[0].from, classes[classes.length - 1].to];
  return plot(label, { x, y: [0, top], xLabel: "value", yLabel: "count", wholeY: true, ...axes }, [
    ...classes.map(({ from, to, count }) => bar(from, to, count)),
    ...more,
    ...classes.flatMap(({ from, to, expected }) =>
      expected === undefined ? [] : [segment([from, expected], [to, expected], "contrast")],
    ),
  ]);
}

/** @type {(expected: unknown) => string} */
export const legend = (expected) => `Bars count the values${expected ? "; orange is what the true law expects" : ""}.`;

/** @type {(edges: number[], counts: number[], expected?: number[]) => Class[]} */
export const between = (edges, counts, expected) =>
  counts.map((count, i) => ({ from: edges[i], to: edges[i + 1], count, expected: expected?.[i] }));

/** @type {(places: number[], width: number, counts: number[], expected?: number[]) => Class[]} */
export const around = (places, width, counts, expected) =>
  counts.map((count, i) => ({
    from: places[i] - width / 2,
    to: places[i] + width / 2,
    count,
    expected: expected?.[i],
  }));
