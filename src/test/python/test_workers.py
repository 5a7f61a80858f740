"""What crosses to another process, and what must not."""
import http.server
import multiprocessing
import os
import pickle
import threading
import unittest
import uuid
from unittest import mock

from test_client import SERVICE, URL, first, get, in_child
from wellspring_client import Random, SharedStreamError, Wellspring, WellspringError, at
from wellspring_client.transport import Transport


def fail(error):
    raise error


def put_first(queue, stream):
    try:
        queue.put(stream.random() if isinstance(stream, Random) else stream())
    except SharedStreamError:
        queue.put("refused")


def key_of(address):
    return address.transport.key


def first_offline(address):
    return address.numpy().random()


class HangsUp(http.server.BaseHTTPRequestHandler):
    requests = 0

    def do_GET(self):
        HangsUp.requests += 1


class WorkersTest(unittest.TestCase):
    def test_errors_streams_and_addresses_cross_to_pools_and_processes(self):
        expected = get("uniforms?seed=3&substream=a")["values"][0]
        address = SERVICE.at(3).substream("a")
        for context in map(multiprocessing.get_context, ("fork", "spawn")):
            with self.subTest(context.get_start_method()), context.Pool(1) as pool:
                def call(function, argument):
                    return pool.apply_async(function, (argument,)).get(60)

                self.assertRaises(SharedStreamError, call, fail, SharedStreamError())
                with self.assertRaises(WellspringError) as raised:
                    call(first, address.variates("gamma", shape=-1))
                self.assertEqual((raised.exception.status, raised.exception.parameter), (400, "shape"))
                self.assertEqual(call(first, address.uniforms()), expected)
                self.assertEqual(call(Random.random, address.random()), expected)
                self.assertEqual(call(first_offline, at(3).substream("a")), expected)
                self.assertEqual(call(key_of, Wellspring(URL, key="open-sesame").at(1)), "open-sesame")
                queue = context.SimpleQueue()
                for stream in (address.uniforms(), address.random()):
                    context.Process(target=put_first, args=(queue, stream)).start()
                    self.assertEqual(queue.get(), expected if context.get_start_method() == "spawn" else "refused")
                draws = SERVICE.stored(uuid.uuid4().hex, 5).draws("a")
                mine = draws()
                context.Process(target=put_first, args=(queue, draws)).start()
                self.assertEqual(len({mine, queue.get(), call(first, draws), draws()}), 4)

    def test_a_pickle_holds_no_key(self):
        client = Wellspring(URL, key="open-sesame")
        for holder in (client, client.at(1), client.at(1).substream("a").uniforms(), client.job("1")):
            self.assertNotIn(b"open-sesame", pickle.dumps(holder))
        saved = pickle.dumps(client.at(1))
        self.assertEqual(key_of(pickle.loads(saved)), "open-sesame")
        with mock.patch.dict("wellspring_client.transport._handles", clear=True):
            self.assertIsNone(key_of(pickle.loads(saved)))
            with mock.patch.dict(os.environ, WELLSPRING_KEY="other"):
                self.assertEqual(key_of(pickle.loads(saved)), "other")

    def test_true_randomness_goes_to_one_holder(self):
        stream = SERVICE.at(generator="os-entropy").uniforms()
        values = [stream(), stream.copy()(), pickle.loads(pickle.dumps(stream))(), in_child(stream), *stream.array(40)]
        self.assertEqual(len(set(values)), len(values))

    def test_true_randomness_is_asked_for_once(self):
        stream = SERVICE.at(generator="os-entropy").variates("gamma(shape=2)")
        with mock.patch.object(Transport, "send", autospec=True, side_effect=Transport.send) as send:
            stream.array(300_000)
        self.assertEqual(send.call_count, 1)
        with http.server.HTTPServer(("127.0.0.1", 0), HangsUp) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            address = Wellspring(f"http://127.0.0.1:{server.server_port}").at(SERVICE.at(generator="os-entropy"))
            self.assertRaises(WellspringError, address.uniforms())
            server.shutdown()
        self.assertEqual(HangsUp.requests, 1)
