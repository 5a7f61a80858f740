// Cards answer the question that was asked, and links and forms keep what they are given.
import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { api, card, drawn, field, figure, preset, press, settled, shoot, test, visit } from "./page";

const first = (page) => page.locator(".results > section").first();

test("every test and battery that is chosen comes first, under a discrete law too", async ({ page, request }) => {
  for (const { id } of (await api(request, "tests")).tests) {
    await visit(page, `test?test=${id}&law=integer(min=1,max=6)&alpha=0.1`);
    await expect(first(page)).toHaveAttribute("aria-label", `Test: ${id}`);
    const reply = await api(request, `tests/${id}?variate=integer(min=1,max=6)&alpha=0.1&seed=1&count=1000`);
    for (const text of [reply.conclusion, ...reply.warnings]) await expect(first(page)).toContainText(text);
  }
  await preset(page, "RANDU fails");
  await expect(first(page).locator(".title")).toHaveText("Battery: basicrejected");
  await settled(page);
  await expect(page.locator(".title .good")).toHaveCount(0);
});

test("there is one chi-square, with the bins that were asked for", async ({ page, request }) => {
  await visit(page, "test?test=chi-square&t.bins=4");
  expect((await drawn(first(page))).counts).toEqual(
    (await api(request, "tests/chi-square?bins=4&seed=1&count=1000")).details.observed,
  );
  await expect(card(page, "Chi-square")).toHaveCount(0);
});

test("a fit that is too good says so on both cards", async ({ page }) => {
  await visit(page, "test");
  await preset(page, "Too good to be true");
  await expect(card(page, "Kolmogorov-Smirnov").locator(".badge")).toHaveText("too good a fit");
  await expect(first(page).getByRole("row", { name: /^kolmogorov-smirnov/ })).toContainText("too near 1");
  await shoot(page, "too-good");
});

test("the working, the reading of a file and the warnings are shown", async ({ page, request }) => {
  await visit(page, "test?source=data&test=kolmogorov-smirnov&data=0,44;0,81;0,14;0,05;0,93");
  await expect(figure(first(page), "D+")).toHaveText("0.26");
  await expect(figure(first(page), "D−")).toHaveText("0.21");
  await expect(first(page).getByRole("row").nth(2).getByRole("cell")).toHaveText(["2", "0.14", "0.4", "0.26", "-0.06"]);
  await expect(figure(card(page, "How the data were read"), "decimal")).toHaveText("comma");
  await visit(page, "test?test=autocorrelation&t.lag=5");
  const { details } = await api(request, "tests/autocorrelation?lag=5&seed=1&count=1000");
  for (const name of ["rho", "sigma"])
    expect(Number(await figure(first(page), name).innerText())).toBeCloseTo(details[name], 5);
  await visit(page, "integrate?integrand=1/x&region=&bounds=x 0 1&count=10^4");
  await expect(first(page).locator(".warning").first()).toBeVisible();
});

test("a fresh seed goes into the form and the link", async ({ page }) => {
  for (const view of ["generate", "test", "analyse", "integrate", "points"]) {
    await visit(page, `${view}?seed=`);
    const seed = await field(page, "Seed").inputValue();
    expect(seed).toMatch(/^\d+$/);
    if (seed !== "1") expect(page.url()).toContain(`seed=${seed}`);
    const before = await page.locator(".results").innerText();
    await page.reload();
    await settled(page);
    expect(await page.locator(".results").innerText()).toBe(before);
  }
});

