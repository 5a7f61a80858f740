// The user's own data: its fields, the request that carries it, and how the service read it.
import { card, figures, h, note } from "./dom.js";
import { choices, field, group, lines, more, select, text } from "./fields.js";
import { write } from "./form.js";

/** The options of reading that have fields. `member` stands for the service's `file`. */
const OPTIONS = "column where until unit missing sheet delimiter decimal header skip encoding member".split(" ");

/** These are about the values and not the table, so /v1/readings does not take them. */
const OF_VALUES = "resolution rounding distribution fit shape lowBits bitsPerValue counts against".split(" ");

/** The fields that speak of one file, and so are cleared when another comes. */
const OF_ONE_FILE = [...OPTIONS, "resolution", "rounding", "extra", "by", "censored", "against", "expected"];
const ENCODINGS = "bytes bits u8 u16 u32 u64 f32 f64 hex base64 bit-per-byte".split(" ");

/** The file that was chosen or dropped. It cannot go in the URL. @type {File | undefined} */
let file;

/** @type {(state: State) => HTMLElement} */
export function dataFields(state) {
  const picker = h("input", { type: "file" });
  const pasted = lines(state, "data", "Or paste text", { placeholder: "0.44 0.81 0.14 0.05 0.93", blames: "body" });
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
      blames: file ? "body" : "",
    }),
    pasted,
    text(state, "column", "Column", { placeholder: "if several" }),
    text(state, "where", "Only rows where", { placeholder: "desk:front" }),
    more(
      text(state, "until", "Until the column", { placeholder: "for a duration" }),
      select(state, "unit", "Unit of time", [["", "default"], ...choices("seconds", "minutes", "hours", "days")], {}),
      select(state, "missing", "Blank cells", [["", "default"], ...choices("skip", "refuse")], {}),
      text(state, "sheet", "Sheet", { placeholder: "if several" }),
      text(state, "delimiter", "Delimiter", guess),
      text(state, "decimal", "Decimal mark", guess),
      select(state, "header", "Header", [["", "guess"], ...choices("true", "false")], {}),
      text(state, "skip", "Lines to skip"),
      text(state, "resolution", "Resolution", guess),
      text(state, "rounding", "Rounding", guess),
      select(state, "encoding", "Binary form", [["", "guess"], ...choices(...ENCODINGS)], {}),
      text(state, "member", "File in the archive", { blames: "file" }),
      text(state, "extra", "Other options", { wide: true, placeholder: "dateOrder=dmy&unreadable=skip" }),
    ),
  );
  const area = /** @type {HTMLTextAreaElement} */ (pasted.querySelector("textarea"));
  /** @type {(chosen: File | undefined) => void} */
  function replaceData(chosen) {
    file = chosen;
    picker.dataset.blames = file ? "body" : "";
    if (picker.form) write(picker.form, Object.fromEntries(OF_ONE_FILE.map((name) => [name, ""])));
  }
  picker.addEventListener("change", () => {
    replaceData(picker.files?.[0]);
    area.value = "";
  });
  area.addEventListener("beforeinput", () => {
    if (file || (area.value && area.selectionEnd - area.selectionStart === area.value.length)) replaceData(undefined);
    picker.value = "";
  });
  return fields;
}

/** A file may be dropped anywhere on a view that takes one. */
export function takeDroppedFiles() {
  /** @type {() => HTMLInputElement | null} */
  const picker = () => document.querySelector("input[type=file]");
  addEventListener("dragover", (event) => picker() && event.preventDefault());
  addEventListener("drop", (event) => {
    const input = picker();
    if (!input || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    input.files = event.dataTransfer.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
}

/** @type {(state: State) => boolean} */
export const hasData = (state) => Boolean(state.data || file);

/** @type {(run: Run) => Source | undefined} */
export function upload({ state, signal }) {
  const body = state.data || file;
  const given = [
    ...[...OPTIONS, "resolution", "rounding"].map((name) => [name === "member" ? "file" : name, state[name]]),
    ...new URLSearchParams(state.extra),
  ].filter(([, value]) => value);
  const reading = Object.fromEntries(given.filter(([name]) => !OF_VALUES.includes(name)));
  return body ? { query: Object.fromEntries(given), reading, init: { method: "POST", body, signal } } : undefined;
}

/** The other options that hold for any question and any column. @type {(state: State) => string} */
export const ofTheTable = (state) =>
  new URLSearchParams(
    [...new URLSearchParams(state.extra)].filter(([name]) => !OF_VALUES.includes(name) && name !== "differences"),
  ).toString();

/** The changes to the state that take up one of a refusal's readings. @type {(state: State, query: string) => State} */
export function withReading(state, query) {
  const extra = new URLSearchParams(state.extra);
  /** @type {State} */
  const changes = {};
  for (const [option, value] of new URLSearchParams(query)) {
    const name = option === "file" ? "member" : option;
    if (OPTIONS.includes(name)) changes[name] = value;
    else extra.set(name, value);
  }
  return { ...changes, extra: extra.toString() };
}

/** @type {() => HTMLElement} */
export const noData = () =>
  card("No data yet", { size: "wide" }, note("Drop a file on this page, or paste some numbers into the settings."));

/** A field's name in words: degreesOfFreedom is "degrees of freedom". @type {(name: string) => string} */
export const inWords = (name) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** @type {(input: Input) => HTMLElement} */
export const reading = (input) =>
  card(
    "How the data were read",
    { size: "wide" },
    figures(Object.fromEntries(Object.entries(input).map(([name, value]) => [inWords(name), String(value)])), "small"),
  );
