// A sample against its law: a bar for each value where they are few, and otherwise bins.
import { note } from "../dom.js";
import { grouped, resolving, short } from "../numbers.js";
import { bulk, extent } from "./axes.js";
import { around, between, counted, legend } from "./counts.js";

/** @typedef {import("../law.js").Law} Law */
/** @typedef {(edges: number[]) => Promise<import("./plot.js").Mark[]>} Overlay */

const LABEL = "Histogram of the values";
const MOST_BARS = 150;

/** `named` are values that the law is known to have. @type {(values: number[], law: Law, named?: number[], overlay?: Overlay) => Promise<Child[]>} */
export async function histogram(values, law, named = [], overlay = async () => []) {
  const whole = values.every(Number.isSafeInteger);
  const discrete = law.hasCurves ? law.discrete : whole || new Set(values).size <= values.length / 4;
  const atoms = discrete ? await support(values, law, named) : [];
  return atoms.length && atoms.length <= MOST_BARS
    ? byValue(values, law, atoms)
    : binned(values, law, discrete && whole, overlay);
}

/** The values that occur, and those that could have. @type {(values: number[], law: Law, named: number[]) => Promise<number[]>} */
async function support(values, law, named) {
  const seen = new Set(values);
  if (seen.size > MOST_BARS) return [];
  const grid = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);
  const candidates = new Set([...seen, ...named, ...((await law.at("quantile", grid)) ?? [])]);
  const [low, high] = [Math.min(...candidates), Math.max(...candidates)];
  if (high - low < MOST_BARS) for (let i = 0; i <= high - low; i++) candidates.add(Math.ceil(low) + i);
  const sorted = [...candidates].sort((a, b) => a - b);
  const masses = await law.at("density", sorted);
  return sorted.filter((x, i) => seen.has(x) || (masses?.[i] ?? 0) > 0);
}

/** @type {(values: number[], law: Law, atoms: number[]) => Promise<Child[]>} */
async function byValue(values, law, atoms) {
  const counts = atoms.map((atom) => values.filter((x) => x === atom).length);
  const expected = (await law.at("density", atoms))?.map((mass) => mass * values.length);
  const gap = atoms.length > 1 ? Math.min(...atoms.slice(1).map((x, i) => x - atoms[i])) : 1;
  const toScale = (atoms[atoms.length - 1] - atoms[0]) / gap <= Math.max(20, 2 * atoms.length);
  const chart = toScale
    ? counted(LABEL, around(atoms, 0.8 * gap, counts, expected), { wholeX: atoms.every(Number.isInteger) })
    : counted(LABEL, around([...atoms.keys()], 0.8, counts, expected), {
        names: atoms.map(String),
        xLabel: "value, not to scale",
      });
  return [chart, note(legend(expected))];
}

/** @type {(values: number[], law: Law, whole: boolean, overlay: Overlay) => Promise<Child[]>} */
async function binned(values, law, whole, overlay) {
  // A sample that misses most of its law must not fill the picture.
  const [low, high] = extent([...bulk(values), ...((await law.at("quantile", [0.05, 0.95])) ?? [])]);
  const edges = edgesOf(low, high, Math.max(5, Math.min(50, Math.round(Math.sqrt(values.length)))), whole);
  const last = edges.length - 1;
  const counts = edges.slice(1).map(() => 0);
  const [below, above] = [values.filter((x) => x <= edges[0]), values.filter((x) => x > edges[last])];
  // Closed above, as a CDF is.
  for (const x of values.filter((each) => each > edges[0] && each <= edges[last]))
    counts[edges.findIndex((edge) => edge >= x) - 1]++;
  const cdf = await law.at("cdf", edges);
  const expected = cdf?.slice(1).map((p, i) => values.length * (p - cdf[i]));
  /** @type {(off: number[], side: string, edge: number, end: (a: number, b: number) => number, share?: number) => Child} */
  const beyond = (off, side, edge, end, share) =>
    off.length > 0 &&
    note(
      `Off the axis: ${grouped(off.length)} ${side} ${resolving(edge, (high - low) / 1000)}, as far as ` +
        `${resolving(
          off.reduce((a, b) => end(a, b)),
          (high - low) / 100,
        )}.` +
        (share === undefined ? "" : ` The law expects ${short(values.length * share, 3)}.`),
    );
  return [
    counted(LABEL, between(edges, counts, expected), { wholeX: whole }, await overlay(edges)),
    note(legend(expected)),
    beyond(below, "below", edges[0], Math.min, cdf?.[0]),
    beyond(above, "above", edges[last], Math.max, cdf && 1 - cdf[last]),
  ];
}

/** Bins of integers each hold as many as the next. @type {(low: number, high: number, bins: number, whole: boolean) => number[]} */
function edgesOf(low, high, bins, whole) {
  if (whole && Math.max(-low, high) < 2 ** 51) {
    const span = Math.floor(high) - Math.ceil(low) + 1;
    const width = Math.ceil(span / bins);
    return Array.from({ length: Math.ceil(span / width) + 1 }, (_, i) => Math.ceil(low) - 0.5 + i * width);
  }
  const start = low - Math.max((high - low) * 1e-9, Math.abs(low) * 4e-16);
  return Array.from({ length: bins + 1 }, (_, i) => (i === bins ? high : start + ((high - start) * i) / bins));
}
