"""Addresses as NumPy's generators. The service's own values are the oracle."""
import pickle
import unittest
import urllib.parse
import warnings

import numpy as np
from test_client import SERVICE, get
from wellspring_client import SubstreamReplacedWarning, WellspringError, at

PLACES = [{}, {"offset": 7}, {"substream": 3, "replication": 2, "offset": "10^6+1"}, {"substream": "2^20"},
          {"substream": "ward:e\u0301", "replication": 5}, {"substream": 2, "spacing": 100_000, "replication": 3},
          {"replication": 4, "replicationSpacing": "1e6"}]
SEEDS = {"philox4x64": [42, 2 ** 100 + 1, "3,4"], "pcg64": [42, 2 ** 200, "12345,7"], "pcg64dxsm": [42, "12345,7"],
         "mt19937(bits=53)": [42]}


class OfflineTest(unittest.TestCase):
    def test_bits_and_uniforms_are_the_services(self):
        for generator, seed, place in ((g, seed, p) for g, seeds in SEEDS.items() for seed in seeds for p in PLACES):
            query = urllib.parse.urlencode({"generator": generator, "seed": seed, **place})
            with self.subTest(query):
                address = pickle.loads(pickle.dumps(at(seed, generator=generator, **place)))
                self.assertIs(type(address.numpy()), np.random.Generator)
                self.assertEqual(address.numpy().random(700).tolist(), get(f"uniforms?{query}&count=700")["values"])
                if "mt" not in generator:
                    self.assertEqual(address.numpy().bit_generator.random_raw(5).tolist(),
                                     [int(word) for word in get(f"raw?{query}&count=5")["values"]])

    def test_what_the_service_refuses_or_numpy_lacks_is_refused(self):
        for parameter, address in [
                ("generator", at(1, generator="mrg32k3a")), ("generator", at(1, generator="mt19937")),
                ("antithetic", at(1, antithetic=True)), ("seed", at(-1)), ("seed", at(2 ** 128)), ("seed", at(1.5)),
                ("substream", at(1).substream("a/b")), ("substream", at(1).substream(-1)),
                ("substream", at(1).substream("1.0")), ("substream", at(1).substream(2 ** 64)),
                ("replication", at(1).replication(2 ** 64)), ("replicaton", at(1, replicaton=1))]:
            with self.subTest(address), self.assertRaises(WellspringError) as raised:
                address.numpy()
            self.assertEqual(raised.exception.parameter, parameter)
        self.assertRaisesRegex(WellspringError, "no service", at(1).uniforms)

    def test_a_child_is_a_joined_name_and_a_replaced_substream_warns(self):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            child = at(42).substream("ward").child("arrivals").replication(2)
        self.assertEqual(child, at(42, substream="ward:arrivals", replication=2))
        self.assertEqual(len({child, at(42).replication(2).child("ward").child("arrivals")}), 1)
        self.assertEqual(SERVICE.at(child).uniforms()(), child.numpy().random())
        with self.assertWarns(SubstreamReplacedWarning):
            self.assertEqual(at(42).substream("a").substream("b"), at(42).substream("b"))
        with self.assertRaises(TypeError):
            child.parameters["seed"] = 1

    def test_a_generator_can_be_pickled_and_its_children_differ_by_substream(self):
        for name in SEEDS:
            first, second = (at(1, generator=name).substream(index).numpy() for index in (0, 1))
            self.assertEqual(pickle.loads(pickle.dumps(first)).random(), first.random())
            children = [each.bit_generator._seed_seq.spawn(1)[0].generate_state(2).tolist() for each in (first, second)]
            self.assertNotEqual(*children)
