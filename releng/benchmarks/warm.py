"""The JMH benchmarks: warm, on one thread, with the start script's flags."""
import json
import os

from builds import HERE
from timing import head, jmh, paper, python, row


def rate(bench):
    """The arithmetic rate of one core, and the share of it that each kernel reaches."""
    peaks = {method: score for (method, _), score in jmh(bench, "MachineRate", bench.flags).items()}
    head("In registers", "Multiply and add (Gflop/s)", "Fused (Gflop/s)")
    for kind in "double", "float":
        row(f"`{kind}`", peaks[kind + "Apart"], peaks[kind + "Fused"])
    vector, plain = (jmh(bench, "KernelRate", flags) for flags in (bench.flags, bench.flags_without_vectors))
    head("Kernel", "Gflop/s", "Of multiply and add", "Of fused", "Without the Vector API (Gflop/s)")
    for key, score in vector.items():
        kind = "float" if key[0].endswith("InFloat") else "double"
        row(f"`{key[0]}`", score, *(f"{score / peaks[kind + way]:.0%}" for way in ("Apart", "Fused")), plain[key])


def radius(bench):
    """The paper's radius study beside its method in NumPy."""
    baseline = paper()
    vector = jmh(bench, "RadiusStudy", bench.flags)
    plain = jmh(bench, "RadiusStudy", bench.flags_without_vectors, "-p", "radius=1,5")
    head("", "R/λ", "NumPy (ms)", "cylscatter (ms)", "times faster", "without the Vector API (ms)")
    for key, theirs in baseline.items():
        row({"currents": "t_j", "fields": "t_e"}[key[0]], key[1], theirs, vector[key], theirs / vector[key], plain.get(key, ""))


def fullwave(bench):
    """The model fullwave, beside the NumPy solver of the reference fields if FULLWAVE_NUMPY names its folder."""
    folder = os.environ.get("FULLWAVE_NUMPY")
    theirs = json.loads(python("-c", (HERE / "time_fullwave.py").read_text(), folder=folder)) if folder else {}
    ours = jmh(bench, "FullWaveStudy", bench.flags)
    head("Case", "NumPy and C (s)", "`fullwave` (s)")
    for name in "thick", "grid9", "farmGround":
        row(name, theirs.get(name, ""), ours[name, 0])


def march(bench):
    """One leg over made-up hills."""
    vector, plain = (jmh(bench, "MarchStudy", flags) for flags in (bench.flags, bench.flags_without_vectors))
    head("Leg", "ms", "without the Vector API (ms)")
    for method, name in (("vor", "113 MHz, H, 20 km"), ("vorFine", "The same at `--accuracy 1e-4`"),
                         ("radar", "2.8 GHz, V, 30 km"), ("link", "10 GHz, V, 30 km")):
        row(name, vector[method, 0], plain[method, 0])
