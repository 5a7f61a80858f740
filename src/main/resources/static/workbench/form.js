// What a view's form holds, and where its errors go.
import { byId } from "./dom.js";
import { PREFIXES } from "./links.js";

/** @type {(form: HTMLFormElement) => HTMLInputElement[]} */
const controlsOf = (form) => /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("[name]:not([type=file])")]);

/** @type {(form: HTMLFormElement) => State} */
export const read = (form) =>
  Object.fromEntries(
    controlsOf(form).map((each) => [each.name, each.type === "checkbox" && !each.checked ? "" : each.value]),
  );

/** @type {(form: HTMLFormElement, changes: State) => void} */
export function write(form, changes) {
  for (const control of controlsOf(form).filter(({ name }) => name in changes)) control.value = changes[control.name];
}

/** @type {(form: HTMLFormElement) => void} */
export function clearErrors(form) {
  for (const error of form.querySelectorAll(".error")) error.textContent = "";
  for (const control of form.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
}

/**
 * Puts an error beside its field, if it has one, and rewords it with the field's own name.
 * @type {(form: HTMLFormElement, problem: import("./api.js").Problem) => void}
 */
export function blame(form, problem) {
  const controls = /** @type {HTMLElement[]} */ ([...form.querySelectorAll("[data-blames]")]);
  const parameter = problem.parameter?.split(",")[0] ?? "";
  // A fault inside a spec reads "generator: m must be ...".
  const inner = `field-${PREFIXES[parameter]}${problem.message.split(" ")[1]}`;
  const control =
    controls.find((each) => each.id === inner) ??
    controls.find((each) => each.dataset.blames?.split(" ").includes(parameter));
  // The buttons say what each reading would do, so the options need no spelling out.
  if (problem.readings.length) problem.message = problem.message.replace(/ Set \w+=.*$/, "");
  if (!control) return;
  const label = form.querySelector(`label[for="${control.id}"]`)?.textContent ?? parameter;
  if (control.id !== inner)
    problem.message = problem.message.replace(/^[\w,]+:/, parameter === "body" ? "The data:" : `${label}:`);
  control.setAttribute("aria-invalid", "true");
  byId(`${control.id}-error`).textContent = problem.message;
  for (const fold of document.querySelectorAll("details")) fold.open ||= fold.contains(control);
}

/** Enter presses the button below its field, where a browser would press the form's first. @type {(form: HTMLFormElement) => void} */
export function submitOnEnter(form) {
  form.addEventListener("keydown", (event) => {
    const { key, target } = event;
    const isField = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
    if (key !== "Enter" || !isField || target.type === "file") return;
    event.preventDefault();
    const buttons = /** @type {HTMLElement[]} */ ([...form.querySelectorAll("[type=submit]")]);
    form.requestSubmit(buttons.find((each) => target.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING));
  });
}

/** An arrow key changes a list at each press, so a run waits for Enter. @type {(form: HTMLFormElement) => () => boolean} */
export function watchArrows(form) {
  let isBrowsing = false;
  form.addEventListener("pointerdown", () => {
    isBrowsing = false;
  });
  form.addEventListener("keydown", ({ key, target }) => {
    isBrowsing = target instanceof HTMLSelectElement && key.startsWith("Arrow");
  });
  return () => isBrowsing;
}
