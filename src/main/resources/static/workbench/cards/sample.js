// Cards for generated values: their figures, and the ways to take them away.
import { curl, download, Problem } from "../api.js";
import { button, card, copyable, figures, h, note, warnings } from "../dom.js";
import { grouped, listed, resolving, short, whole } from "../numbers.js";

const EXTENSIONS = { json: "json", text: "txt", csv: "csv", binary: "bin", npy: "npy" };

/** The most numbers that are fetched for the charts. A download has no such limit. */
export const PREVIEW = 20_000;

/** @type {(shown: number, count: number) => Child} */
export const onlyTheFirst = (shown, count) =>
  shown < count &&
  note(`These are the first ${grouped(shown)} of the ${grouped(count)} values. The Tails view counts them all.`);

/** @type {(state: State) => number} */
export function countOf(state) {
  const count = whole(state.count);
  if (!(count >= 1)) throw new Problem("count: must be a whole number of at least 1, such as 500 or 10^4.", "count");
  return count;
}

/**
 * `numbers` are what the mean and variance are of, and `of` names them.
 * @type {(reply: Values<unknown>, count: number, numbers: number[], of: string, law: import("../law.js").Law) => HTMLElement}
 */
export function summary(reply, count, numbers, of, law) {
  const mean = numbers.reduce((sum, x) => sum + (x - numbers[0]) / numbers.length, 0) + numbers[0];
  const variance = numbers.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (numbers.length - 1);
  const step = Math.sqrt(variance / numbers.length) / 10;
  /** @type {(write: (value: number) => string, found: number, truth?: number) => string} */
  const against = (write, found, truth) => write(found) + (truth === undefined ? "" : ` (true ${write(truth)})`);
  const shown = reply.values.length;
  const width = Array.isArray(reply.values[0]) ? reply.values[0].length : 1;
  return card(
    shown < count ? `The first ${grouped(shown)} values` : "The values",
    { size: "wide" },
    figures({
      [`Mean${of}`]: against((value) => resolving(value, step), mean, law.mean),
      [`Variance${of}`]: numbers.length > 1 ? against(short, variance, law.variance) : undefined,
      Method: reply.method,
      Accepted: reply.acceptanceRate ? `${short(100 * reply.acceptanceRate, 3)}%` : undefined,
    }),
    h("code", {}, listed(reply.values, shown * width <= 100 ? shown : Math.ceil(5 / width), count)),
    ...warnings(reply.warnings),
  );
}

/** @type {(path: string, name: string) => HTMLElement} */
export function takeAway(path, name) {
  const error = h("p", { class: "error", role: "alert" });
  const buttons = Object.entries(EXTENSIONS).map(([format, extension]) =>
    button(format, () =>
      download(`${path}&format=${format}`, `${name}.${extension}`).catch((failure) =>
        error.replaceChildren(failure.message),
      ),
    ),
  );
  return card(
    "Take them away",
    { size: "wide" },
    copyable(curl(path)),
    h("div", { class: "row" }, note("Download as"), ...buttons),
    error,
  );
}
