// A law's true curves, from the service.
import { json, refusal, url } from "./api.js";

/** So many numbers still fit in a URL. */
const AT_ONCE = 100;

/**
 * A curve that the law does not have is undefined.
 * @typedef {object} Law
 * @property {boolean} discrete
 * @property {boolean} hasCurves
 * @property {number} [mean]
 * @property {number} [variance]
 * @property {(curve: "density" | "cdf" | "quantile", points: number[]) => Promise<number[] | undefined>} at
 */

/** @type {Law} */
export const UNKNOWN = { discrete: false, hasCurves: false, at: async () => undefined };

/** @type {(distribution: string, signal: AbortSignal) => Promise<Law>} */
export async function lawOf(distribution, signal) {
  /** @type {(query: Query) => Promise<Curve>} */
  const ask = (query) => json(url("/v1/curves", { distribution, ...query }), { signal });
  const known = await ask({ x: 0 }).catch(refusal);
  if (known instanceof Error) return UNKNOWN;
  return {
    ...known,
    hasCurves: Boolean(known.cdf),
    async at(curve, points) {
      if (!known.cdf) return undefined;
      const found = [];
      for (let i = 0; i < points.length; i += AT_ONCE) {
        const reply = await ask({ [curve === "quantile" ? "u" : "x"]: points.slice(i, i + AT_ONCE).join(",") }).catch(
          refusal,
        );
        const values = reply instanceof Error ? undefined : reply[curve];
        if (!values) return undefined;
        found.push(...values);
      }
      return found;
    },
  };
}
