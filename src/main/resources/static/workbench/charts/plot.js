// Two axes, and marks given in the data's own units.
import { named, ticks, widened } from "./axes.js";
import { canvas, dots, stroke } from "./canvas.js";

/**
 * A bar's two points are its left foot and its right top.
 * @typedef {object} Mark
 * @property {"dots" | "line" | "area" | "bar" | "label"} kind
 * @property {number[][]} points
 * @property {string} colour
 * @property {number} [width]
 * @property {number} [opacity] Of an area.
 * @property {number[]} [dash]
 * @property {number} [among] How many dots share the plot.
 * @property {string} [text]
 */

/**
 * @typedef {object} Axes
 * @property {number[]} x
 * @property {number[]} y
 * @property {string} xLabel
 * @property {string} yLabel
 * @property {string[]} [names] What stands at x = 0, 1, 2 and on.
 * @property {string[]} [yNames] The same for y.
 * @property {boolean} [logX] The marks give the logarithm of x.
 * @property {boolean} [logY]
 * @property {boolean} [wholeX]
 * @property {boolean} [wholeY]
 * @property {boolean} [equal] A unit is as long on one axis as on the other.
 * @property {string} [shape] A class of the style sheet.
 */

/** @typedef {import("./canvas.js").Surface} Surface */
/** @typedef {import("./axes.js").Tick} Tick */

/** @type {(points: number[][], colour?: string, among?: number) => Mark} */
export const scatter = (points, colour = "accent", among = points.length) => ({ kind: "dots", points, colour, among });

/** @type {(points: number[][], colour: string, width?: number, dash?: number[]) => Mark} */
export const line = (points, colour, width = 2, dash = []) => ({ kind: "line", points, colour, width, dash });

/** @type {(from: number[], to: number[], colour: string, width?: number, dash?: number[]) => Mark} */
export const segment = (from, to, colour, width, dash) => line([from, to], colour, width, dash);

/** The region between two lines. @type {(lower: number[][], upper: number[][], colour: string) => Mark} */
export const band = (lower, upper, colour) => ({ kind: "area", points: [...lower, ...[...upper].reverse()], colour });

/** @type {(from: number, to: number, height: number) => Mark} */
export const bar = (from, to, height) => ({
  kind: "bar",
  points: [
    [from, 0],
    [to, height],
  ],
  colour: "accent",
});

/** Each value with the next few. @type {(values: number[], size: number) => number[][]} */
export const tuples = (values, size) => values.slice(size - 1).map((_, i) => values.slice(i, i + size));

/** The canvas's `drawn` holds what was last painted, for the browser tests. @type {(label: string, axes: Axes, marks: Mark[]) => HTMLCanvasElement} */
export function plot(label, axes, marks) {
  const element = canvas(label, axes.shape ?? "", (surface) => {
    const { pen } = surface;
    const frame = layOut(surface, axes);
    const { left, right, top, bottom, x, y } = frame;
    /** @type {(point: number[]) => number[]} */
    const place = (point) => [
      left + ((point[0] - x[0]) / (x[1] - x[0])) * (right - left),
      bottom - ((point[1] - y[0]) / (y[1] - y[0])) * (bottom - top),
    ];
    Object.assign(pen, { fillStyle: surface.colour("muted"), textAlign: "right", textBaseline: "middle" });
    for (const { at, text } of frame.yTicks) {
      const height = place([0, at])[1];
      stroke(
        surface,
        [left, right].map((end) => [end, height]),
        "line",
      );
      pen.fillText(text, left - 6, height);
    }
    pen.textAlign = "center";
    for (const { at, text } of frame.xTicks) {
      const half = pen.measureText(text).width / 2;
      pen.fillText(text, Math.max(half, Math.min(surface.width - half, place([at, 0])[0])), bottom + 12);
    }
    pen.fillText(axes.xLabel, (left + right) / 2, surface.height - 7, right - left);
    pen.textAlign = "left";
    pen.fillText(axes.yLabel, 0, 7, surface.width);

    pen.beginPath();
    pen.rect(left - 3, top - 3, right - left + 6, bottom - top + 6);
    pen.clip();
    for (const mark of marks) paint(surface, mark, mark.points.map(place));
    Object.assign(element, { drawn: { ...axes, ...frame, marks } });
  });
  return element;
}

/** @type {(surface: Surface, axes: Axes) => { left: number, right: number, top: number, bottom: number, x: number[], y: number[], xTicks: Tick[], yTicks: Tick[] }} */
function layOut({ pen, width, height }, axes) {
  /** @type {(all: Tick[]) => number} */
  const widest = (all) => Math.max(0, ...all.map(({ text }) => pen.measureText(text).width));
  /** @type {(range: number[], most: number, log?: boolean, whole?: boolean) => Tick[]} */
  const along = (range, most, log, whole) =>
    ticks(range, most, log || whole ? 1 : 0).map(({ at, text }) => ({ at, text: log ? `1e${at}` : text }));
  const [right, top, bottom] = [width - 12, 24, height - 34];
  /** @type {(left: number) => number} How many times more units a pixel holds across than up. */
  const stretch = (left) =>
    axes.equal ? (axes.x[1] - axes.x[0]) / (right - left) / ((axes.y[1] - axes.y[0]) / (bottom - top)) : 1;
  /** @type {(range: number[]) => Tick[]} */
  const up = (range) => (axes.yNames ? named(axes.yNames, 13) : along(range, 5, axes.logY, axes.wholeY));
  const left = 12 + Math.min(width / 3, widest(up(widened(axes.y, stretch(30)))));
  const [x, y] = axes.equal ? [widened(axes.x, 1 / stretch(left)), widened(axes.y, stretch(left))] : [axes.x, axes.y];
  /** @type {(most: number) => Tick[]} */
  const across = (most) => (axes.names ? named(axes.names, most) : along(x, most, axes.logX, axes.wholeX));
  const room = Math.floor((right - left) / (widest(across(axes.names?.length ?? 8)) + (axes.names ? 8 : 20)));
  return {
    left,
    right,
    top,
    bottom,
    x,
    y,
    xTicks: across(Math.max(2, room)),
    yTicks: up(y),
  };
}

/** @type {(surface: Surface, mark: Mark, pixels: number[][]) => void} */
function paint(surface, mark, pixels) {
  const { pen } = surface;
  pen.fillStyle = surface.colour(mark.colour);
  if (mark.kind === "dots") dots(surface, pixels, mark.colour, mark.among);
  if (mark.kind === "line") stroke(surface, pixels, mark.colour, mark.width, mark.dash);
  if (mark.kind === "area") {
    pen.beginPath();
    for (const [x, y] of pixels) pen.lineTo(x, y);
    pen.globalAlpha = mark.opacity ?? 0.15;
    pen.fill();
  }
  if (mark.kind === "bar" && mark.points[1][1] !== 0) {
    // One value among thousands still gets a bar that can be seen.
    const [[x0, y0], [x1, y1]] = pixels;
    const gap = Math.min(0.5, (x1 - x0) / 8);
    pen.globalAlpha = 0.62;
    pen.fillRect(x0 + gap, y0, Math.max(1, x1 - x0 - 2 * gap), Math.sign(y1 - y0) * Math.max(2, Math.abs(y1 - y0)));
  }
  if (mark.kind === "label") {
    const [[x, y]] = pixels;
    const side = x < surface.width / 2 ? 1 : -1;
    Object.assign(pen, { textAlign: side > 0 ? "left" : "right", font: "600 12px system-ui, sans-serif" });
    pen.fillText(mark.text ?? "", x + 12 * side, y + 12 * side);
  }
  pen.globalAlpha = 1;
}
