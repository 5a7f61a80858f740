"""Calls the service through the generated Python client, and prints a line for each call."""
import sys
import time

import wellspring

client = wellspring.ApiClient(wellspring.Configuration(host=sys.argv[1]))
values = wellspring.ValuesApi(client)
uniforms = values.uniforms(seed="9007199254740993")
print(uniforms.seed, uniforms.values[0], sep="\n")
print(wellspring.VariatesApi(client).gamma(shape=2, scale=1, seed="42").values[0])
print(bytes(values.raw_bytes(seed="42", count=1024)).hex())

streams = wellspring.StreamsApi(client)
streams.put_stream("python", wellspring.StreamBody(seed="42"))
body = wellspring.DrawBody(count=3, distribution="exponential(rate=2)")
print(streams.draw("python", "arrivals", idempotency_key="first", draw_body=body).values[0])

data = wellspring.Data(values=[0.44, 0.81, 0.14, 0.05, 0.93])
print(wellspring.TestsApi(client).test_kolmogorov_smirnov_on_data(data).statistic)
assert wellspring.BatteriesApi(client).basic(seed="42").n == 100_000
jobs = wellspring.JobsApi(client)
job = jobs.submit_job(wellspring.JobBody(battery="basic", seed="42"))
while job.finished_at is None:
    time.sleep(0.1)
    job = jobs.get_job(job.id)
print(job.result.rejected)
try:
    values.uniforms(generator="minstd", seed="0")
except wellspring.ApiException as error:
    print(error.data.detail)

tests, batteries = wellspring.TestsApi(client), wellspring.BatteriesApi(client)
print(tests.read(data).n, round(tests.estimate(data).mean, 3),
      len(batteries.doubling(generator="mt19937", seed="1").looks), len(batteries.auto(seed="1", count=500).findings),
      len(tests.entropy(seed="1", count=8000).estimators),
      len(tests.arrivals(wellspring.Timestamps(values=[1741000000 + 977 * i for i in range(200)])).rates))
