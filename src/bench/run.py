"""Builds the service, installs the peers that are missing, and measures the figures of docs/performance.md."""
import argparse
import importlib.util
import os
import shutil
import subprocess
import sys

PACKAGES = {"curl": "curl", "nginx": "nginx-light", "wrk": "wrk", "pgbench": "postgresql", "ps": "procps"}
SECTIONS = ["ratios", "models", "genz", "cores", "jmh", "library", "ziggurat", "jumps",
            "latency", "streaming", "uploads", "tables", "fits", "streams", "entropy", "doubling",
            "draws", "calm", "start"]
LONG = ["batteries", "crush", "big-crush", "replicas", "verdicts", "race", "depths"]


def install() -> None:
    packages = [package for command, package in PACKAGES.items() if not shutil.which(command)]
    if packages:
        apt = ["apt-get"] if os.geteuid() == 0 else ["sudo", "apt-get"]
        subprocess.run([*apt, "update", "-qq"], check=True)
        subprocess.run([*apt, "install", "-y", "-qq", "--no-install-recommends", *packages], check=True)
    modules = [module for module in ("numpy", "scipy", "orjson", "pandas") if not importlib.util.find_spec(module)]
    if modules:
        subprocess.run([sys.executable, "-m", "pip", "install", "--quiet", *modules], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", default=SECTIONS, help=f"any of {SECTIONS}, or of {LONG}")
    parser.add_argument("--java", action="append", help="a java command; give it twice to compare two JDKs")
    parser.add_argument("--no-build", action="store_true")
    options = parser.parse_args()
    install()

    # These import the peers, so they come after the installation.
    import calm
    import cores
    import crush
    import doubling
    import draws
    import entropy
    import fits
    import genz
    import harness
    import jmh
    import models
    import ratios
    import reports
    import start
    import streams
    import tables

    sections = {"ratios": ratios.run, "cores": cores.run, "jmh": jmh.run, "ziggurat": jmh.ziggurat,
                "library": jmh.library, "models": models.run, "genz": genz.run,
                "jumps": reports.jumps, "latency": reports.latency, "streaming": reports.streaming,
                "uploads": reports.uploads, "draws": draws.run, "batteries": reports.batteries,
                "calm": calm.run, "tables": tables.run, "fits": fits.run, "streams": streams.run, "start": start.run,
                "entropy": entropy.run, "doubling": doubling.speed, "race": doubling.race, "depths": doubling.depths,
                "crush": crush.speed, "big-crush": crush.big_speed,
                "replicas": crush.replicas, "verdicts": crush.verdicts}
    if not options.no_build:
        # Test classes from a build without this profile would lack what JMH generates.
        shutil.rmtree(harness.ROOT / "target/test-classes", ignore_errors=True)
        harness.output("mvn", "--batch-mode", "--quiet", "-Pbench", "-Dquick", "-DskipTests", "package",
                       "dependency:build-classpath", "-Dmdep.outputFile=target/classpath")
    for java in options.java or ["java"]:
        print("\n##", harness.output(java, "--version").splitlines()[0])
        for section in options.sections:
            sections[section](java)


if __name__ == "__main__":
    main()
