#!/usr/bin/env python3
"""Times each study at its usual size and at ten times that. Usage: tenfold.py LAUNCHER [ROW ...], every row by default.

LAUNCHER is a start script, such as the zip's bin/cylscatter. All inputs are made up here. Run it on an idle machine.
"""
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SOIL = "--ground=15,0.005"
VOR = "--frequency=113MHz", "--beacon=-4000,0,5", "--type=doppler", SOIL

# The second says that a limit is exceeded.
FINISHED = 0, 3


def table(path, header, rows):
    with path.open("w") as file:
        print(header, file=file)
        for row in rows:
            print(*row, sep=",", file=file)
    return path


def farm(folder, turbines):
    """Turbines on tapered towers of 80 to 110 m, on a rough square grid of 450 m about the origin."""
    chance, side = random.Random(1), math.ceil(math.sqrt(turbines))
    return table(folder / "farm.csv", "x,y,hub_height,rotor_diameter,base_radius,top_radius", (
        [450 * (place - (side - 1) / 2) + chance.uniform(-10, 10) for place in divmod(i, side)]
        + [chance.uniform(80, 110), 112, 2.15, 1.2] for i in range(turbines)))


def hills(folder):
    """A square of 42 km in cells of 100 m, with 300 m from the lowest to the highest and slopes of up to 0.17."""
    def height(x, y):
        return (200 + 90 * math.sin(x / 1700) * math.cos(y / 2300) + 50 * math.sin((x + y) / 900 + 1)
                + 10 * math.sin(x / 230 + 2) * math.sin(y / 310))

    places = range(-21000, 21001, 100)
    path = folder / "hills.asc"
    with path.open("w") as file:
        print(f"ncols {len(places)}\nnrows {len(places)}\nxllcenter {places[0]}\nyllcenter {places[0]}\ncellsize 100", file=file)
        for y in reversed(places):
            print(*(f"{height(x, y):.1f}" for x in places), file=file)
    return path


def flown(folder, seconds):
    """Legs of 20 km at 70 m/s, to and fro beside the farm."""
    legs = round(seconds * 70 / 20000)
    track = table(folder / "track.csv", "x,y,z", ([10000 * (-1) ** i, 6000 + 300 * i, 900] for i in range(legs + 1)))
    return "vor", farm(folder, 30), *VOR, "--points", track, "--speed=70", "--time-constant=0.1", "--rules=vor-uk"


def ils(folder, turbines):
    return ("ils", farm(folder, turbines), "--frequency=110.1MHz", "--localizer=-6000,-4000,3", "--course=90",
            "--threshold=3km", SOIL, "--rules=ils-cat1")


def radar(folder, turbines):
    return ("radar", farm(folder, turbines), "--frequency=2.8GHz", "--polarization=V", "--radar=-12000,0,25",
            "--power=25kW", "--beam-width=1.4,5", SOIL, "--earth=round", "--behind=30km,250", "--shadow-limit=3")


def zones(folder, turbines):
    return ("zones", farm(folder, turbines), "--frequency=7GHz", "--dish=1.2", "--transmitter=-25000,-700,60",
            "--receiver=25000,700,50")


def screen(folder, rows):
    chance = random.Random(3)
    register = table(folder / "register.csv", "id,longitude,latitude,hub_height,rotor_diameter", (
        [f"T{i}", round(chance.uniform(6, 14), 6), round(chance.uniform(48, 54), 6), chance.randrange(60, 160), 100]
        for i in range(rows)))
    return "screen", register, "--antenna=10E,51N,5agl", "--rules=screen-dvor"


def siting(folder, cells):
    """Thirty rows of cells over a square of 6 km."""
    step = 6000 * 30 // cells
    return ("siting", farm(folder, 6), "--for=vor", *VOR, "--orbit=20km,900",
            f"--grid=-3000:{3000 - step}:{step},-3000:2800:200")


def path(folder, receivers):
    return ("path", "--frequency=113MHz", "--polarization=H", SOIL, "--earth=round", "--terrain", hills(folder),
            "--transmitter=0,0,5agl", f"--circle=0,0,900,20km,{receivers}")


# By name: the row's title, what grows, its usual size, and the command's arguments for a size.
ROWS = {
    "flown": ("`vor`, 30 turbines, flown, with a verdict", "seconds of flight", 860, flown),
    "ils": ("`ils`, with a verdict", "turbines", 10, ils),
    "radar": ("`radar --behind`, 2.8 GHz, with a verdict", "turbines", 10, radar),
    "zones": ("`zones`, 7 GHz, 50 km", "turbines", 1000, zones),
    "screen": ("`screen`, a register in degrees", "rows", 50000, screen),
    "siting": ("`siting --for vor`, 6 turbines", "cells", 900, siting),
    "path": ("`path` over hills, 113 MHz, 20 km", "receivers", 360, path),
}


def measure(launcher, arguments):
    """The seconds and the peak resident megabytes of a whole command."""
    with tempfile.TemporaryFile() as errors:
        begin = time.perf_counter()
        child = subprocess.Popen([launcher, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - begin
        if os.waitstatus_to_exitcode(status) not in FINISHED:
            errors.seek(0)
            sys.exit(f"{arguments[0]}: {errors.read().decode()}")
    return f"{seconds:.1f} | {usage.ru_maxrss / 1024:.0f}"


def main(launcher, names):
    print("| Study | Usual size | seconds | MB | Ten times: seconds | MB |\n|---|---|---|---|---|---|")
    for name in names:
        title, unit, usual, arguments = ROWS[name]
        with tempfile.TemporaryDirectory() as folder:
            cells = [measure(launcher, arguments(Path(folder), size)) for size in (usual, 10 * usual)]
        print(f"| {title} | {usual:,} {unit} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 2 or set(sys.argv[2:]) - set(ROWS):
        sys.exit(f"{__doc__}\nRows: {', '.join(ROWS)}")
    main(sys.argv[1], sys.argv[2:] or ROWS)
