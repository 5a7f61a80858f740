"""The client against a running service, whose URL is in WELLSPRING_URL. Plain HTTP requests are the oracle."""
import http.server
import json
import multiprocessing
import os
import pickle
import random
import threading
import unittest
import urllib.request
import uuid
from itertools import islice

import numpy as np
from wellspring_client import SharedStreamError, Wellspring, WellspringError

URL = os.environ["WELLSPRING_URL"]
SERVICE = Wellspring(URL)


def get(path):
    with urllib.request.urlopen(f"{URL}/v1/{path}") as reply:
        return json.load(reply)


def first(stream):
    return stream()


def in_child(work):
    """What the work gives or raises in a forked process."""
    queue = multiprocessing.get_context("fork").SimpleQueue()

    def run():
        try:
            queue.put(work())
        except SharedStreamError:
            queue.put("refused")

    multiprocessing.get_context("fork").Process(target=run).start()
    return queue.get()


class LosesEverySecondReply(http.server.BaseHTTPRequestHandler):
    """A proxy that passes each request on, and then hangs up on half of them."""
    requests = 0

    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        headers = {name: value for name, value in self.headers.items() if name == "Idempotency-Key"}
        request = urllib.request.Request(URL + self.path, body, headers, method=self.command)
        with urllib.request.urlopen(request) as reply:
            LosesEverySecondReply.requests += 1
            if LosesEverySecondReply.requests % 2 == 0:
                self.send_response(200)
                self.send_header("Wellspring-Type", reply.headers["Wellspring-Type"])
                self.end_headers()
                self.wfile.write(reply.read())

    do_PUT = do_POST

    def log_message(self, *_):
        pass


class ClientTest(unittest.TestCase):
    def test_a_stream_is_one_long_request_however_it_is_read(self):
        for name, parameters in [("gamma", "shape=0.4"), ("normal", "method=polar"), ("integer", "max=9"),
                                 ("normal", "method=box-muller"), ("poisson-process", "rate=3"),
                                 ("nonstationary-poisson", "times=0:8&rates=0:2.5&period=24"),
                                 ("mixture", "of=normal(mean=5,sd=2):gamma(shape=2)")]:
            with self.subTest(name):
                stream = SERVICE.at(7, substream="a").variates(f"{name}({parameters.replace('&', ',')})")
                filled = np.empty((3, 5))
                values = [stream(), *stream.array(1500), *islice(stream, 30_001), *stream.array(40_001)]
                stream.fill(filled)
                values += [*filled.flat, stream()]
                whole = get(f"variates/{name}?{parameters}&seed=7&substream=a&count={len(values)}")["values"]
                self.assertTrue(values == whole)

    def test_vectors_and_batches(self):
        stream = SERVICE.at(1).vectors("ball", dimension=3, method="rejection")
        self.assertEqual([stream(), *stream.array(200).tolist()],
                         get("vectors/ball?dimension=3&method=rejection&seed=1&count=201")["values"])
        self.assertEqual(SERVICE.at(1).batch("normal", 4, replications=3)[2].tolist(),
                         get("variates/normal?seed=1&replication=2&count=4")["values"])

    def test_every_value_of_a_short_segment_is_given(self):
        stream = SERVICE.at(1, substream=1, spacing=37).uniforms()
        self.assertEqual(list(islice(stream, 37)), get("uniforms?seed=1&substream=1&spacing=37&count=37")["values"])
        self.assertRaisesRegex(WellspringError, "end of its substream", stream)

    def test_errors_are_the_services(self):
        with self.assertRaisesRegex(WellspringError, "shape: must be from") as raised:
            SERVICE.at(1).variates("gamma", shape=-1)()
        self.assertEqual((raised.exception.status, raised.exception.parameter), (400, "shape"))

    def test_random(self):
        generator = SERVICE.at(3).random()
        self.assertIsInstance(generator, random.Random)
        self.assertEqual(generator.random(), get("uniforms?seed=3")["values"][0])
        state = generator.getstate()
        drawn = generator.gauss(0, 1), generator.getrandbits(100), generator.sample(range(50), 5)
        generator.setstate(state)
        twin = pickle.loads(pickle.dumps(generator))
        self.assertEqual(drawn, (twin.gauss(0, 1), twin.getrandbits(100), twin.sample(range(50), 5)))
        self.assertEqual({generator.randrange(6) for _ in range(200)}, set(range(6)))

    def test_no_two_processes_get_the_same_values_by_accident(self):
        stream = SERVICE.at(3).uniforms()
        expected = get("uniforms?seed=3")["values"]
        stream()
        self.assertEqual(in_child(stream), "refused")
        self.assertEqual(in_child(lambda: stream.copy()()), expected[1])
        self.assertEqual(pickle.loads(pickle.dumps(stream))(), expected[1])
        with multiprocessing.get_context("fork").Pool(1) as pool:
            self.assertEqual(pool.apply(first, (stream,)), expected[1])
            self.assertRaises(SharedStreamError, pool.apply, first, (stream,))
        self.assertRaises(SharedStreamError, stream)

    def test_stored_draws_differ_after_a_fork_or_a_pickle(self):
        draws = SERVICE.stored(uuid.uuid4().hex, 5).draws("a")
        values = [draws(), in_child(draws), in_child(draws), pickle.loads(pickle.dumps(draws))(), *draws.array(200)]
        self.assertEqual(len(set(values)), len(values))

    def test_stored_arrivals_go_on_through_every_fetch(self):
        arrivals = SERVICE.stored(uuid.uuid4().hex, 5).draws("a", "poisson-process(rate=2)")
        expected = get("variates/poisson-process?rate=2&seed=5&substream=a&count=400")["values"]
        self.assertEqual(list(islice(arrivals, 400)), expected)
        self.assertRaisesRegex(WellspringError, "last arrival", arrivals.copy())

    def test_a_lost_reply_loses_no_draw(self):
        with http.server.HTTPServer(("127.0.0.1", 0), LosesEverySecondReply) as proxy:
            threading.Thread(target=proxy.serve_forever, daemon=True).start()
            draws = Wellspring(f"http://127.0.0.1:{proxy.server_port}").stored(uuid.uuid4().hex, 5).draws("a")
            self.assertEqual(list(islice(draws, 400)), get("uniforms?seed=5&substream=a&count=400")["values"])
            proxy.shutdown()

    def test_a_job_gives_its_routes_result_and_can_be_cancelled(self):
        job = SERVICE.submit(battery="crush", only=[71, 72], seed=5)
        self.assertEqual(job.result(), get("batteries/crush?only=71,72&seed=5"))
        job.cancel()
        self.assertEqual(SERVICE.job(job.id).status()["state"], "done")
        long = SERVICE.submit(battery="big-crush", only=37)
        self.assertRaises(TimeoutError, long.result, 0)
        long.cancel()
        self.assertRaisesRegex(WellspringError, "cancelled", long.result)
        long.remove()
        self.assertRaisesRegex(WellspringError, "no job", long.status)

    def test_an_array_is_tested_and_fitted(self):
        times = np.random.default_rng(1).gamma(3, 2, 2000)
        self.assertTrue(SERVICE.test(times, "kolmogorov-smirnov", distribution="exponential", fit=True)["rejected"])
        self.assertRegex(SERVICE.fit(times, ["normal", "gamma"])["fits"][0]["distribution"], "^gamma")


if __name__ == "__main__":
    unittest.main()
