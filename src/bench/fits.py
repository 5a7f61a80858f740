"""Fits by maximum likelihood, beside fitdistrplus and SciPy."""
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy import stats

import harness

SIZES = (2000, 20_000)
ROUNDS = 5
LAWS = {"exponential": stats.expon, "gamma": stats.gamma, "weibull": stats.weibull_min, "lognormal": stats.lognorm}
BOOTSTRAP = 199


def least(timer: Callable[[], float], rounds: int = ROUNDS) -> str:
    return f"{min(timer() for _ in range(rounds)):.3g}"


def fitdistrplus_seconds(file: Path) -> float:
    script = (f'x <- scan("{file}", quiet=TRUE); suppressMessages(library(fitdistrplus)); cat(system.time(for (law in'
              f' c("exp", "gamma", "weibull", "lnorm")) bootdist(fitdist(x, law), niter={BOOTSTRAP}))[["elapsed"]])')
    return float(harness.output("Rscript", "-e", script))


def scipy_seconds(values: object) -> float:
    return harness.timed(lambda: [stats.goodness_of_fit(law, values, known_params={"loc": 0}, statistic="ks",
                                                        n_mc_samples=BOOTSTRAP) for law in LAWS.values()])


def run(java: str) -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder, harness.service(java) as ours:
        file = Path(folder) / "times.txt"

        def fit(query: str) -> float:
            return harness.curl(f"{ours.base}/v1/fits{query}", "--data-binary", f"@{file}")

        def default_fit() -> float:
            before = harness.processor_seconds(ours.pid)
            fit("")
            return harness.processor_seconds(ours.pid) - before

        for size in SIZES:
            values = np.random.default_rng(1).gamma(2.5, 3, size)
            np.savetxt(file, values)
            rows.append((f"{size:,}", least(default_fit, 3 * ROUNDS),
                         least(lambda: fit(f"?candidates={','.join(LAWS)}")),
                         least(lambda: fitdistrplus_seconds(file), 1) if shutil.which("Rscript") else "no R",
                         least(lambda: scipy_seconds(values), 1)))
    harness.table("Fits", ["n", "Default fit, processor seconds", "Four laws, seconds", "fitdistrplus", "SciPy"], rows)
