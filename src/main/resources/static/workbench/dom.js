// Builds elements. Text always goes in as text, so nothing that a user names can become markup.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | boolean | undefined>} attributes
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function h(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

/** @type {(children: Child[]) => (Node | string)[]} */
export const present = (children) => children.flatMap((child) => (child ? [child] : []));

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(text: Child) => HTMLElement} */
export const note = (text) => h("p", { class: "note" }, text);

/** @type {(text: string, tone?: string) => HTMLElement} */
export const badge = (text, tone = "") => h("span", { class: `badge ${tone}` }, text);

/** @type {(title: string, options: { size?: string, badge?: Child }, ...children: Child[]) => HTMLElement} */
export const card = (title, options, ...children) =>
  h(
    "section",
    { class: `card ${options.size ?? ""}`, "aria-label": title },
    h("div", { class: "row title" }, h("h2", {}, title), options.badge),
    ...children,
  );

/** @type {(values: Record<string, string | undefined>, style?: string) => HTMLElement} */
export const figures = (values, style = "") =>
  h(
    "dl",
    { class: `figures ${style}` },
    ...Object.entries(values).map(([name, value]) => value && h("div", {}, h("dt", {}, name), h("dd", {}, value))),
  );

/** @type {(headings: string[], rows: Child[][]) => HTMLElement} */
export const table = (headings, rows) =>
  h(
    "div",
    { class: "scroll", tabindex: "0" },
    h(
      "table",
      {},
      h("thead", {}, h("tr", {}, ...headings.map((heading) => h("th", { scope: "col" }, heading)))),
      h("tbody", {}, ...rows.map((row) => h("tr", {}, ...row.map((cell) => h("td", {}, cell))))),
    ),
  );

/** @type {(label: string, action: (button: HTMLButtonElement) => unknown) => HTMLButtonElement} */
export function button(label, action) {
  const element = h("button", { type: "button" }, label);
  element.addEventListener("click", () => action(element));
  return element;
}

/** A line of code with a button that copies it. @type {(text: string) => HTMLElement} */
export function copyable(text) {
  const code = h("code", { class: "block" }, text);
  const copy = button("Copy", async () => {
    try {
      await navigator.clipboard.writeText(text);
      copy.textContent = "Copied";
    } catch {
      // The clipboard is closed to pages that are not on HTTPS or localhost.
      getSelection()?.selectAllChildren(code);
      copy.textContent = "Selected";
    }
  });
  return h("div", { class: "row" }, code, copy);
}

/** @type {(texts: string[] | undefined) => HTMLElement[]} */
export const warnings = (texts = []) => texts.map((text) => h("p", { class: "warning warn" }, text));

/** @type {(summary: string, open: boolean, ...children: Child[]) => HTMLDetailsElement} */
export const folded = (summary, open, ...children) => h("details", { open }, h("summary", {}, summary), ...children);

/** A link to a view. @type {(label: string, view: string, state: State) => HTMLElement} */
export const linkTo = (label, view, state) => h("a", { href: `#/${view}?${new URLSearchParams(state)}` }, label);
