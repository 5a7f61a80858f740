// Form fields. A field's name is its key in the URL; those of a catalogue entry have a prefix, as in g.m or d.shape.
import { h, note } from "./dom.js";

/** @typedef {{ wide?: boolean, hint?: string, placeholder?: string, blames?: string }} Options */

/**
 * `blames` lists the service's names for this field, for placing an error beside it.
 * @type {(name: string, label: string, control: HTMLElement, options: Options, style?: string) => HTMLElement}
 */
export function field(name, label, control, options, style = "") {
  const id = `field-${name}`;
  Object.assign(control, { id, name, title: options.hint ?? "" });
  control.setAttribute("aria-describedby", `${id}-error`);
  control.dataset.blames = options.blames ?? name.replace(/^\w\./, "");
  return h(
    "div",
    { class: `field ${style} ${options.wide ? "wide" : ""}` },
    h("label", { for: id }, label),
    control,
    h("p", { class: "error", id: `${id}-error`, role: "alert" }),
  );
}

/** @type {(state: State, name: string, label: string, options?: Options) => HTMLElement} */
export const text = (state, name, label, options = {}) =>
  field(
    name,
    label,
    h("input", {
      value: state[name] ?? "",
      placeholder: options.placeholder,
      spellcheck: "false",
      autocapitalize: "off",
      autocomplete: "off",
    }),
    options,
  );

/** @type {(state: State, name: string, label: string, options?: Options) => HTMLElement} */
export const lines = (state, name, label, options = {}) =>
  field(name, label, h("textarea", { rows: "4", placeholder: options.placeholder, spellcheck: "false" }, state[name]), {
    wide: true,
    ...options,
  });

/** @type {(state: State, name: string, label: string) => HTMLElement} */
export const check = (state, name, label) =>
  field(
    name,
    label,
    h("input", { type: "checkbox", value: "true", checked: state[name] === "true" }),
    { wide: true },
    "check",
  );

/**
 * Choices are a value, a label and, if they are to be grouped, a group.
 * @type {(state: State, name: string, label: string, choices: string[][], options?: Options) => HTMLElement}
 */
export function select(state, name, label, choices, options = { wide: true }) {
  const control = h("select", {});
  for (const heading of new Set(choices.map((choice) => choice[2]))) {
    const parent = heading ? control.appendChild(h("optgroup", { label: heading })) : control;
    for (const [value, shown] of choices.filter((choice) => choice[2] === heading)) {
      parent.append(h("option", { value, selected: value === (state[name] ?? "") }, shown));
    }
  }
  return field(name, label, control, options);
}

/** @type {(legend: string, ...children: Child[]) => HTMLElement} */
export const group = (legend, ...children) => h("fieldset", {}, h("legend", {}, legend), ...children);

/** @type {(label: string, action?: string, primary?: boolean) => HTMLElement} */
export const submit = (label, action = "run", primary = true) =>
  h("button", { type: "submit", value: action, class: primary ? "primary" : "", id: `action-${action}` }, label);

/** An entry's arguments: those in the state, and otherwise its examples. @type {(entry: Entry, prefix: string, state: State) => State} */
export const argumentsOf = (entry, prefix, state) =>
  Object.fromEntries(
    entry.parameters
      .map((each) => [each.name, state[`${prefix}.${each.name}`] ?? each.example ?? ""])
      .filter(([, value]) => value),
  );

/** Fields for an entry's own parameters. @type {(entry: Entry, prefix: string, state: State) => HTMLElement[]} */
export function declared(entry, prefix, state) {
  const values = argumentsOf(entry, prefix, state);
  return entry.parameters.map((each) => {
    const name = `${prefix}.${each.name}`;
    const shown = { [name]: values[each.name] ?? "" };
    const options = {
      hint: each.description,
      placeholder: each.defaultValue,
      wide: each.type === "text" || each.type.endsWith("s"),
    };
    return each.choices
      ? select(
          shown,
          name,
          each.name,
          each.choices.map((choice) => [choice, choice]),
          options,
        )
      : text(shown, name, each.name, options);
  });
}

/** In a spec a list has colons. Commas inside brackets stay. @type {(list: string) => string} */
function withColons(list) {
  let depth = 0;
  return list.replace(/[(),]/g, (mark) => {
    depth += Number(mark === "(") - Number(mark === ")");
    return mark === "," && depth === 0 ? ":" : mark;
  });
}

/** @type {(id: string, values: State) => string} */
export function spec(id, values) {
  const pairs = Object.entries(values).map(([name, value]) => `${name}=${withColons(value)}`);
  return pairs.length ? `${id}(${pairs.join(",")})` : id;
}

/** @type {(state: State, catalogue: Catalogue) => GeneratorInfo} */
const generatorOf = (state, catalogue) =>
  catalogue.generators.find((each) => each.id === state.generator) ?? catalogue.generators[0];

/** @type {(state: State, catalogue: Catalogue, ...more: Child[]) => HTMLElement} */
export function addressFields(state, catalogue, ...more) {
  const generator = generatorOf(state, catalogue);
  const position = [
    text(state, "seed", "Seed", { placeholder: "fresh" }),
    text(state, "substream", "Substream", { placeholder: "0, or a name" }),
    text(state, "replication", "Replication", { placeholder: "0" }),
    text(state, "offset", "Offset", { placeholder: "0" }),
  ];
  return group(
    "Address",
    select(
      state,
      "generator",
      "Generator",
      catalogue.generators.map((each) => [each.id, each.id, each.status]),
    ),
    note(generator.description),
    ...declared(generator, "g", state),
    ...(generator.spacing ? position : []),
    ...more,
  );
}

/** The query parameters of the address in the state. @type {(state: State, catalogue: Catalogue) => State} */
export function address(state, catalogue) {
  const generator = generatorOf(state, catalogue);
  const { seed, substream, replication, offset } = state;
  return {
    generator: spec(generator.id, argumentsOf(generator, "g", state)),
    ...(generator.spacing ? { seed, substream, replication, offset } : {}),
  };
}
