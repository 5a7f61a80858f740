// A refusal, with a button for each way of reading the data that would be accepted.
import { Problem } from "../api.js";
import { button, card, h } from "../dom.js";
import { withReading } from "../upload.js";

/** The routes that a refusal may name, and the questions that stand for them. @type {[RegExp, string][]} */
const QUESTIONS = [
  [/use (the battery )?auto/g, "Is it random?"],
  [/use \/v1\/fits/g, "Which law fits?"],
  [/use \/v1\/entropy/g, "How much entropy?"],
];

/** @type {(message: string) => string} */
const inPageWords = (message) =>
  QUESTIONS.reduce((text, [route, question]) => text.replace(route, `ask “${question}”`), message);

/** @type {(readings: Offer[], run: Pick<Run, "state" | "rerun">) => HTMLElement} */
export const offers = (readings, { state, rerun }) =>
  h(
    "div",
    { class: "offers" },
    ...readings.map(({ query, description }) => button(description, () => rerun(withReading(state, query)))),
  );

/** @type {(failure: unknown, run?: Pick<Run, "state" | "rerun">) => HTMLElement} */
export function failed(failure, run) {
  const message = inPageWords(failure instanceof Error ? failure.message : String(failure));
  if (!(failure instanceof Problem && failure.readings.length && run))
    return card("That did not work", { size: "wide" }, h("p", { class: "error", role: "alert" }, message));
  return card("Which is meant?", { size: "wide" }, h("p", { role: "alert" }, message), offers(failure.readings, run));
}
