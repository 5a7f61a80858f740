import { json, Problem, url } from "../api.js";
import { badge, card, copyable, h, note } from "../dom.js";
import { group, select, submit, text } from "../fields.js";
import { whole } from "../numbers.js";

/** For each kind of value, the function that gives it in each library, with its arguments. @type {Record<string, State>} */
const KINDS = {
  uniforms: { python: "random", numpy: "random", "numpy-legacy": "rand", r: "runif", java: "nextDouble", c: "drand48" },
  normals: { python: "gauss", numpy: "normal", "numpy-legacy": "randn", r: "rnorm", java: "nextGaussian" },
  exponentials: { python: "expovariate", numpy: "exponential", "numpy-legacy": "exponential", r: "rexp" },
  dice: {
    python: "randint a=1&b=6",
    numpy: "integers low=1&high=7",
    "numpy-legacy": "randint low=1&high=7",
    r: "sample n=6&replace=true",
    java: "nextInt bound=6",
  },
  shuffles: { python: "shuffle", numpy: "permutation", "numpy-legacy": "permutation", r: "sample", java: "shuffle" },
};

/** @type {View} */
export const libraries = {
  id: "libraries",
  title: "Libraries",
  lead: "One seed gives different numbers in every language. Here is what each gives, with the line that shows it.",
  defaults: { seed: "42", kind: "uniforms", count: "5" },
  presets: {},

  controls: (state) => [
    group(
      "Compare",
      select(
        state,
        "kind",
        "Values",
        Object.keys(KINDS).map((kind) => [kind, kind]),
      ),
      text(state, "seed", "Seed"),
      text(state, "count", "Count"),
    ),
    submit("Compare"),
  ],

  async run({ state, catalogue, signal, show }) {
    if (!/^-?[\d^+e-]+$/.test(state.seed.trim())) throw new Problem("seed: must be an integer.", "seed");
    if (!(whole(state.count) >= 1 && whole(state.count) <= 100))
      throw new Problem("count: must be from 1 to 100 here.", "count");
    if (!Object.hasOwn(KINDS, state.kind)) throw new Problem(`kind: there is no '${state.kind}' here.`, "kind");
    const calls = KINDS[state.kind];
    const cards = catalogue.libraries.map(async (library) => {
      const [id, fixed] = (calls[library.id] ?? "").split(" ");
      const entry = library.functions.find((each) => each.id === id);
      if (!entry) return undefined;
      const size = entry.kind !== "list" ? "count" : fixed ? "size" : "n";
      const title = `${library.id}: ${id}`;
      try {
        /** @type {Values} */
        const reply = await json(
          url(entry.path, { ...Object.fromEntries(new URLSearchParams(fixed)), seed: state.seed, [size]: state.count }),
          { signal },
        );
        const agreement = entry.agreement === "exact" ? "exact" : `to ${entry.agreement}`;
        return card(
          title,
          { size: "wide", badge: badge(`${agreement}, checked with ${library.checkedWith}`) },
          h("p", {}, h("code", {}, h("strong", {}, reply.values.join(", ")))),
          copyable(reply.snippet ?? ""),
        );
      } catch (failure) {
        // The libraries take different seeds, so one may refuse where the others do not.
        if (!(failure instanceof Problem)) throw failure;
        return card(title, { size: "wide", badge: badge("refused", "warn") }, note(failure.message));
      }
    });
    show(...(await Promise.all(cards)));
  },
};
