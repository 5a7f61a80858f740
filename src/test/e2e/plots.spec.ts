// What is drawn, against what the API gives.
import { expect } from "@playwright/test";
import { api, card, drawn, figure, preset, press, settled, shoot, test, visit } from "./page";

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 6));

for (const [values, weights] of [
  ["1,2,3,100", "3,3,3,1"],
  ["1,1.001,5", "1,1,1"],
  ["0,1,1e9", "1,1e-9,1"],
]) {
  test(`each of the values ${values} has a bar and a mark of its law`, async ({ page, request }) => {
    await visit(page, `generate?distribution=discrete&d.values=${values}&d.weights=${weights}`);
    const reply = await api(request, `variates/discrete?values=${values}&weights=${weights}&seed=1&count=10000`);
    const [atoms, shares] = [values, weights].map((list) => list.split(",").map(Number));
    const plot = await drawn(card(page, "Histogram"));
    expect(plot.xTicks.map(({ text }) => Number(text))).toEqual(atoms);
    expect(plot.xLabel).toContain("not to scale");
    expect(plot.counts).toEqual(atoms.map((atom) => reply.values.filter((x) => x === atom).length));
    expect(plot.expected).toEqual(near(shares.map((share) => (10000 * share) / sum(shares))));
    for (const { from, to, count } of plot.bars.filter(({ count }) => count))
      expect(await plot.painted((from + to) / 2, count / 2)).toBe(true);
  });
}

for (const law of ["cauchy", "pareto&d.shape=0.5", "zipf&d.n=100000&d.exponent=1.1", "lognormal&d.sdlog=3"]) {
  test(`every value of ${law} is in a bar, or counted as off the axis`, async ({ page, request }) => {
    await visit(page, `generate?distribution=${law}`);
    const { values } = await api(
      request,
      `variates/${law.replace("&", "?").replaceAll("d.", "")}${law.includes("&") ? "&" : "?"}seed=1&count=10000`,
    );
    const { bars, counts } = await drawn(card(page, "Histogram"));
    expect(counts).toEqual(bars.map(({ from, to }) => values.filter((x) => x > from && x <= to).length));
    const off = [...(await card(page, "Histogram").innerText()).matchAll(/Off the axis: ([\d,]+)/g)];
    expect(off.length).toBeGreaterThan(0);
    expect(sum(counts) + sum(off.map((found) => Number(found[1].replace(",", ""))))).toBe(10000);
  });
}

test("midsquare's first values are shown", async ({ page, request }) => {
  await visit(page, "generate");
  await preset(page, "Midsquare dies");
  const { values } = await api(request, "uniforms?generator=midsquare&seed=7182&count=40");
  expect((await drawn(card(page, "In order"))).dots().map(([, y]) => y)).toEqual(values);
  expect(sum((await drawn(card(page, "Histogram"))).counts)).toBe(40);
  await expect(card(page, "The values")).toContainText(values.join(", "));
  await shoot(page, "midsquare");
});

test("bars of integers are of one width, and faces that never occur are marked", async ({ page }) => {
  for (const faces of [101, 1001]) {
    await visit(page, `generate?distribution=integer&d.min=1&d.max=${faces}`);
    const plot = await drawn(card(page, "Histogram"));
    expect(sum(plot.counts)).toBe(10000);
    expect(sum(plot.expected)).toBeCloseTo(10000);
    expect(plot.expected.at(-1)).toBeLessThanOrEqual(plot.expected[0] + 1e-9);
    for (const [i, count] of plot.counts.entries())
      expect(Math.abs(count - plot.expected[i])).toBeLessThan(4.5 * Math.sqrt(plot.expected[i]));
  }
  await visit(page, "generate?distribution=integer&count=2");
  expect((await drawn(card(page, "Histogram"))).expected).toEqual(near(Array(6).fill(1 / 3)));
});

for (const law of ["cauchy", "poisson-process", "bernoulli"]) {
  test(`independent values of ${law} fill the lag plot evenly`, async ({ page }) => {
    await visit(page, `generate?distribution=${law}`);
    const cells = Array(25).fill(0);
    for (const [x, y] of (await drawn(card(page, "Lag plot"))).dots())
      cells[5 * Math.floor(5 * x) + Math.floor(5 * y)]++;
    expect(sum(cells)).toBe(9999);
    for (const cell of cells) expect(Math.abs(cell - 400)).toBeLessThan(80);
  });
}

test("a wide normal is drawn wide", async ({ page }) => {
  await visit(page, "generate?distribution=multivariate-normal&d.mean=0,0&d.covariance=100,0,0,1");
  const { x, y, left, right, top, bottom } = await drawn(card(page, "First two coordinates"));
  expect((x[1] - x[0]) / (right - left)).toBeCloseTo((y[1] - y[0]) / (bottom - top), 9);
});

test("the cube is edge on only until it is turned", async ({ page }) => {
  await visit(page, "generate?generator=randu&planes=true");
  await expect(card(page, "Triples")).toContainText("edge on");
  await card(page, "Triples").getByRole("img").press("ArrowLeft");
  await expect(card(page, "Triples")).not.toContainText("edge on");
});

