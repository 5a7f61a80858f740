// The table as the service read it, with pickers for its column and its rows.
import { card, h, note, table, warnings } from "../dom.js";
import { grouped } from "../numbers.js";
import { ofTheTable } from "../upload.js";
import { offers } from "./failure.js";

/** @type {(reply: Readings, run: Run) => Child} */
export function preview(reply, run) {
  const { columns, rows = 0, readings = [] } = reply;
  if (!columns.length)
    return (
      !run.state.ask &&
      card("Binary data", { size: "wide" }, note("These bytes are no table. They can be asked about as they are."))
    );
  const firstRows = (columns[0]?.examples ?? []).map((_, i) => columns.map(({ examples }) => examples[i]));
  const kinds = columns.map(({ kind, missing }) => note(kind + (missing ? `, ${grouped(missing)} missing` : "")));
  const groups = columns.flatMap(({ name, groups = [] }) =>
    groups.map((cell) => [`${name}:${cell}`, `${name} is ${cell}`]),
  );
  return card(
    `The table: ${grouped(rows)} ${rows === 1 ? "row" : "rows"}`,
    { size: "wide" },
    columns.length > 1 &&
      h(
        "div",
        { class: "row" },
        picker(run, "column", "Read the column", [["", "whichever fits"], ...columns.map(({ name }) => [name, name])]),
        groups.length > 0 && picker(run, "where", "Keep the rows where", [["", "any"], ...groups]),
      ),
    table(
      columns.map(({ name }) => name),
      [kinds, ...firstRows],
    ),
    reply.n !== undefined && note(reply.conclusion?.replace("Other routes would take", "The answers are about")),
    !run.state.ask && readings.length > 0 && offers(readings, run),
    ...warnings(reply.warnings),
  );
}

/** @type {(run: Run, name: string, label: string, choices: string[][]) => HTMLElement} */
function picker({ state, rerun }, name, label, choices) {
  const chosen = state[name] ?? "";
  const offered = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, chosen]];
  const control = h(
    "select",
    { id: `pick-${name}` },
    ...offered.map(([value, text]) => h("option", { value, selected: value === chosen }, text)),
  );
  control.addEventListener("change", () =>
    rerun({ [name]: control.value, ...(name === "column" && { extra: ofTheTable(state) }) }),
  );
  return h("div", { class: "field" }, h("label", { for: control.id }, label), control);
}
