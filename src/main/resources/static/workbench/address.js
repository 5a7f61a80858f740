// The fields of an address, and the query that they make.
import { json, url } from "./api.js";
import { note } from "./dom.js";
import { argumentsOf, declared, group, select, text } from "./fields.js";
import { spec } from "./specs.js";

/** One that is not in the catalogue goes to the service, which says why. @type {(state: State, catalogue: Catalogue) => GeneratorInfo} */
const generatorOf = (state, catalogue) =>
  catalogue.generators.find((each) => each.id === state.generator) ?? {
    id: state.generator,
    description: "",
    parameters: [],
    status: "",
    spacing: "unknown",
  };

/** @type {(state: State, catalogue: Catalogue) => Child[]} */
export function generatorFields(state, catalogue) {
  const generator = generatorOf(state, catalogue);
  return [
    select(
      state,
      "generator",
      "Generator",
      catalogue.generators.map((each) => [each.id, each.id, each.status]),
    ),
    note(generator.description),
    ...declared(generator, "g", state),
    generator.spacing && text(state, "seed", "Seed", { placeholder: "fresh" }),
  ];
}

/** @type {(state: State, catalogue: Catalogue, ...more: Child[]) => HTMLElement} */
export function addressFields(state, catalogue, ...more) {
  const position = [
    text(state, "substream", "Substream", { placeholder: "0, or a name" }),
    text(state, "replication", "Replication", { placeholder: "0" }),
    text(state, "offset", "Offset", { placeholder: "0" }),
  ];
  return group(
    "Address",
    ...generatorFields(state, catalogue),
    ...(generatorOf(state, catalogue).spacing ? position : []),
    ...more,
  );
}

/** A fresh seed is drawn first, so that the form, the link and every card share it. @type {(run: Run) => Promise<State>} */
export async function address({ state, catalogue, signal, remember }) {
  const entry = generatorOf(state, catalogue);
  const generator = spec(entry.id, argumentsOf(entry, "g", state));
  if (!entry.spacing) return { generator };
  let { seed, substream = "", replication = "", offset = "" } = state;
  if (!seed) {
    /** @type {Values} */
    const fresh = await json(url("/v1/uniforms", { generator, count: 1 }), { signal });
    seed = fresh.seed ?? "";
    remember({ seed });
  }
  return { generator, seed, substream, replication, offset };
}
