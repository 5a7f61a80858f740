// The user's own data: its fields, the request that carries it, and how the service read it.
import { card, figures, h, note } from "./dom.js";
import { choices, field, group, lines, more, select, text } from "./fields.js";

const OPTIONS = ["column", "sheet", "delimiter", "decimal", "header", "skip", "encoding", "resolution", "rounding"];
const ENCODINGS = "bytes bits u8 u16 u32 u64 f32 f64 hex base64 bit-per-byte".split(" ");

/** The file that was chosen or dropped. It cannot go in the URL. @type {File | undefined} */
let file;

/** @type {(state: State) => HTMLElement} */
export function dataFields(state) {
  const picker = h("input", { type: "file" });
  const pasted = lines(state, "data", "Or paste numbers", { placeholder: "0.44 0.81 0.14 0.05 0.93", blames: "body" });
  if (file && !state.data) {
    const chosen = new DataTransfer();
    chosen.items.add(file);
    picker.files = chosen.files;
  }
  const guess = { placeholder: "guess" };
  const fields = group(
    "Your data",
    field("file", "Drop or choose a file: text, CSV, xlsx, JSON, npy or an archive", picker, {
      wide: true,
      blames: "",
    }),
    pasted,
    text(state, "column", "Column", { placeholder: "if several" }),
    text(state, "sheet", "Sheet", { placeholder: "if several" }),
    more(
      text(state, "delimiter", "Delimiter", guess),
      text(state, "decimal", "Decimal mark", guess),
      select(state, "header", "Header", [["", "guess"], ...choices("true", "false")], {}),
      text(state, "skip", "Lines to skip"),
      text(state, "resolution", "Resolution", guess),
      text(state, "rounding", "Rounding", guess),
      select(state, "encoding", "Binary form", [["", "guess"], ...choices(...ENCODINGS)], {}),
      text(state, "member", "File in the archive", { blames: "file" }),
    ),
  );
  const area = /** @type {HTMLTextAreaElement} */ (pasted.querySelector("textarea"));
  picker.addEventListener("change", () => {
    file = picker.files?.[0];
    area.value = "";
  });
  area.addEventListener("input", () => {
    file = undefined;
    picker.value = "";
  });
  fields.addEventListener("dragover", (event) => event.preventDefault());
  fields.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    picker.files = event.dataTransfer.files;
    picker.dispatchEvent(new Event("change", { bubbles: true }));
  });
  return fields;
}

/** @type {(run: Run) => { query: Query, init: RequestInit } | undefined} */
export function upload({ state, signal }) {
  const body = state.data || file;
  const query = { ...Object.fromEntries(OPTIONS.map((name) => [name, state[name]])), file: state.member };
  return body ? { query, init: { method: "POST", body, signal } } : undefined;
}

/** @type {() => HTMLElement} */
export const noData = () =>
  card("No data yet", { size: "wide" }, note("Drop a file on the settings, or paste some numbers there."));

/** A field's name in words: degreesOfFreedom is "degrees of freedom". @type {(name: string) => string} */
export const inWords = (name) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** @type {(input: Input) => HTMLElement} */
export const reading = (input) =>
  card(
    "How the data were read",
    { size: "wide" },
    figures(Object.fromEntries(Object.entries(input).map(([name, value]) => [inWords(name), String(value)])), "small"),
  );