test("a link's specs are taken, and what is not taken is named", async ({ page, request, refusals }) => {
  for (const generator of ["RANDU", "lcg(a=13,m=64)", "CLCG(A=157:146, m=32363:31727)"]) {
    await visit(page, `generate?generator=${generator}&distribution=Normal(sd=2,method=polar)&count=4`);
    const { values } = await api(request, `variates/normal?generator=${generator}&seed=1&sd=2&method=polar&count=4`);
    await expect(card(page, "The values")).toContainText(values.join(", "));
  }
  await visit(page, "test?test=mean&distribution=normal(sd=2)");
  await expect(first(page)).toContainText("normal(sd=2)");
  await visit(page, "generate?sed=4");
  await expect(first(page)).toContainText("no field for sed");
  refusals.push(400, 404);
  for (const [link, reason] of [
    ["generate?generator=rando", "nearest is 'randu'"],
    ["generate?generator=lcg(a=5,m=16,k=2)", "k"],
    ["generate?distribution=norml", "'normal'"],
    ["generate?d.method=magic", "magic"],
    ["test?test=runz", "runz"],
  ]) {
    await page.goto("about:blank");
    await page.goto(`/#/${link}`);
    await expect(card(page, "That did not work").getByRole("alert")).toContainText(reason);
  }
});

test("Back undoes an edit, and a view keeps its state across tabs", async ({ page }) => {
  await visit(page, "generate");
  for (const count of ["7", "8"]) {
    await field(page, "Count").fill(count);
    await field(page, "Count").press("Enter");
  }
  await page.goBack();
  await expect(field(page, "Count")).toHaveValue("7");
  await preset(page, "Test");
  await field(page, "Numbers from").selectOption("data");
  const long = "0.25 ".repeat(1000);
  await field(page, "Or paste text").fill(long);
  await preset(page, "Generate");
  await expect(field(page, "Count")).toHaveValue("7");
  await preset(page, "Test");
  await expect(field(page, "Or paste text")).toHaveValue(long);
});

test("Enter in a draw's count draws, and a replay says how much it shows", async ({ page, request }) => {
  await request.put("/v1/streams/enter", { data: { seed: "3" } });
  await visit(page, "streams?stream=enter");
  await field(page, "Count").fill("60");
  await field(page, "Count").press("Enter");
  await expect(card(page, "Drawn")).toContainText("the first 50 of 60");
  await press(page, "Replay");
  await expect(card(page, "Ledger of arrivals")).toContainText(
    await card(page, "Drawn").getByRole("status").innerText(),
  );
  await request.delete("/v1/streams/enter");
});

test("forms take powers and constants", async ({ page }) => {
  await visit(page, "generate?count=10^4&d.mean=pi");
  await expect(card(page, "The values")).toContainText("of 10,000");
  await visit(
    page,
    "integrate?integrand=sin(x)*z^2&region=&bounds=x 0 pi%0Az normal(mean=0,sd=1)&count=10^5&sampling=sobol",
  );
  expect(Number(await figure(card(page, "Estimate"), "Integral").innerText())).toBeCloseTo(2, 1);
});

test("a phone shows a battery's p-values without scrolling", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await visit(page, "test");
  await expect(first(page).getByRole("row").nth(1).getByRole("cell").nth(1)).toBeInViewport({ ratio: 1 });
});

test("a job is followed, come back to and cancelled", async ({ page, request }) => {
  await visit(page, "jobs?work=integral&count=5e9");
  await press(page, "Start the job");
  await expect(figure(first(page), "Parts")).toHaveText(/^[1-9]\d* of 150$/);
  await page.reload();
  await expect(card(page, "Estimate so far")).toContainText("3.14");
  await press(page, "Cancel");
  await expect(figure(first(page), "State")).toHaveText("cancelled");

  await visit(page, "jobs?generator=minstd&only=71");
  await press(page, "Start the job");
  const { conclusion } = await api(request, "batteries/crush?generator=minstd&seed=1&only=71");
  await expect(card(page, "Battery: crush")).toContainText(conclusion);
  await shoot(page, "jobs");
  expect((await api(request, "jobs?limit=2")).jobs.map(({ state }) => state)).toEqual(["done", "cancelled"]);
});

test("every link of the textbook opens as it is written", async ({ page }) => {
  const text = await readFile("../../../docs/textbook.md", "utf8");
  const links = [...text.matchAll(/8080\/#\/([^)]+)\)/g)].map((found) => found[1]);
  expect(links).toHaveLength(text.split("\n### ").length - 1);
  for (const link of links) {
    // The page's own test runs the whole period.
    await visit(page, link.replace("2%5E30-1", "1000"));
    await expect(card(page, "About this link")).toHaveCount(0);
  }
});
