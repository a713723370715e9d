"""Ratios to release 1.0.0, which is run in turn with today's zip. A ratio is the median of those of its pairs."""
import subprocess
from statistics import median
from typing import Callable, NamedTuple

import farms
from builds import JAVA, RELEASE, ROOT, script
from timing import cost, figure, head, in_turn, jmh, paper, row

PAIRS = 3


class Work(NamedTuple):
    title: str
    arguments: Callable
    faster: float
    smaller: float = 0
    pairs: int = PAIRS


COMMANDS = {
    "orbit": Work("100 towers, 2.8 GHz, 1000 receivers on an orbit",
                  lambda folder: (*farms.radar(folder), farms.RADAR_ORBIT), 2.5, smaller=2),
    "among": Work("100 towers, 2.8 GHz, 1000 receivers among the towers",
                  lambda folder: (*farms.radar(folder), "--points", farms.scattered(folder, 1000, 2500, 300)), 2.5, smaller=2),
    "rcs": Work("`rcs`, 10 towers, 1.3 GHz, 360 bearings",
                lambda folder: ("rcs", farms.farm(folder, 10), "--frequency=1.3GHz", "--polarization=V", "--bearing=0:359:1"), 3),
    "thousand": Work("1000 towers, 113 MHz, soil, 10,000 receivers", lambda folder: farms.over_soil(folder, 1000, 10000), 2),
    "vor": Work("`vor`, 30 towers, soil, 3600 points on an orbit", farms.vor, 1, pairs=7),
    "small": Work("6 turbines, 113 MHz, 4 receivers",
                  lambda folder: (*farms.SIX_TURBINES, "--points", ROOT / "examples/points.csv"), 1.5, pairs=15),
}
ROWS = [*COMMANDS, "cores", "uniform"]


def compared(pairs):
    """The ratio, the medians of the two sides, and the range of the ratios as text."""
    ratios = [before / now for before, now in pairs]
    return median(ratios), *(median(side) for side in zip(*pairs)), f"{figure(min(ratios))} to {figure(max(ratios))}"


def costs(bench, work, start):
    """The pairs of times and those of sizes, for the words that start(home) gives."""
    arguments, before, now = work.arguments(bench.folder), start(bench.release), start(bench.today)
    pairs = in_turn(bench.pairs or work.pairs, lambda: cost(*before, *arguments), lambda: cost(*now, *arguments))
    return [(a.seconds, b.seconds) for a, b in pairs], [(a.megabytes, b.megabytes) for a, b in pairs]


def judge(title, aim, pairs, unit, sizes=()):
    ratio, before, now, spread = compared(pairs)
    memory = " → ".join(figure(median(side)) for side in zip(*sizes))
    met = ("yes" if ratio >= aim else "no") if aim else ""
    row(title, aim or "", ratio, met, f"{figure(before)} → {figure(now)} {unit}", memory, len(pairs), spread)


def cores(bench):
    """One thread against two."""
    lines = subprocess.run([JAVA, *bench.flags, "-cp", bench.classpath, "org.cylscatter.benchmarks.SecondCore",
                            farms.farm(bench.folder, 100), str(bench.pairs or PAIRS)],
                           check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()
    times = [[float(word) for word in line.split()] for line in lines]
    judge("The second core, on a warm solve of the radar farm", 1.8, [each[:2] for each in times], "s")
    judge("The same, on its field on the orbit", 0, [each[2:] for each in times], "s")


def uniform(bench):
    """NumPy against cylscatter."""
    pairs = in_turn(bench.pairs or PAIRS, lambda: paper(5, 0.5),
                    lambda: jmh(bench, "RadiusStudy.fields", bench.flags, "-p", "radius=5,0.5"))
    for radius, aim in (5, 1000), (0.5, 100):
        key = "fields", radius
        judge(f"`uniform` against NumPy, t_e at R = {radius}λ", aim, [(theirs[key], ours[key]) for theirs, ours in pairs], "ms")


def aims(bench):
    """Each aim beside its ratio, at default settings."""
    head("Work", "Aim", "Ratio", "Met", "Medians", "Memory (MB)", "Pairs", "Their ratios")
    for name, work in COMMANDS.items():
        if bench.wants(name):
            times, sizes = costs(bench, work, script)
            judge(work.title, work.faster, times, "s", sizes)
            if work.smaller:
                judge("Its memory", work.smaller, sizes, "MB")
    for name, run in ("cores", cores), ("uniform", uniform):
        if bench.wants(name):
            run(bench)


def host(bench):
    """The same commands as a host would run them: by `java -jar`, with no flags and no class archive."""
    head("Work", "Vector API", "Ratio", f"{RELEASE} (s)", "Today (s)", f"{RELEASE} (MB)", "Today (MB)", "Pairs")
    for name, work in COMMANDS.items():
        if bench.wants(name):
            for label, flags in ("with", ["--add-modules=jdk.incubator.vector"]), ("without", []):
                times, sizes = costs(bench, work, lambda home: (JAVA, *flags, "-jar", home / "lib" / "launcher.jar"))
                row(work.title, label, *compared(times)[:3], *compared(sizes)[1:3], len(times))
