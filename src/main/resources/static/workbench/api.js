// Calls the service, and asks for an API key when it wants one.
import { byId } from "./dom.js";

const KEY = "wellspring-key";

/** The path under which the service is reached: empty, unless it has a context path or is behind a proxy. */
const PREFIX = new URL("..", import.meta.url).pathname.slice(0, -1);

/** A link in a reply, as a path that the functions here take. @type {(link: string) => string} */
export const withoutPrefix = (link) => link.slice(link.lastIndexOf("/v1/", link.indexOf("?")));

/** Problem details, from the service or from a view's own checks. */
export class Problem extends Error {
  /** @param {string} detail @param {string} [parameter] @param {Offer[]} [readings] */
  constructor(detail, parameter, readings = []) {
    super(detail);
    this.readings = readings;
    this.parameter = parameter;
  }
}

/** For `catch`, where a refusal should leave the rest of a view standing. @type {(failure: unknown) => Problem} */
export function refusal(failure) {
  if (failure instanceof Problem) return failure;
  throw failure;
}

/** @type {() => boolean} */
export const hasKey = () => sessionStorage.getItem(KEY) !== null;

/** Empty values are left out. @type {(path: string, query: Record<string, string | number | undefined>) => string} */
export function url(path, query) {
  /** @type {(value: string) => string} */
  const encode = (value) =>
    encodeURIComponent(value)
      .replace(/%(2C|3A|3D)/g, decodeURIComponent)
      .replace(/'/g, "%27");
  const pairs = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  return path + (pairs.length ? "?" : "") + pairs.map(([name, value]) => `${name}=${encode(String(value))}`).join("&");
}

/** @type {Promise<void> | undefined} */
let asking;

/** Requests that are refused together share one dialog. @type {() => Promise<void>} */
function askForKey() {
  asking ??= new Promise((resolve, reject) => {
    const dialog = /** @type {HTMLDialogElement} */ (byId("key-dialog"));
    const input = /** @type {HTMLInputElement} */ (byId("key"));
    byId("key-error").textContent = hasKey() ? "That key was not accepted." : "";
    input.value = "";
    dialog.onclose = () => {
      asking = undefined;
      if (!input.value) return reject(new Problem("An API key is needed. Reload the page to give one."));
      sessionStorage.setItem(KEY, input.value.replace(/[^ -~]/g, "").trim());
      resolve();
    };
    dialog.showModal();
  });
  return asking;
}

/** A browser says no more than "Failed to fetch", also of a file that has changed on disk. @type {(failure: unknown) => never} */
function unreachable(failure) {
  if (!(failure instanceof TypeError)) throw failure;
  throw new Problem(
    `The service at ${location.host} does not answer. Check that it is running, and try again. If a file has changed since you chose it, choose it again.`,
  );
}

/** @type {(path: string, init?: RequestInit) => Promise<Response>} */
export async function request(path, init = {}) {
  const headers = new Headers(init.headers);
  const key = sessionStorage.getItem(KEY);
  if (key) headers.set("X-API-Key", key);
  const response = await fetch(PREFIX + path, { ...init, headers }).catch(unreachable);
  if (response.status === 401) {
    if (key === sessionStorage.getItem(KEY)) await askForKey();
    return request(path, init);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({ detail: `The service answered ${response.status}.` }));
    throw new Problem(problem.detail, problem.parameter, problem.readings);
  }
  return response;
}

/** @type {<T>(path: string, init?: RequestInit) => Promise<T>} */
export const json = async (path, init) => (await request(path, init)).json();

/**
 * Server-sent events, read by fetch, since EventSource can send neither a key nor a body.
 * @param {string} path
 * @param {RequestInit} init
 * @returns {AsyncGenerator<{ name: string, data: unknown }>}
 */
export async function* events(path, init) {
  const response = await request(path, { ...init, cache: "no-store", headers: { Accept: "text/event-stream" } });
  const reader = /** @type {ReadableStream<BufferSource>} */ (response.body)
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let pending = "";
  for (let part = await reader.read(); !part.done; part = await reader.read().catch(unreachable)) {
    const blocks = (pending + part.value).split("\n\n");
    pending = blocks.pop() ?? "";
    for (const block of blocks) {
      const [name, data] = block.split("\n").map((line) => line.slice(line.indexOf(" ") + 1));
      if (name === "error") throw new Problem(JSON.parse(data).detail);
      yield { name, data: JSON.parse(data) };
      if (name === "done") return;
    }
  }
  throw new Problem("The connection ended before the result came.");
}

/** Without a key the browser streams the file to disk itself. @type {(path: string, name: string) => Promise<void>} */
export async function download(path, name) {
  save(hasKey() ? await (await request(path)).blob() : PREFIX + path, name);
}

/** @type {(content: Blob | string, name: string) => void} */
export function save(content, name) {
  const link = document.createElement("a");
  link.href = content instanceof Blob ? URL.createObjectURL(content) : content;
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @type {(path: string) => string} */
export const curl = (path) =>
  `curl ${hasKey() ? '-H "X-API-Key: $WELLSPRING_KEY" ' : ""}'${location.origin}${PREFIX}${path}'`;

/** @type {() => Promise<Catalogue>} */
export async function loadCatalogue() {
  const lists = ["generators", "distributions", "tests", "batteries", "compat"];
  return Object.assign({}, ...(await Promise.all(lists.map((list) => json(`/v1/${list}`)))));
}