test("the classes of a discrete law are named by their values, and a CDF says what it is of", async ({
  page,
  request,
}) => {
  await visit(page, "test?law=poisson(mean=20)");
  const { details } = await api(request, "tests/chi-square?variate=poisson(mean=20)&seed=1&count=1000");
  const plot = await drawn(card(page, "Chi-square"));
  expect(plot.counts).toEqual(details.observed);
  expect(["19", "20"]).toContain(plot.names[plot.expected.indexOf(Math.max(...plot.expected))]);
  for (const { at, text } of plot.xTicks) expect(text).toBe(plot.names[at]);
  expect((await drawn(card(page, "Kolmogorov-Smirnov"))).xLabel).toBe("F(value)");
  await shoot(page, "poisson");
});

test("digits and ticks tell close values apart", async ({ page, request }) => {
  await visit(page, "integrate?integrand=1000000%2Bx&region=&bounds=x 0 1");
  const reply = await api(request, "integrals?seed=1&count=1000000", {
    integrand: "1000000+x",
    bounds: [{ variable: "x", min: 0, max: 1 }],
  });
  const ends = (await figure(card(page, "Estimate"), "95% interval").innerText()).split(" to ").map(Number);
  expect(ends).toEqual(reply.confidenceInterval.map((end) => expect.closeTo(end, 4)));
  const { yTicks } = await drawn(card(page, "Convergence"));
  await visit(page, "generate?d.mean=1e9&d.sd=0.001");
  for (const ticks of [yTicks, (await drawn(card(page, "Histogram"))).xTicks]) {
    expect(ticks.length).toBeGreaterThan(1);
    for (const { at, text } of ticks) expect(Number(text)).toBeCloseTo(at, 5);
  }
});

test("a Q-Q plot is of the chosen fit", async ({ page, request }) => {
  const data = (await api(request, "variates/gamma?shape=2&seed=3&count=60")).values.join(" ");
  await visit(page, `fit?candidates=gamma,exponential,beta&data=${data}`);
  const reply = await api(request, "fits?candidates=gamma,exponential,beta", data);
  const pairs = (fit) => fit.quantiles.map((quantile, i) => [quantile, reply.observed[i]]);
  expect((await drawn(card(page, "Q-Q plot"))).dots()).toEqual(pairs(reply.fits[0]));
  await press(page, "exponential");
  expect((await drawn(card(page, "Q-Q plot"))).dots()).toEqual(pairs(reply.fits[1]));
  await expect(card(page, "Laws, best first")).toContainText(reply.unfitted[0].reason);
  await shoot(page, "fit");
});

test("a composed law is drawn as the API gives it, and opens in Generate", async ({ page, request }) => {
  await visit(page, "compose?min=4&max=13");
  const spec = await card(page, "Its spec").locator("code").innerText();
  expect(spec).toBe("truncated(of=mixture(of=normal(mean=5):normal(mean=12,sd=2),weights=7:3),min=4,max=13)");
  const [values] = (await api(request, `batches?distribution=${spec}&seed=1&count=10000&replications=1`)).values;
  const { bars, counts } = await drawn(card(page, "The composed law"));
  expect(counts).toEqual(bars.map(({ from, to }) => values.filter((x) => x > from && x <= to).length));
  await preset(page, "Open in Generate");
  expect((await drawn(card(page, "Histogram"))).counts).toEqual(counts);
  await visit(page, "compose");
  await shoot(page, "compose");
  await preset(page, "Correlate it with another input");
  await expect(card(page, "First two coordinates")).toBeVisible();
});

test("quasi-random points and their errors are the API's", async ({ page, request }) => {
  await visit(page, "points");
  expect((await drawn(card(page, "Points: sobol"))).dots()).toEqual(
    (await api(request, "points/sobol?dimension=2&count=256&seed=1")).values,
  );
  const errors = await drawn(card(page, "Errors"));
  const bounds = ["x", "y"].map((variable) => ({ variable, min: 0, max: 1 }));
  for (const [sampling, colour] of [
    ["sobol", "accent"],
    ["random", "contrast"],
  ]) {
    const reply = await api(request, "integrals?seed=1&count=65536", { integrand: "exp(x+y)", bounds, sampling });
    expect(errors.dots(colour).at(-1)).toEqual(near([65536, reply.standardError].map(Math.log10)));
  }
  await shoot(page, "points");
});

test("a tail is drawn as the service counted it", async ({ page, request }) => {
  await visit(page, "tails?count=10^6");
  const reply = await api(request, "histograms?seed=1&distribution=normal&count=10^6&min=3&max=5&bins=40");
  const plot = await drawn(card(page, "Histogram of 1,000,000 values"));
  expect([plot.counts, plot.expected]).toEqual([reply.counts, reply.expected]);
  await settled(page);
});

test("a dead generator's ties are not drawn as independence", async ({ page }) => {
  await visit(page, "generate?generator=midsquare&seed=7182&distribution=integer(min=1,max=6,method=inversion)");
  await expect(card(page, "Lag plot")).toContainText("are equal");
  await expect(card(page, "Lag plot").locator("canvas")).toHaveCount(0);
});

test("a lattice has as many lines as its caption", async ({ page }) => {
  await visit(page, "analyse?generator=lcg(a=17,c=43,m=100)&seed=27");
  await expect(card(page, "The lattice")).toContainText("4 parallel lines");
  expect((await drawn(card(page, "The lattice"))).expected).toHaveLength(4);
});
