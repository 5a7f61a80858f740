// Specs, such as lcg(a=5,m=16), to and from the fields of a form.

/** Parts a text at each mark that is outside all brackets. @type {(written: string, mark: string) => string[]} */
export function split(written, mark) {
  const parts = [""];
  let depth = 0;
  for (const character of written) {
    depth += Number(character === "(") - Number(character === ")");
    if (character === mark && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

/** In a spec a list has colons. @type {(id: string, values: State) => string} */
export function spec(id, values) {
  const pairs = Object.entries(values).map(([name, value]) => `${name}=${split(value, ",").join(":")}`);
  return pairs.length ? `${id}(${pairs.join(",")})` : id;
}

/**
 * The state that a spec stands for. One that the fields cannot hold is left whole, for the service to judge.
 * @type {(key: string, written: string, prefix: string, entries: Entry[]) => State}
 */
export function unfold(key, written, prefix, entries) {
  const [, id = "", inside] = written.trim().match(/^([^(\s]+)\s*(?:\((.*)\))?$/s) ?? [];
  const entry = entries.find((each) => each.id === id.toLowerCase());
  if (!entry) return { [key]: written };
  if (inside === undefined) return { [key]: entry.id };
  const names = [...entry.parameters.map(({ name }) => name), ...(key === "distribution" ? ["method"] : [])];
  const fields = Object.fromEntries(names.map((name) => [prefix + name, ""]));
  for (const pair of split(inside, ",").filter(Boolean)) {
    const [, given = "", value = ""] = pair.match(/^(\w+)\s*=(.+)$/s) ?? [];
    const name = names.find((each) => each.toLowerCase() === given.toLowerCase());
    if (!name || fields[prefix + name]) return { [key]: written };
    fields[prefix + name] = split(value, ":").join(",");
  }
  return { [key]: entry.id, ...fields };
}
