// Someone with a file and a question gets the right answer, on a desktop and on a phone.
import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { api, card, drawn, field, figure, preset, press, settled, shoot, test, visit } from "./page";

const CALLS = "../../../docs/examples/calls.csv";

async function give(page: Page, name: string, content: string | Buffer): Promise<void> {
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

for (const [device, viewport] of Object.entries({
  desktop: { width: 1280, height: 800 },
  phone: { width: 375, height: 740 },
})) {
  test.describe(device, () => {
    test.use({ viewport });

    test("a log is previewed, and each question of it is answered", async ({ page, request, refusals }) => {
      const log = await readFile(CALLS, "utf8");
      await page.goto("/");
      await expect(field(page, "Or paste text")).toBeInViewport();
      await shoot(page, `${device}-welcome`);
      await give(page, "calls.csv", log);
      const table = card(page, "The table: 1,261 rows");
      await expect(table.getByRole("row").nth(1)).toContainText("timestamp, 174 missing");
      await page.getByLabel("Read the column").selectOption("arrived");
      await page.getByLabel("Keep the rows where").selectOption("kind:billing");
      await press(page, "When do they arrive?");
      const { rates } = await api(request, "arrivals?unit=hours&column=arrived&where=kind:billing", log);
      expect((await drawn(card(page, "Rates over the day"))).counts).toEqual(rates);
      await expect(card(page, "Arrival rates")).toBeInViewport();
      await shoot(page, `${device}-arrivals`);

      refusals.push(400);
      await give(page, "people.csv", "height,weight\n171.5,70\n180.2,\n165.1,61\n175.9,82\n");
      await press(page, "What is the mean?");
      await expect(field(page, "Only rows where")).toHaveValue("");
      await expect(card(page, "Which is meant?").getByRole("alert")).toContainText(/^Column: is needed/);
      await page.getByRole("button", { name: /^Read 'weight'/ }).click();
      await expect(figure(card(page, "The mean"), "Mean")).toHaveText(/^71(\.0*)?$/);
      await shoot(page, `${device}-mean`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
    });

    test("a stuck bit is named and shown", async ({ page, request }) => {
      const bytes = await (await request.get("/v1/bytes?seed=1&count=8000")).body();
      await visit(page, "data?ask=random");
      await give(page, "dump.bin", Buffer.from(bytes.map((byte, i) => (i % 4 ? byte : byte & ~4))));
      await expect(card(page, "Battery: auto").locator(".title .bad")).toHaveText("rejected");
      const { counts } = await drawn(card(page, "Ones in each bit"));
      expect(counts.map((count, bit) => (count ? -1 : bit)).filter((bit) => bit >= 0)).toEqual([2]);
      await shoot(page, `${device}-stuck`);
    });

    test("dice get a law of whole numbers, with its plot on screen", async ({ page }) => {
      await visit(page, `fit?data=${"1 4 6 2 3 5 5 1 2 6 4 3 3 6 1 2 5 4 2 1 6 3 4 5 ".repeat(2)}`);
      await expect(card(page, "Fits to 48 values").locator("code")).toHaveText("integer(min=1,max=6)");
      expect((await drawn(card(page, "Histogram"))).counts).toEqual(Array(6).fill(1 / 6));
      if (device === "desktop") await expect(card(page, "Q-Q plot").getByRole("img")).toBeInViewport({ ratio: 0.9 });
      expect(
        await card(page, "Laws, best first")
          .locator(".scroll")
          .evaluate((box) => box.scrollWidth - box.clientWidth),
      ).toBe(0);
      await shoot(page, `${device}-dice`);
    });

    test("the pictures of the examples are on screen", async ({ page }) => {
      await visit(page, "generate");
      await preset(page, "RANDU's 15 planes");
      await expect(card(page, "Triples").getByRole("img")).toBeInViewport({ ratio: 0.9 });
      await preset(page, "Box-Muller's spiral");
      await expect(card(page, "Lag plot")).toContainText("two at a time");
      await expect(card(page, "Lag plot").getByRole("img")).toBeInViewport({ ratio: 0.9 });
      expect((await drawn(card(page, "Lag plot"))).dots()).toHaveLength(2048);
      await shoot(page, `${device}-spiral`);
    });
  });
}

test("a shuffle shows each item by its position", async ({ page, request }) => {
  const { values } = await api(request, "uniforms?seed=1&count=3000");
  const decks = Array.from({ length: 500 }, () => {
    const deck = [1, 2, 3, 4, 5, 6];
    for (let i = 5; i > 0; i--) {
      const j = Math.floor(values.pop() * i);
      [deck[i], deck[j]] = [deck[j], deck[i]];
    }
    return deck.join(" ");
  });
  await visit(page, "data?ask=random");
  await give(page, "decks.txt", decks.join("\n"));
  await expect(card(page, "Battery: auto")).toContainText("Sattolo");
  const { marks } = await drawn(card(page, "Each item by its position"));
  expect(marks.flatMap((mark, i) => (mark.colour === "accent" && mark.opacity === 1 ? [i] : []))).toEqual([
    0, 7, 14, 21, 28, 35,
  ]);
  await shoot(page, "shuffle");
});

test("entropy and the doubling battery take raw bytes", async ({ page, request }) => {
  const bytes = await (await request.get("/v1/bytes?generator=mt19937&seed=1&count=600000")).body();
  await visit(page, "data?ask=flaw");
  await give(page, "words.bin", bytes);
  await expect(card(page, "Battery: doubling")).toContainText("degree 19937");
  expect((await drawn(card(page, "The looks"))).dots().map(([x]) => x)).toEqual([
    10, 11, 12, 13, 14, 15, 16, 17, 18, 19,
  ]);
  await shoot(page, "doubling");
  await press(page, "How much entropy?");
  const noise = Buffer.from(bytes.subarray(0, 20_000).map((byte) => byte & 7));
  await give(page, "noise.bin", noise);
  await expect(figure(card(page, "Min-entropy"), "Bits per sample")).toContainText("of 3");
  expect(Math.min(...(await drawn(card(page, "What each estimator allows"))).counts)).toBe(
    (await api(request, "entropy", noise)).minEntropy,
  );
  await shoot(page, "entropy");
});

test("an option that one question needed is not sent to the next", async ({ page, refusals }) => {
  refusals.push(400);
  await page.goto(
    `/#/data?ask=entropy&data=${Array.from({ length: 60 }, (_, i) => 2000 + ((i * i) % 37)).join("%0A")}`,
  );
  await page.getByRole("button", { name: /lowest 4 bits/ }).click();
  await expect(figure(card(page, "Min-entropy"), "Bits per sample")).toContainText("of 4");
  await press(page, "What is the mean?");
  await expect(figure(card(page, "The mean"), "n")).toHaveText("60");
});

test("with no test named, counts and five numbers get the test that suits them", async ({ page }) => {
  for (const view of ["data?ask=random", "test?source=data"]) {
    await visit(page, `${view}&data=observed,expected%0A315,312.75%0A108,104.25%0A101,104.25%0A32,34.75`);
    await expect(figure(card(page, "Test: chi-square"), "Statistic")).toHaveText("0.47002");
    await visit(page, `${view}&data=0.44 0.81 0.14 0.05 0.93`);
    await expect(figure(card(page, "Test: kolmogorov-smirnov"), "Statistic")).toHaveText("0.26");
  }
  await visit(page, "test?source=data&test=chi-square&column=seen&expected=law&data=seen,law%0A30,25%0A70,75");
  await expect(figure(card(page, "Test: chi-square"), "Statistic")).toHaveText("1.3333");
});

test("blank cells mark their own field, and a button skips them", async ({ page, refusals }) => {
  refusals.push(400);
  await page.goto("/#/test?source=data&test=mean&data=id,u%0A1,0.5%0A2,%0A3,0.4%0A4,0.3");
  await expect(field(page, "Blank cells")).toHaveAccessibleDescription(/^Blank cells: /);
  await page.getByRole("button", { name: /^Leave out/ }).click();
  await expect(figure(card(page, "Test: mean"), "n")).toHaveText("3");
});

test("the report stands alone, and a file's name and cells stay text in it", async ({ page, context }) => {
  const hostile = "<img src=x onerror=alert(1)>";
  await visit(page, "data?ask=estimate");
  await give(page, `it's ${hostile}.csv`, `${hostile},label\n1.5,<b>a</b>\n0.5,</style>\n2.5,c\n`);
  await expect(card(page, "Keep the answer").locator("code")).toContainText(`--data-binary '@it'\\''s ${hostile}.csv'`);
  await drawn(card(page, "The 95% interval"));
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the report")]);
  const report = await context.newPage();
  await report.setContent(await readFile(await download.path(), "utf8"));
  await expect(report.getByRole("heading", { level: 1 })).toContainText(hostile);
  await expect(report.getByRole("columnheader").first()).toHaveText(hostile);
  await expect(report.locator("b, script, link, img:not([src^='data:image/png'])")).toHaveCount(0);
  await expect(report.getByRole("img")).toHaveCount(1);
  await report.screenshot({ path: "../../../target/screenshots/report.png", fullPage: true });
});

test("two samples are compared, and uniforms are inverted", async ({ page }) => {
  await visit(page, "compare");
  await preset(page, "Two machines");
  await expect(figure(card(page, "The two samples"), "Greatest gap, D")).toHaveText("0.75");
  expect((await drawn(card(page, "Their distribution functions"))).marks).toHaveLength(2);
  await shoot(page, "compare");
  await visit(page, "invert");
  await expect(card(page, "From u to x").getByRole("row").nth(1).getByRole("cell")).toHaveText([
    "1",
    "0.44",
    "1.15964",
  ]);
  await shoot(page, "invert");
});

test("a few points never give an interval past the integrand's values", async ({ page }) => {
  await visit(page, "integrate?count=20");
  const [, high] = (await figure(card(page, "Estimate"), "95% interval").innerText()).split(" to ");
  expect(Number(high)).toBeLessThanOrEqual(4);
  await visit(page, "integrate?count=100");
  expect((await drawn(card(page, "Convergence"))).xTicks.length).toBeGreaterThan(1);
});

test("the keyboard skips to the content, and arrows start no work", async ({ page }) => {
  await visit(page, "test");
  await expect(card(page, "Battery: basic")).toContainText("Holm's adjustment multiplies");
  for (const key of ["Tab", "Enter", "Tab", "Tab"]) await page.keyboard.press(key);
  await expect(field(page, "Numbers from")).toBeFocused();
  const requests: string[] = [];
  page.on("request", (sent) => sent.url().includes("/v1/") && requests.push(sent.url()));
  await page.locator("#tab-test").press("ArrowRight");
  await expect(page.locator("#tab-fit")).toBeFocused();
  await field(page, "Run").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp"]) await page.keyboard.press(key);
  await expect(page.locator(".results.stale")).toBeVisible();
  expect(requests).toEqual([]);
  await page.keyboard.press("Enter");
  await settled(page);
  expect(requests[0]).toContain("/v1/batteries/basic");
});

test("a stopped service is said to be so", async ({ page }) => {
  await visit(page, "generate");
  await page.evaluate(() => {
    window.fetch = () => Promise.reject(new TypeError("Failed to fetch"));
  });
  await press(page, "Generate");
  await expect(card(page, "That did not work")).toContainText("does not answer");
});
