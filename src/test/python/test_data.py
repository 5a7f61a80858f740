"""Many streams at once, shapes, and the routes that take data."""
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import numpy as np
import pandas as pd
from test_client import SERVICE, get
from wellspring_client import WellspringError
from wellspring_client.transport import Transport

RANDOM = np.random.default_rng(1)


class ManyStreamsTest(unittest.TestCase):
    def test_streams_open_together_and_keep_their_values(self):
        run = SERVICE.at(11)
        for name, query in [("exponential", "rate=2"), ("gamma", "shape=2"), ("poisson-process", "rate=3")]:
            spec = f"{name}({query})"
            with self.subTest(name), mock.patch.object(Transport, "send", autospec=True,
                                                       side_effect=Transport.send) as send:
                wards = [run.substream("ward").child(index).variates(spec) for index in range(200)]
                firsts = [ward() for ward in wards]
                self.assertEqual(send.call_count, 1)
                runs = [run.substream("a").replication(index).variates(spec).array(5) for index in range(200)]
                self.assertLessEqual(send.call_count, 5)
                self.assertEqual([firsts[150], *wards[150].array(5999)],
                                 get(f"variates/{name}?{query}&seed=11&substream=ward:150&count=6000")["values"])
                self.assertEqual(runs[150].tolist(),
                                 get(f"variates/{name}?{query}&seed=11&substream=a&replication=150&count=5")["values"])

    def test_one_bad_name_does_not_spoil_the_others(self):
        good, bad = (SERVICE.at(12).substream(name).uniforms() for name in ("good", "1.5"))
        self.assertEqual(good(), get("uniforms?seed=12&substream=good")["values"][0])
        self.assertRaisesRegex(WellspringError, "looks like a number", bad)

    def test_size_takes_shapes(self):
        stream = SERVICE.at(1).uniforms()
        arrays = [stream(size=(2, 3)), stream.array([2, 1]), stream(np.int64(2)), stream(size=(0, 4))]
        self.assertEqual([array.shape for array in arrays], [(2, 3), (2, 1), (2,), (0, 4)])
        self.assertEqual([value for array in arrays for value in array.flat], get("uniforms?seed=1")["values"])
        self.assertEqual(SERVICE.at(1).vectors("sphere", dimension=3)(size=(4, 2)).shape, (4, 2, 3))


class DataTest(unittest.TestCase):
    def test_masked_values_are_not_sent(self):
        self.assertEqual(SERVICE.readings(np.ma.masked_equal([1.5, -999, 2.5], -999))["values"], [1.5, 2.5])
        table = np.ma.masked_equal([[1.5, 7], [-999, 9], [2.5, 8]], -999)
        self.assertEqual(SERVICE.readings(table, column=1)["values"], [1.5, 2.5])

    def test_frames_paths_and_arrays_give_the_same(self):
        frame = pd.DataFrame({"desk": RANDOM.choice(["a", "b"], 300), "wait": RANDOM.exponential(60, 300).round(3)})
        with tempfile.TemporaryDirectory() as folder:
            frame.to_csv(Path(folder, "waits.csv"))
            for data in (frame, frame.wait, frame.wait.to_numpy(), Path(folder, "waits.csv"), f"{folder}/waits.csv",
                         pd.to_timedelta(frame.wait, "s"), pd.to_timedelta(frame.wait, "s").to_numpy()):
                self.assertAlmostEqual(SERVICE.estimates(data)["mean"], frame.wait.mean())
        self.assertEqual(SERVICE.readings(frame, where=["desk:a"])["n"], (frame.desk == "a").sum())
        fits = SERVICE.fit(frame)
        self.assertRegex(fits["recommended"], "^exponential")
        self.assertEqual(fits.to_frame().distribution.tolist(), [fit["distribution"] for fit in fits["fits"]])
        self.assertIn("logLikelihood", str(fits))

    def test_a_number_names_a_frames_own_column(self):
        frame = pd.DataFrame(RANDOM.normal([0, 10, 20], size=(30, 3)))
        self.assertAlmostEqual(SERVICE.estimates(frame, column=1)["mean"], frame[1].mean())

    def test_a_doubt_is_an_error_with_its_readings(self):
        with self.assertRaises(WellspringError) as raised:
            SERVICE.estimates(pd.DataFrame({"height": RANDOM.normal(170, 8, 50), "weight": RANDOM.normal(70, 8, 50)}))
        self.assertIn("column=height", [reading["query"] for reading in raised.exception.readings])

    def test_arrivals_take_times(self):
        times = pd.Timestamp("2025-03-03") + pd.to_timedelta(np.sort(RANDOM.uniform(0, 72, 2000)), "h")
        for data in (times, pd.DataFrame({"desk": "a"}, index=times)):
            rates = SERVICE.arrivals(data, period="day", step="1h", unit="hours").to_frame().rate
            self.assertAlmostEqual(rates[5], (times.hour == 5).sum() / 3)

    def test_doubling_takes_an_address_or_words(self):
        self.assertRegex(SERVICE.doubling(SERVICE.at(1, generator="mt19937"))["findings"][0], "degree 19937")
        self.assertFalse(SERVICE.doubling(RANDOM.integers(0, 1 << 32, 4096, np.uint32))["rejected"])

    def test_entropy_takes_samples(self):
        result = SERVICE.entropy(RANDOM.integers(0, 4, 20_000))
        self.assertEqual((result["bitsPerValue"], len(result.to_frame())), (2, 10))

    def test_auto_takes_tokens_and_shows_progress(self):
        seen = []
        result = SERVICE.auto([f"{word:012x}" for word in RANDOM.integers(0, 1 << 48, 500)] * 2,
                              progress=lambda finished, total: seen.append(finished))
        self.assertTrue(result["rejected"])
        self.assertEqual(seen, list(range(1, len(result["results"]) + 1)))
        self.assertRaisesRegex(WellspringError, "body", SERVICE.auto, b"", progress=print)
