// What can be asked of a file, and the cards that answer each question.
import { json, Problem, url } from "./api.js";
import { entropyCards, estimateCards, rateCards } from "./cards/answers.js";
import { batteryCards, finding, followBattery } from "./cards/findings.js";
import { fitCards } from "./cards/fits.js";

/** @typedef {{ path: string, cards: Child[], input: Input }} Answer */
/** @typedef {(run: Run, source: Source, table: Readings) => Promise<Answer>} Asker */

/** A battery needs this many values. */
const FEWEST = 10;

/** The test that suits a table when none is named. @type {(table: Readings) => string} */
export function usualTest({ columns, n }) {
  const names = columns.map(({ name }) => name.toLowerCase());
  if (names.includes("observed") && names.includes("expected")) return "chi-square";
  return columns.length === 1 && n !== undefined && n < FEWEST ? "kolmogorov-smirnov" : "auto";
}

/** @type {(id: string) => Asker} */
const byBattery =
  (id) =>
  async ({ show }, { query, init }) => {
    const path = url(`/v1/batteries/${id}`, query);
    const result = await followBattery(id, path, init, show);
    return { path, cards: batteryCards(id, result), input: result.input };
  };

/**
 * @template {{ input: Input }} T
 * @param {string} route
 * @param {string[]} fields The keys of the state that the route takes.
 * @param {(reply: T, run: Run) => Child[]} cards
 * @returns {Asker}
 */
const byRoute =
  (route, fields, cards) =>
  async (run, { query, init }) => {
    const path = url(route, { ...Object.fromEntries(fields.map((name) => [name, run.state[name]])), ...query });
    /** @type {T} */
    const reply = await json(path, init);
    return { path, cards: cards(reply, run), input: reply.input };
  };

/** Rates per second would be too small to read. @type {(ask: Asker) => Asker} */
const perHour = (ask) => (run, source, table) =>
  ask(run, { ...source, query: { unit: "hours", ...source.query } }, table);

/** @type {Asker} */
function isItRandom(run, source, table) {
  const id = usualTest(table);
  if (id === "auto") return byBattery(id)(run, source, table);
  /** @type {(result: TestResult) => Child[]} */
  const cards = (result) => [finding(`Test: ${id}`, result, "value", true)];
  return byRoute(`/v1/tests/${id}`, [], cards)(run, source, table);
}

/** @type {Record<string, { label: string, ask: Asker }>} */
export const QUESTIONS = {
  random: { label: "Is it random?", ask: isItRandom },
  fit: { label: "Which law fits?", ask: byRoute("/v1/fits", ["censored", "by"], fitCards) },
  arrivals: { label: "When do they arrive?", ask: perHour(byRoute("/v1/arrivals", ["period", "step"], rateCards)) },
  estimate: { label: "What is the mean?", ask: byRoute("/v1/estimates", ["against"], estimateCards) },
  entropy: { label: "How much entropy?", ask: byRoute("/v1/entropy", [], entropyCards) },
  flaw: { label: "Has this generator a flaw?", ask: byBattery("doubling") },
};

/** @type {(id: string) => Asker} */
export function askerOf(id) {
  if (!Object.hasOwn(QUESTIONS, id)) throw new Problem(`There is no question '${id}'.`);
  return QUESTIONS[id].ask;
}
