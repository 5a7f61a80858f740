// The ways to keep an answer: a page that stands alone, and the command that repeats it.
import { curl, save } from "../api.js";
import { button, card, copyable, h, note } from "../dom.js";

/** Longer pasted text is left out of the command. */
const LONGEST = 300;

/** @type {(text: string) => string} */
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** @type {(path: string, source: Source) => HTMLElement} */
export function report(path, { init: { body } }) {
  const inline = typeof body === "string" && body.length <= LONGEST && !body.startsWith("@");
  const name = body instanceof File ? body.name : "data.txt";
  return card(
    "Keep the answer",
    { size: "wide" },
    copyable(`${curl(path)} --data-binary ${quoted(inline ? body : `@${name}`)}`),
    !inline && !(body instanceof File) && note("Save the pasted text as data.txt first."),
    h(
      "div",
      { class: "row" },
      button("Download the report", async () =>
        save(await page(body instanceof File ? name : "pasted text"), "report.html"),
      ),
    ),
  );
}

/** The cards on screen, with their plots as images. It is built as elements, so users' text stays text. @type {(about: string) => Promise<Blob>} */
async function page(about) {
  const shown = /** @type {HTMLElement} */ (document.querySelector(".results"));
  const copy = /** @type {HTMLElement} */ (shown.cloneNode(true));
  const plots = shown.querySelectorAll("canvas");
  copy.querySelectorAll("canvas").forEach((blank, i) => {
    const size = String(plots[i].clientWidth);
    blank.replaceWith(h("img", { src: plots[i].toDataURL(), alt: blank.ariaLabel ?? "", width: size }));
  });
  for (const control of copy.querySelectorAll("td button")) control.replaceWith(control.textContent ?? "");
  for (const control of copy.querySelectorAll("button, .field, .questions, a")) control.remove();
  const rules = [...document.styleSheets[0].cssRules].map(({ cssText }) => cssText).join("\n");
  const title = `Wellspring's report on ${about}`;
  const head = h(
    "head",
    {},
    h("meta", { charset: "utf-8" }),
    h("meta", { name: "viewport", content: "width=device-width" }),
    h("title", {}, title),
    h("style", {}, rules),
  );
  const body = h("body", {}, h("main", { class: "report" }, h("h1", {}, title), copy));
  return new Blob(["<!doctype html>", h("html", { lang: "en" }, head, body).outerHTML], { type: "text/html" });
}
