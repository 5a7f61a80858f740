// The URL's fragment holds a view's state, so a link shares what is on screen.
import { unfold } from "./specs.js";

/** The prefix of the fields that belong to an entry of a catalogue. @type {State} */
export const PREFIXES = { generator: "g.", distribution: "d.", test: "t." };

/** Longer values, such as pasted data, would make a link too long to share. */
const LONGEST = 4000;

/** @type {(view: View, state: State) => string} */
export function link(view, state) {
  const kept = Object.entries(state).filter(
    ([name, value]) => value.length <= LONGEST && (name[1] === "." || value !== (view.defaults[name] ?? "")),
  );
  return `#/${view.id}${kept.length ? "?" : ""}${new URLSearchParams(kept)}`;
}

/** Another entry does not take the parameters of the last. @type {(state: State, key: string) => State} */
export const withoutParameters = (state, key) =>
  Object.fromEntries(Object.entries(state).filter(([name]) => !(PREFIXES[key] && name.startsWith(PREFIXES[key]))));

/** @type {(view: View, given: State, catalogue: Catalogue) => State} */
export function stateOf(view, given, catalogue) {
  const lists = {
    generator: catalogue.generators,
    distribution: catalogue.distributions,
    test: [...catalogue.batteries, ...catalogue.tests],
  };
  let state = view.defaults;
  // These views keep the whole spec in one field.
  if (given.distribution && ["test", "tails", "streams", "invert"].includes(view.id)) {
    const { distribution, ...rest } = given;
    return stateOf(view, { law: distribution, ...rest }, catalogue);
  }
  /** @type {State} */
  const chosen = {};
  for (const [key, entries] of Object.entries(lists)) {
    // A stored stream has one field for its whole spec.
    if (!given[key] || view.id === "streams") continue;
    const fields = unfold(key, given[key], PREFIXES[key], entries);
    if (fields[key] !== view.defaults[key]) state = withoutParameters(state, key);
    state = { ...state, ...fields };
    chosen[key] = fields[key];
  }
  return { ...state, ...given, ...chosen };
}
