"""The inputs of the benchmarks, as files in a folder, and the commands that several parts run on them."""
import math
import random

from builds import ROOT

# The dipole leans, so that both polarisations are solved.
DIPOLE = "--dipole=-12000,1000,25", "--axis=0,1,1"
SOIL = "--ground=15,0.005"
BEACON = "--frequency=113MHz", "--beacon=-4000,0,5", "--type=doppler", SOIL
RADAR_ORBIT = "--circle=0,0,300,8000,1000"
SIX_TURBINES = "field", ROOT / "examples/farm.csv", "--frequency=113MHz", "--direction=1,0,0", "--polarization=H"


def table(path, header, rows):
    with path.open("w") as file:
        print(header, file=file)
        for row in rows:
            print(*row, sep=",", file=file)
    return path


def towers(count):
    """The x, y and height of towers from 80 to 110 m, on a rough square grid of 450 m about the origin."""
    chance, side = random.Random(1), math.ceil(math.sqrt(count))
    return [[450 * (place - (side - 1) / 2) + chance.uniform(-10, 10) for place in divmod(i, side)] + [chance.uniform(80, 110)]
            for i in range(count)]


def farm(folder, count, types=1):
    """Such towers, tapered, with some number of radii."""
    return table(folder / f"farm{count}-{types}.csv", "x,y,height,radius,top_radius", (
        [*tower, 2.15 + 0.011 * (i % types), 1.2 + 0.009 * (i % types)] for i, tower in enumerate(towers(count))))


def turbines(folder, count):
    """The same with rotors."""
    return table(folder / f"turbines{count}.csv", "x,y,hub_height,rotor_diameter,base_radius,top_radius",
                 ([*tower, 112, 2.15, 1.2] for tower in towers(count)))


def register(folder, count):
    """Turbines all over a country, in degrees."""
    chance = random.Random(3)
    return table(folder / "register.csv", "id,longitude,latitude,hub_height,rotor_diameter", (
        [f"T{i}", round(chance.uniform(6, 14), 6), round(chance.uniform(48, 54), 6), chance.randrange(60, 160), 100]
        for i in range(count)))


def scattered(folder, count, reach, top):
    """Receivers all over a square about the origin, at any height up to the top."""
    chance = random.Random(2)
    return table(folder / f"points{count}-{reach}.csv", "x,y,z", (
        [chance.uniform(-reach, reach), chance.uniform(-reach, reach), chance.uniform(2, top)] for _ in range(count)))


def radar(folder, types=1):
    """The radar farm, without its receivers."""
    return "field", farm(folder, 100, types), "--frequency=2.8GHz", *DIPOLE


def over_soil(folder, count, receivers):
    return ("field", farm(folder, count), "--frequency=113MHz", *DIPOLE, SOIL,
            "--points", scattered(folder, receivers, 10000, 1000))


def vor(folder, path="--orbit=20km,900", types=1):
    return "vor", farm(folder, 30, types), *BEACON, path
