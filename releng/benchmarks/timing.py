"""The ways of taking a time, and of printing it."""
import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple

from builds import HERE, JAVA


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost(*words, statuses=(0,)):
    """The wall time and the peak resident size of a whole command, which must end with one of some statuses."""
    words = list(map(str, words))
    with tempfile.TemporaryFile() as errors:
        begin = time.perf_counter()
        child = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - begin
        if os.waitstatus_to_exitcode(status) not in statuses:
            errors.seek(0)
            sys.exit(f"{' '.join(words)}\n{errors.read().decode()}")
    return Cost(seconds, usage.ru_maxrss / 1024)


def in_turn(pairs, one, other):
    """The results of two functions, as pairs. They take turns at going first, so that a drift favours neither."""
    return [(one(), other()) if pair % 2 == 0 else (other(), one())[::-1] for pair in range(pairs)]


def jmh(bench, benchmark, flags, *options):
    """Scores by method and radius, which is 0 for a benchmark that has none."""
    result = bench.folder / "jmh.json"
    subprocess.run([JAVA, "-cp", bench.classpath, "org.openjdk.jmh.Main", benchmark, "-foe", "true", "-rf", "json",
                    "-rff", result, "-jvmArgs", " ".join(flags), *options], check=True, stdout=sys.stderr)
    return {(run["benchmark"].rsplit(".", 1)[1], float(run.get("params", {}).get("radius", 0))): run["primaryMetric"]["score"]
            for run in json.loads(result.read_text())}


def python(*arguments, folder=None):
    """What a baseline prints, on one thread."""
    # OpenBLAS must choose its own best kernels, or the baseline is slower than it need be.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS_")}
    environment.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")
    return subprocess.run([sys.executable, *arguments], env=environment, cwd=folder, check=True, stdout=subprocess.PIPE,
                          text=True).stdout


def paper(*radii):
    """The milliseconds of the published method, under the keys of RadiusStudy's scores."""
    rows = list(csv.DictReader(python(HERE / "paper_numpy.py", *map(str, radii)).splitlines()))
    return {(method, float(row["radius_wavelengths"])): float(row[column])
            for method, column in (("currents", "t_j_ms"), ("fields", "t_e_ms")) for row in rows}


def figure(value):
    """Three digits, or all before the point."""
    return f"{value:.3g}" if value < 100 else f"{value:.0f}"


def row(*cells):
    print("|", " | ".join(figure(cell) if isinstance(cell, float) else str(cell) for cell in cells), "|", flush=True)


def head(*titles):
    print()
    row(*titles)
    print("|---" * len(titles) + "|", flush=True)
