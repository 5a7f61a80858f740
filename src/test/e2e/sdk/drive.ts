// Calls the service through the generated TypeScript client, and prints a line for each call.
import * as sdk from "../../../../target/sdk/typescript";

async function main(basePath: string): Promise<void> {
  const client = new sdk.Configuration({ basePath });
  const values = new sdk.ValuesApi(client);
  const uniforms = await values.uniforms({ seed: "9007199254740993" });
  console.log(`${uniforms.seed}\n${uniforms.values?.[0]}`);
  console.log(`${(await new sdk.VariatesApi(client).gamma({ shape: 2, scale: 1, seed: "42" })).values?.[0]}`);
  console.log(Buffer.from(await (await values.rawBytes({ seed: "42", count: 1024 })).arrayBuffer()).toString("hex"));

  const streams = new sdk.StreamsApi(client);
  await streams.putStream({ stream: "typescript", streamBody: { seed: "42" } });
  const drawBody = { count: 3, distribution: "exponential(rate=2)" };
  console.log(
    `${(await streams.draw({ stream: "typescript", name: "arrivals", idempotencyKey: "first", drawBody })).values?.[0]}`,
  );

  const data = { values: [0.44, 0.81, 0.14, 0.05, 0.93] };
  console.log(`${(await new sdk.TestsApi(client).testKolmogorovSmirnovOnData({ data })).statistic}`);
  const jobs = new sdk.JobsApi(client);
  let job = await jobs.submitJob({ jobBody: { battery: "basic", seed: "42" } });
  while (job.state === "queued" || job.state === "running") {
    job = await jobs.getJob({ id: job.id });
  }
  const direct = await new sdk.BatteriesApi(client).basic({ seed: "42" });
  console.log(`${job.result?.conclusion === direct.conclusion ? direct.rejected : job.error}`);
  await values.uniforms({ generator: "minstd", seed: "0" }).catch(async (error: sdk.ResponseError) => {
    console.log(sdk.ProblemFromJSON(await error.response.json()).detail);
  });

  const [tests, batteries] = [new sdk.TestsApi(client), new sdk.BatteriesApi(client)];
  const timestamps = { values: Array.from({ length: 200 }, (_, i) => 1741000000 + 977 * i) };
  const figures = [
    (await tests.read({ data })).n,
    (await tests.estimate({ data })).mean.toFixed(3),
    (await batteries.doubling({ generator: "mt19937", seed: "1" })).looks?.length,
    (await batteries.auto({ seed: "1", count: 500 })).findings?.length,
    (await tests.entropy({ seed: "1", count: 8000 })).estimators.length,
    (await tests.arrivals({ timestamps })).rates.length,
  ];
  console.log(figures.join(" "));
}

main(process.argv[2]);
