import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { card, field, preset, press, settled, shoot, test } from "./page";

test("generate shows values, and its curl line and downloads give the same", async ({ page, request }) => {
  const response = await page.goto("/#/generate");
  expect(response?.headers()["content-security-policy"]).toContain("default-src 'self'");
  await field(page, "Distribution").selectOption("gamma");
  await field(page, "shape").fill("3");
  await field(page, "Substream").fill("it's café");
  await press(page, "Generate");
  await expect(card(page, "The values")).toContainText("(true 3)");
  await shoot(page, "generate");
  const line = await card(page, "Take them away").locator("code").innerText();
  const { values } = await (await request.get(line.split("'")[1])).json();
  await expect(card(page, "The values")).toContainText(String(values[0]));
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "csv")]);
  expect((await readFile(await download.path(), "utf8")).trim().split("\n").slice(1).map(Number)).toEqual(values);

  await page.reload();
  await expect(field(page, "shape")).toHaveValue("3");
  await expect(card(page, "The values")).toContainText(String(values[0]));
});

test("every distribution and seeded generator can be chosen", async ({ page }) => {
  await page.goto("/#/generate?count=300");
  await settled(page);
  for (const label of ["Distribution", "Generator"]) {
    for (const option of await field(page, label).locator("option").allTextContents()) {
      if (["table", "device", "random-org"].includes(option)) continue;
      await field(page, label).selectOption(option);
      await settled(page);
      await expect(card(page, "Take them away")).toContainText(option);
    }
    await field(page, label).selectOption({ index: 0 });
  }
});

test("one click shows RANDU's planes, and the cube turns by keyboard", async ({ page }) => {
  await page.goto("/#/generate");
  await preset(page, "RANDU's 15 planes");
  await expect(card(page, "Triples")).toContainText("15 parallel planes");
  await shoot(page, "randu");
  const cube = card(page, "Triples").getByRole("img");
  const before = await cube.screenshot();
  await cube.press("ArrowLeft");
  await expect(page).toHaveURL(/yaw=/);
  expect((await cube.screenshot()).equals(before)).toBe(false);
});

test("errors appear beside their field", async ({ page, refusals }) => {
  refusals.push(400);
  await page.goto("/#/generate?d.sd=-1");
  await expect(field(page, "sd")).toHaveAccessibleDescription(/sd: must be/);
  await page.goto("/#/analyse?g.m=1");
  await expect(field(page, "m")).toHaveAccessibleDescription(/m must be from 2/);
  await page.goto("/#/integrate?integrand=x*");
  await expect(field(page, "Integrand")).toHaveAccessibleDescription(/^Integrand: .*position 3/);
});

test("pasted and dropped data are judged in words", async ({ page, refusals }) => {
  await page.goto("/#/test");
  await preset(page, "Five numbers by hand");
  await expect(card(page, "Test: kolmogorov-smirnov")).toContainText(
    "no evidence of non-uniformity at the 0.05 level (p = 0.812)",
  );
  await shoot(page, "test-five");
  refusals.push(400);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([`a;b\n${"0,1;0,9\n0,2;0,8\n".repeat(30)}`], "data.csv"));
    return transfer;
  });
  await page.getByRole("group", { name: "Your data" }).dispatchEvent("drop", { dataTransfer });
  await expect(field(page, "Column")).toHaveAccessibleDescription(/'a', 'b'/);
  await field(page, "Column").fill("b");
  await field(page, "Column").press("Enter");
  await expect(card(page, "Chi-square")).toContainText("There is evidence of non-uniformity");
});

test("a battery shows its progress, then its verdict", async ({ page }) => {
  await page.goto("/#/test");
  await expect(card(page, "Battery: basic")).toContainText("no evidence");
  await shoot(page, "test");
  await preset(page, "Java under SmallCrush");
  await expect(card(page, "Battery: small-crush")).toContainText(/\d+ of 15(?! stat)/);
  await expect(card(page, "Battery: small-crush").getByRole("status")).toContainText("BirthdaySpacings");
});

test("an LCG is analysed and worked", async ({ page }) => {
  await page.goto("/#/analyse");
  await expect(page.getByRole("definition").first()).toHaveText("508");
  await expect(card(page, "The steps")).toContainText("170 × 170 = 28900");
  await shoot(page, "analyse");
  await preset(page, "Full period mod 16");
  await expect(card(page, "Hull-Dobell conditions").getByText("holds", { exact: true })).toHaveCount(3);
});

