"""Each assessment at its usual size, and at ten times that."""
import math

from builds import script
from farms import BEACON, SOIL, register, table, turbines
from timing import cost, head, row

# The second says that a limit is exceeded.
FINISHED = 0, 3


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
    return "vor", turbines(folder, 30), *BEACON, "--points", track, "--speed=70", "--time-constant=0.1", "--rules=vor-uk"


def ils(folder, count):
    return ("ils", turbines(folder, count), "--frequency=110.1MHz", "--localizer=-6000,-4000,3", "--course=90",
            "--threshold=3km", SOIL, "--rules=ils-cat1")


def radar(folder, count):
    return ("radar", turbines(folder, count), "--frequency=2.8GHz", "--polarization=V", "--radar=-12000,0,25",
            "--power=25kW", "--beam-width=1.4,5", SOIL, "--earth=round", "--behind=30km,250", "--shadow-limit=3")


def zones(folder, count):
    return ("zones", turbines(folder, count), "--frequency=7GHz", "--dish=1.2", "--transmitter=-25000,-700,60",
            "--receiver=25000,700,50")


def screen(folder, rows):
    return "screen", register(folder, rows), "--antenna=10E,51N,5agl", "--rules=screen-dvor"


def siting(folder, cells):
    """Thirty rows of cells over a square of 6 km."""
    step = 6000 * 30 // cells
    return ("siting", turbines(folder, 6), "--for=vor", *BEACON, "--orbit=20km,900",
            f"--grid=-3000:{3000 - step}:{step},-3000:2800:200")


def path(folder, receivers):
    return ("path", "--frequency=113MHz", "--polarization=H", SOIL, "--earth=round", "--terrain", hills(folder),
            "--transmitter=0,0,5agl", f"--circle=0,0,900,20km,{receivers}")


# The row's title, what grows, its usual size, and the command's arguments for a size.
ROWS = [
    ("`vor`, 30 turbines, flown, with a verdict", "seconds of flight", 860, flown),
    ("`ils`, with a verdict", "turbines", 10, ils),
    ("`radar --behind`, 2.8 GHz, with a verdict", "turbines", 10, radar),
    ("`zones`, 7 GHz, 50 km", "turbines", 1000, zones),
    ("`screen`, a register in degrees", "rows", 50000, screen),
    ("`siting --for vor`, 6 turbines", "cells", 900, siting),
    ("`path` over hills, 113 MHz, 20 km", "receivers", 360, path),
]


def tenfold(bench):
    """Each assessment at its usual size, and at ten times that."""
    head("Study", "Usual size", "seconds", "MB", "Ten times: seconds", "MB")
    for title, unit, usual, arguments in ROWS:
        small, large = (cost(*script(bench.today), *arguments(bench.folder, size), statuses=FINISHED) for size in (usual, 10 * usual))
        row(title, f"{usual:,} {unit}", *small, *large)
