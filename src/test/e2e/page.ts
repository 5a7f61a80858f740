import { type APIRequestContext, test as base, expect, type Locator, type Page } from "@playwright/test";

/** Fails on any console error or dialog. A test that provokes a refusal lists its status in `refusals`. */
export const test = base.extend<{ refusals: number[] }>({
  refusals: [
    async ({ page }, use) => {
      const refusals: number[] = [];
      const errors: string[] = [];
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("dialog", (dialog) => (dialog.type() === "confirm" ? dialog.accept() : errors.push(dialog.message())));
      await use(refusals);
      expect(errors.filter((error) => !refusals.some((status) => error.includes(`status of ${status}`)))).toEqual([]);
    },
    { auto: true },
  ],
});

export const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true }).and(page.locator("[name]"));
export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
export const preset = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();

export async function settled(page: Page): Promise<void> {
  await expect(page.locator(".results")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator(".error:not(:empty)")).toHaveCount(0);
}

export async function shoot(page: Page, name: string): Promise<void> {
  await settled(page);
  await page.screenshot({ path: `../../../target/screenshots/${name}.png`, fullPage: true, animations: "disabled" });
}

export async function visit(page: Page, link: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(`/#/${link}`);
  await settled(page);
}

export async function api(request: APIRequestContext, path: string, data?: string | object) {
  const reply = await (data ? request.post(`/v1/${path}`, { data }) : request.get(`/v1/${path}`));
  expect(reply.ok(), await reply.text()).toBe(true);
  return reply.json();
}

/** What a card's plot last painted: its frame in pixels, its ticks, and its marks in the data's units. */
export async function drawn(within: Locator) {
  const canvas = within.locator("canvas").first();
  await expect.poll(() => canvas.evaluate((element) => "drawn" in element)).toBe(true);
  const all = await canvas.evaluate((element) => element.drawn);
  const marks = (kind: string, colour: string) =>
    all.marks.filter((mark) => mark.kind === kind && mark.colour === colour);
  return {
    ...all,
    bars: marks("bar", "accent").map(({ points: [[from], [to, count]] }) => ({ from, to, count })),
    counts: marks("bar", "accent").map(({ points }) => points[1][1]),
    expected: marks("line", "contrast").map(({ points }) => points[0][1]),
    dots: (colour = "accent") => marks("dots", colour).flatMap(({ points }) => points),
    /** Whether the canvas has paint just above a point. */
    painted: (x: number, y: number) =>
      canvas.evaluate(
        (element, [across, up]) => element.getContext("2d").getImageData(across, up - 2, 1, 1).data[3] > 100,
        [
          all.left + ((x - all.x[0]) / (all.x[1] - all.x[0])) * (all.right - all.left),
          all.bottom - ((y - all.y[0]) / (all.y[1] - all.y[0])) * (all.bottom - all.top),
        ],
      ),
  };
}

/** The text of the figure with this name. */
export const figure = (within: Locator, name: string) =>
  within
    .locator("dl > div")
    .filter({ has: within.page().getByText(name, { exact: true }) })
    .locator("dd");
