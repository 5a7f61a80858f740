// Scatter plots of pairs, and the ranks that make independence look the same under any law.
import { note } from "../dom.js";
import { grouped } from "../numbers.js";
import { bulk } from "./axes.js";
import { plot, scatter } from "./plot.js";

/** The plot, and a count of the pairs that are off it. @type {(pairs: number[][], axes: Partial<import("./plot.js").Axes>) => Child[]} */
export function pairPlot(pairs, axes) {
  const { x = bulk(pairs.map((pair) => pair[0])), y = bulk(pairs.map((pair) => pair[1])) } = axes;
  const shown = pairs.filter(([a, b]) => a >= x[0] && a <= x[1] && b >= y[0] && b <= y[1]);
  return [
    plot("Scatter plot of pairs", { xLabel: "", yLabel: "", ...axes, x, y }, [scatter(shown)]),
    shown.length < pairs.length &&
      note(`Off the axes: ${grouped(pairs.length - shown.length)} of ${grouped(pairs.length)} pairs.`),
  ];
}

/** MurmurHash3's finaliser, so that one link always gives one picture. @type {(index: number) => number} */
function scrambled(index) {
  const first = Math.imul(index ^ (index >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** Each value's rank, from 0 to 1. Equal values share one, unless `untied`. @type {(values: number[], untied: boolean) => number[]} */
export function ranks(values, untied) {
  const order = [...values.keys()].sort((a, b) => values[a] - values[b] || scrambled(a + 1) - scrambled(b + 1));
  const result = values.map(() => 0);
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (!untied && to < order.length && values[order[to]] === values[order[from]]) to++;
    for (const index of order.slice(from, to)) result[index] = (from + to) / 2 / order.length;
  }
  return result;
}
