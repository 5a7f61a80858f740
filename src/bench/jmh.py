"""Each generator and sampler that Commons RNG or SSJ also has, in process, by JMH."""
import json
import os
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from harness import ROOT, output, table

SPECS = """
philox4x64 xoshiro256pp splitmix64 mt19937 mt19937-64 java-random(bits=32) mrg32k3a uniform(min=2,max=5)
normal(method=inversion) normal(method=ziggurat) normal(method=polar) normal(method=box-muller)
exponential(method=inversion) exponential(method=ziggurat) lognormal(method=inversion) lognormal(method=ziggurat)
gamma(shape=2.5) gamma(shape=0.5) erlang(k=3) chi-square(df=5) beta(alpha=2,beta=5) student-t(df=5) f(df1=5,df2=12)
pareto(shape=3) rayleigh weibull(shape=1.5) cauchy laplace logistic gumbel triangular(mode=0.3) power(exponent=2.5)
inverse-gaussian(shape=2) integer(max=999) bernoulli(p=0.3) poisson(mean=4) poisson(mean=1e7) binomial(n=100,p=0.3)
geometric(p=0.2) negative-binomial(r=5,p=0.4) hypergeometric(population=50,successes=20,draws=10)
zipf(n=1e6,exponent=1.2) discrete(method=inversion) discrete(method=alias)
sphere(dimension=3,method=ziggurat) ball(dimension=3,method=rejection) dirichlet(alpha=2:3:5) permutation(n=52)
""".split()
PEERS = ("commons", "ssj")
BLOCK = 1024
# Each side's loop is compiled by itself. Inlined beside ours, some of Commons RNG's take 1.6 times as long.
APART = "-XX:CompileCommand=dontinline,dev.wellspring.bench.*::lambda$*"


@dataclass
class Match:
    """Ours against one peer. Each fork is a list of nanoseconds per block: ours, the peer's, ours, and so on."""
    forks: list[list[float]]

    def nanos(self, side: int) -> float:
        return median(time for fork in self.forks for time in fork[side::2]) / BLOCK

    def ratios(self) -> list[float]:
        """For each fork, the median of the ratios of neighbouring iterations."""
        return [median(peer / ours for ours, peer in zip(fork[::2], fork[1::2])) for fork in self.forks]


def measure(java: str, specs: list[str], peers: tuple[str, ...] = PEERS, option: str = "") -> dict[str, Match]:
    classes = os.pathsep.join(["target/classes", "target/test-classes", (ROOT / "target/classpath").read_text()])
    works = output(java, "-cp", classes, "dev.wellspring.bench.BlockBenchmark", *specs).splitlines()
    works = [work for work in works if work.split()[0] in peers]
    report = Path("target/jmh.json")
    # The warm-up has an even number of iterations, so that ours is measured first.
    output(java, "-cp", classes, "org.openjdk.jmh.Main", "-f", os.environ.get("FORKS", 3), "-foe", "true",
           "-wi", 16, "-w", "100ms", "-i", 30, "-r", "20ms", "-bm", "avgt", "-tu", "ns", "-rf", "json", "-rff", report,
           "-jvmArgsAppend", f"{APART} {option}".strip(),
           "-p", "work=" + ",".join(work.replace(",", "|") for work in works))
    return {result["params"]["work"].replace("|", ","): Match(result["primaryMetric"]["rawData"])
            for result in json.loads((ROOT / report).read_text())}


def run(java: str) -> None:
    """In the environment, SPECS narrows the run to some specs, separated by spaces, and FORKS is the JVMs for each."""
    compare(java, os.environ.get("SPECS", "").split() or SPECS)


def ziggurat(java: str) -> None:
    """What holds the exponential ziggurat back."""
    compare(java, ["exponential(method=ziggurat)", "ziggurat-without-misses"])


def library(java: str) -> None:
    """The library against Commons RNG, both one value at a time."""
    matches = measure(java, os.environ.get("SPECS", "").split() or SPECS, ("singly",))
    table("The library, ns per value", ["Work", "Ours", "Commons RNG", "Times as fast"],
          [[f"`{work.split()[1]}`", f"{match.nanos(0):.1f}", f"{match.nanos(1):.1f}", f"{median(match.ratios()):.2f}"]
           for work, match in matches.items()])


def compare(java: str, specs: list[str]) -> None:
    matches = measure(java, specs)
    rows = []
    for spec in specs:
        peers = [matches.get(f"{peer} {spec}") for peer in PEERS]
        closest = min((match for match in peers if match), key=lambda match: median(match.ratios()))
        ratios = closest.ratios()
        times = [f"{closest.nanos(0):.1f}", *(f"{peer.nanos(1):.1f}" if peer else "" for peer in peers)]
        rows.append([f"`{spec}`", *times, f"{median(ratios):.2f}", f"{min(ratios):.2f}"])
    table("In process, ns per value", ["Work", "Ours", "Commons RNG", "SSJ", "Times as fast", "Worst fork"], rows)
