// Ranges and their ticks.
import { resolving } from "../numbers.js";

/** @typedef {{ at: number, text: string }} Tick */

/** Up to this many values are always shown whole. */
const FEW = 200;

/** The least and greatest value, apart by at least a little. @type {(values: number[], margin?: number) => number[]} */
export function extent(values, margin = 0) {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const room = high > low ? margin * (high - low) : Math.abs(low) / 10 || 0.5;
  return [low - room, high + room];
}

/** The range of the values, less the far ends of a tail that would flatten the rest. Callers count those. @type {(values: number[]) => number[]} */
export function bulk(values) {
  const sorted = Float64Array.from(values).sort();
  /** @type {(share: number) => number} */
  const at = (share) => sorted[Math.round(share * (sorted.length - 1))];
  const reach = 5 * (at(0.75) - at(0.25));
  const [low, high] = [Math.max(at(0), at(0.25) - reach), Math.min(at(1), at(0.75) + reach)];
  const flattened = values.length > FEW && reach > 0 && at(1) - at(0) > 3 * (high - low);
  return extent(flattened ? [low, high] : [at(0), at(1)]);
}

/** Round values across a range, with digits enough to tell them apart. @type {(range: number[], most: number, least?: number) => Tick[]} */
export function ticks([low, high], most, least = 0) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const factor = [1, 2, 5].find((each) => (high - low) / (each * power) <= most) ?? 10;
  // Doubles cannot tell apart steps that are finer than this.
  const finest = 10 ** Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) * 1e-15));
  const step = Math.max(least, finest, power * factor);
  // A sample falls just short of the round ends of its range, which still deserve their ticks.
  const slack = 0.02;
  const first = Math.ceil(low / step - slack);
  const length = Math.min(most, Math.floor(high / step + slack) - first) + 1;
  if (length >= 2 || step === least || step === finest)
    return Array.from({ length }, (_, i) => (first + i) * step).map((at) => ({ at, text: resolving(at, step) }));
  // One tick gives no scale, so the ends stand in for round values.
  return [low, high].map((end) => resolving(end, (high - low) / 10)).map((text) => ({ at: Number(text), text }));
}

/** Some of the names of the places 0, 1, 2 and on. @type {(names: string[], most: number) => Tick[]} */
export const named = (names, most) =>
  names.map((text, at) => ({ at, text })).filter(({ at }) => at % Math.ceil(names.length / most) === 0);

/** Widens a range about its middle. @type {(range: number[], factor: number) => number[]} */
export const widened = ([low, high], factor) =>
  [-1, 1].map((side) => (low + high) / 2 + (side * Math.max(1, factor) * (high - low)) / 2);