test("integrals converge", async ({ page }) => {
  await page.goto("/#/integrate");
  await expect(page.getByRole("definition").first()).toContainText("3.14");
  await shoot(page, "integrate");
  await preset(page, "The cut torus");
  await expect(page.getByRole("definition").first()).toContainText(/22\.[01]/);
});

test("streams are created, drawn from and deleted, and names stay text", async ({ page }) => {
  const hostile = "<img src=x onerror=alert(1)>";
  await page.goto("/#/streams?seed=42");
  await press(page, "Create the stream");
  await expect(card(page, "Cursors of demo")).toBeVisible();
  await field(page, "Substream name").fill(hostile);
  for (const [i, action] of ["Draw", "Draw", "Next replication", "Draw"].entries()) {
    await press(page, action);
    await expect(card(page, `Ledger of ${hostile}`).getByRole("row")).toHaveCount(i + 2);
  }
  await expect(card(page, "Cursors of demo").getByRole("link")).toHaveText(hostile);
  await expect(page.locator("main img")).toHaveCount(0);
  const drawn = await card(page, "Drawn").getByRole("status").innerText();
  await shoot(page, "streams");
  await page.getByRole("button", { name: "Replay" }).first().click();
  await expect(card(page, `Ledger of ${hostile}`)).toContainText(drawn);
  await page
    .getByRole("row", { name: /^demo / })
    .getByRole("button")
    .click();
  await expect(card(page, "Cursors of demo")).toHaveCount(0);
});

test("one seed is shown across the libraries", async ({ page }) => {
  await page.goto("/#/libraries");
  await expect(card(page, "python: random")).toContainText("0.6394267984578837");
  await shoot(page, "libraries");
  for (const kind of ["dice", "shuffles", "exponentials", "normals"]) {
    await field(page, "Values").selectOption(kind);
    await settled(page);
  }
  await expect(card(page, "r: rnorm")).toContainText("1.37095844714666");
});

test("every view and preset fits a phone, in the dark", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/#/generate");
  await settled(page);
  for (const view of await page.locator("nav a").evaluateAll((tabs) => tabs.map((tab) => tab.id.slice(4)))) {
    await page.goto(`/#/${view}`);
    await expect(page.locator("nav [aria-current]")).toHaveAttribute("id", `tab-${view}`);
    await shoot(page, `phone-${view}`);
    for (const name of ["", ...(await page.locator("a.chip").allTextContents())]) {
      if (name.includes("slow")) continue;
      if (name) await preset(page, name);
      await settled(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
      if (name && !["jobs", "streams"].includes(view))
        await expect(page.locator(".results h2").first()).toBeInViewport();
    }
  }
});

test("the keyboard alone reaches a view and runs it", async ({ page }) => {
  await page.goto("/#/generate");
  await settled(page);
  for (const key of ["Tab", "Tab", ...Array(5).fill("ArrowRight"), "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Analyse");
  for (let i = 0; i < 4; i++) await page.keyboard.press("Tab");
  await expect(field(page, "a")).toBeFocused();
  await page.keyboard.type("1");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("definition").first()).toHaveText("1");
});

test("a key is asked for when the service needs one", async ({ page, refusals }) => {
  refusals.push(401);
  await page.goto(`${process.env.LOCKED_URL ?? "http://127.0.0.1:8082"}/#/generate`);
  await page.locator("#key").fill("wrong");
  await press(page, "Continue");
  await expect(page.getByRole("dialog")).toContainText("not accepted");
  await page.locator("#key").fill("open-sesame");
  await press(page, "Continue");
  await expect(card(page, "Take them away")).toContainText("X-API-Key: $WELLSPRING_KEY");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "binary")]);
  expect(await readFile(await download.path())).toHaveLength(80_000);
  expect(page.url() + (await page.content())).not.toContain("open-sesame");
});

test("Swagger UI's Try it out works", async ({ page }) => {
  await page.goto("/swagger-ui.html");
  await page.getByRole("link", { name: "variates", exact: true }).click();
  const operation = page.locator("#operations-variates-discrete");
  await operation.getByRole("button").first().click();
  await operation.getByRole("button", { name: "Try it out" }).click();
  await operation.getByRole("button", { name: "Execute" }).click();
  await expect(operation.locator(".live-responses-table")).toContainText("nextOffset");
});
