// The counts behind a battery's finding, and the looks of the doubling battery.
import { card, note } from "../dom.js";
import { short } from "../numbers.js";
import { around, counted } from "./counts.js";
import { line, plot, scatter, segment } from "./plot.js";

/** A cell this many standard deviations from what is expected has the full colour. */
const FULL_COLOUR = 5;

/** A plot shows p-values down to 10 to the minus this. */
const DEEPEST = 12;

/** @type {(chart: CountChart) => HTMLElement} */
export function countChart({ title, columnsAre, columns, rows, counts, expected }) {
  if (counts.length === 1) {
    const classes = around(
      [...columns.keys()],
      1,
      counts[0],
      columns.map(() => expected),
    );
    const axes = { names: columns, xLabel: columnsAre, yLabel: rows[0] };
    return card(
      title,
      { size: "double" },
      counted(title, classes, axes),
      note(`Orange is the ${short(expected)} that sound data would give.`),
    );
  }
  /** @type {import("./plot.js").Mark[]} */
  const cells = counts.flatMap((row, item) =>
    row.map((count, at) => ({
      kind: "area",
      points: [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([dx, dy]) => [at + dx / 2, item + dy / 2]),
      colour: count > expected ? "contrast" : "accent",
      opacity: Math.min(1, Math.abs(count - expected) / Math.sqrt(expected) / FULL_COLOUR),
    })),
  );
  const axes = {
    x: [-0.5, columns.length - 0.5],
    y: [-0.5, rows.length - 0.5],
    names: columns,
    xLabel: columnsAre,
    yLabel: "item",
    yNames: rows,
  };
  return card(
    title,
    { size: "double" },
    plot(title, axes, cells),
    note("Orange is too often, and green too seldom. A sound shuffle is pale and without pattern."),
  );
}

/** @type {(looks: Look[], alpha?: number) => HTMLElement} */
export function looksChart(looks, alpha) {
  const points = looks.map(({ bytes, adjustedPValue }) => [
    Math.log2(bytes),
    Math.min(DEEPEST, -Math.log10(adjustedPValue)),
  ]);
  const x = [9.5, Math.max(20, ...points.map(([at]) => at)) + 0.5];
  const limit = alpha ? [segment([x[0], -Math.log10(alpha)], [x[1], -Math.log10(alpha)], "contrast", 1, [4, 4])] : [];
  return card(
    "The looks",
    { size: "double" },
    plot(
      "The evidence at each look",
      {
        x,
        y: [0, DEEPEST],
        xLabel: "bytes, as a power of two",
        yLabel: "evidence: −log10 of the adjusted p",
        wholeX: true,
      },
      [...limit, line(points, "accent"), scatter(points)],
    ),
    note("The stream is judged each time its length doubles. It fails when the evidence passes the dashed line."),
  );
}
