"""The estimators of SP 800-90B, beside NIST's ea_non_iid, whose path is in EA_NON_IID."""
import os
import tempfile
from pathlib import Path

import numpy as np

import harness


def run(java: str) -> None:
    peer = os.environ.get("EA_NON_IID")
    random = np.random.default_rng(1)
    inputs = [(f"10^6 of {bits} bits", random.integers(0, 1 << bits, 10**6), True) for bits in (1, 4, 8)]
    inputs += [("10^7 of 4 bits", random.integers(0, 16, 10**7), False),
               *((f"10^{power} of 4 bits, with a period of 37", np.resize(random.integers(0, 16, 37), 10**power), False)
                 for power in (6, 7))]
    rows = []
    with tempfile.TemporaryDirectory() as folder, harness.service(java, "-Xmx6g") as ours:
        file = Path(folder) / "samples"
        for name, samples, compared in inputs:
            samples.astype(np.uint8).tofile(file)
            seconds = min(harness.curl(f"{ours.base}/v1/entropy", "--data-binary", f"@{file}")
                          for _ in range(8 if compared else 1))
            theirs = harness.timed(lambda: harness.output(peer, file)) if peer and compared else 0
            rows.append((name, f"{seconds:.3g}", f"{theirs:.3g}" if theirs else "",
                         f"{theirs / seconds:.1f}" if theirs else ""))
    harness.table("Entropy" + ("" if peer else " (EA_NON_IID is not set, so the peer was not run)"),
                  ["Samples", "Ours, s", "`ea_non_iid`, s", "Times as fast"], rows)
