// Numbers as people read and write them.

/** A number to a few significant digits. @type {(value: number | undefined, digits?: number) => string} */
export function short(value, digits = 4) {
  if (value === undefined) return "";
  const size = Math.abs(value);
  const rounded = Number(
    value.toPrecision(size >= 10 ** digits && size < 1e9 ? Math.ceil(Math.log10(size + 1)) : digits),
  );
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** An integer of any size, with its thousands marked. @type {(value: string | number | undefined) => string | undefined} */
export const grouped = (value) => (value === undefined ? undefined : BigInt(value).toLocaleString("en"));

/** With the digits that it takes to show a difference of `step`. @type {(value: number, step: number) => string} */
export function resolving(value, step) {
  if (!(step > 0) || value === 0) return String(value);
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step) + 1e-9) + 1;
  return short(value, Math.max(1, Math.min(17, digits)));
}

/** Never rounds a p-value to 1, since its distance from 1 is evidence too. @type {(p: number | undefined) => string} */
export const probability = (p) => (p !== undefined && p > 0.99 && p < 1 ? resolving(p, (1 - p) / 10) : short(p, 3));

/** An integer as the service reads it, such as 10^4, 1e6 or 2^31-1. Anything else is NaN. @type {(written: string) => number} */
export function whole(written) {
  const [, base, power = "1", rest = "0"] =
    written.replace(/\s/g, "").match(/^(\d+(?:\.\d*)?(?:e\+?\d+)?)(?:\^(\d+))?([+-]\d+)?$/i) ?? [];
  const value = Number(base) ** Number(power) + Number(rest);
  return Number.isSafeInteger(value) ? value : NaN;
}

/** The first values of a list, and how many there are if that is not all. @type {(values: unknown[], most: number, total?: number) => string} */
export function listed(values, most, total = values.length) {
  const first = values.slice(0, most).map((value) => (Array.isArray(value) ? `[${value.join(", ")}]` : value));
  return first.join(", ") + (total > first.length ? `, … (the first ${first.length} of ${grouped(total)})` : "");
}
