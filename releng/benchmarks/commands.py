"""The time and the memory of today's whole commands, for the work that has no aim."""
import functools
import os
from pathlib import Path
from statistics import median

from builds import ROOT, script
from farms import RADAR_ORBIT, SIX_TURBINES, SOIL, farm, over_soil, radar, register, scattered, vor
from timing import cost, head, row


def timed(commands):
    """Makes a part of a function that yields a title and the arguments for each command."""
    @functools.wraps(commands)
    def part(bench):
        start = script(bench.today)
        head("Command", "seconds", "MB")
        for title, *arguments in commands(bench.folder):
            runs = [cost(*start, *arguments) for _ in range(bench.pairs or 1)]
            row(title, *(median(values) for values in zip(*runs)))
    return part


@timed
def start(folder):
    """Commands that are nearly all start."""
    yield "`--help`", "--help"
    yield "`list`, 6 turbines", "list", ROOT / "examples/farm.csv"
    yield "6 turbines, `uniform`, 4 receivers", *SIX_TURBINES, "--model=uniform", "--points", ROOT / "examples/points.csv"


@timed
def files(folder):
    """Long tables of receivers and of structures."""
    yield ("6 turbines, `uniform`, 1,000,000 receivers from a file", *SIX_TURBINES, "--model=uniform",
           "--points", scattered(folder, 1000000, 20000, 1000))
    for count in 100000, 1000000:
        yield f"A site cut out of {count:,} rows", "list", register(folder, count), "--near=10,51", "--within=15km"


@timed
def scale(folder):
    """More towers, and more receivers."""
    for towers, receivers in (10, 10000), (100, 10000), (100, 100000):
        yield f"{towers} towers, 113 MHz, soil, {receivers:,} receivers", *over_soil(folder, towers, receivers)


@timed
def studies(folder):
    """Maps and a rotor."""
    area = "map", farm(folder, 10), "--frequency=113MHz", "--x=-1500:1494:6", "--y=-1500:1494:6", "--z=40"
    yield "`map`, 10 towers, 113 MHz, 500 × 500 points", *area, "--direction=1,0,0", "--polarization=H"
    yield "The same under a beacon, over soil", *area, "--loop=-4000,0,5", SOIL
    yield ("`doppler`, 1.3 GHz, one revolution", "doppler", ROOT / "examples/farm.csv", "--frequency=1.3GHz",
           "--polarization=V", "--bearing=90", "--rpm=12")


@timed
def ends(folder):
    """Farms in which the ends cost most."""
    for types, name in (1, "one radius"), (36, "36 radii"):
        yield f"100 towers of {name}, 2.8 GHz, soil", *radar(folder, types), SOIL, RADAR_ORBIT
    yield "`vor`, 30 towers of 30 radii", *vor(folder, types=30)
    yield "`vor`, 30 towers, a radial that passes over them", *vor(folder, "--radial=88,1km:20km:50,900")


@timed
def earth(folder):
    """A round earth, and terrain if TERRAIN is "FILE LON,LAT Z"."""
    for path in "20km,900", "100km,1200":
        for shape in "flat", "round":
            yield f"`vor`, 30 towers, orbit {path}, {shape} earth", *vor(folder, f"--orbit={path}"), f"--earth={shape}"
    if "TERRAIN" in os.environ:
        file, origin, z = os.environ["TERRAIN"].split()
        yield (f"`vor`, 20 towers, 720 points, over {Path(file).name}", "vor", farm(folder, 20), "--frequency=113MHz",
               "--beacon=-3000,0,5agl", "--type=doppler", SOIL, "--earth=round", f"--terrain={file}",
               f"--origin={origin}", f"--orbit=20km,{z},720")


@timed
def exact(folder):
    """Farms under the model fullwave."""
    for towers in 1, 20:
        yield (f"`fullwave`, {towers} tower{'s' * (towers > 1)}, 113 MHz, conducting ground, 1000 receivers", "field",
               farm(folder, towers), "--model=fullwave", "--frequency=113MHz", "--dipole=-4000,0,5", "--axis=0,1,1",
               "--ground=pec", "--circle=0,0,500,11km,1000")
