// Form fields. A field's name is its key in the URL; those of a catalogue entry have a prefix, as in g.m or d.shape.
import { folded, h } from "./dom.js";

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
 * @type {(state: State, name: string, label: string, offered: string[][], options?: Options) => HTMLElement}
 */
export function select(state, name, label, offered, options = { wide: true }) {
  const control = h("select", {});
  // A link may name what is not on offer. The form shows it all the same, and the service says what is wrong.
  if (state[name] && !offered.some(([value]) => value === state[name]))
    control.append(h("option", { value: state[name], selected: true }, state[name]));
  for (const heading of new Set(offered.map((choice) => choice[2]))) {
    const parent = heading ? control.appendChild(h("optgroup", { label: heading })) : control;
    for (const [value, shown] of offered.filter((choice) => choice[2] === heading)) {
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

/**
 * An entry's arguments. Examples fill in what is required, and the rest only if the state has none of its own.
 * @type {(entry: Entry, prefix: string, state: State) => State}
 */
export function argumentsOf(entry, prefix, state) {
  const untouched = entry.parameters.every(({ name }) => state[`${prefix}.${name}`] === undefined);
  return Object.fromEntries(
    entry.parameters
      .map((each) => [each.name, state[`${prefix}.${each.name}`] ?? ((untouched || each.required) && each.example)])
      .filter(([, value]) => value),
  );
}

/** @type {(...values: string[]) => string[][]} */
export const choices = (...values) => values.map((value) => [value, value]);

/** Fields that are folded away until one of them has a value. @type {(...fields: Child[]) => HTMLElement} */
export function more(...fields) {
  const box = h("div", { class: "fields" }, ...fields);
  const controls = /** @type {HTMLInputElement[]} */ ([...box.querySelectorAll("[name]")]);
  const used = controls.some((each) => (each.type === "checkbox" ? each.checked : each.value));
  return folded("More options", used, box);
}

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
      ? select(shown, name, each.name, [["", "default"], ...choices(...each.choices)], options)
      : text(shown, name, each.name, options);
  });
}
