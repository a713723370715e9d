"""Writes nec-wires.txt: python3 nec_wires.py > nec-wires.txt. Needs nec2c.

Frames of wires under a plane wave of 1 V/m, at a wavelength of 1 m and 160 segments to it. The wave travels along +x
and 25 degrees downwards, with equal parts of both polarisations. NEC's near field is then the scattered field alone.
"""
import cmath
import math
import subprocess
import tempfile
from pathlib import Path

GROUNDS = {"none": "GN -1", "conductor": "GN 1", "soil": "GN 2 0 0 0 15 0.05"}
RADIUS = 0.001
POINTS = [(0.5, 0.3, 0.7), (-1.5, 0.8, 1.2), (-3, -4, 3), (6, 1, 2.5), (1, -5, 4), (-2, 3, 5)]


def mast(foot):
    """Three legs, a zigzag on each face, and one guy."""
    legs = [(0.15 * math.cos(0.3 + 2 * math.pi * i / 3), 0.15 * math.sin(0.3 + 2 * math.pi * i / 3)) for i in range(3)]
    wires = []
    for one, other in zip(legs, legs[1:] + legs[:1]):
        for bay in range(4):
            low, high = foot + 0.3 * bay, foot + 0.3 * (bay + 1)
            start, end = (one, other) if bay % 2 else (other, one)
            wires += [(*one, low, *one, high), (*start, low, *end, high)]
    return wires + [(*legs[0], foot + 0.9, 1.1, -0.2, foot)]


# The arm of the tee ends in the middle of the upright, at an end of two of its segments.
TEE = [(0, 0, 0.3, 0, 0, 1.1), (0, 0, 0.7, 0.1, 0.55, 0.7)]
CASES = {"mast": ("none", mast(0)), "standing": ("conductor", mast(0)), "raised": ("soil", mast(0.3)),
         "tee": ("none", TEE), "pole": ("conductor", [(0, 0, 0, 0, 0, 1.4)]),
         "dipole": ("soil", [(-0.1, -0.22, 0.3, 0.1, 0.22, 0.3)])}


def fields(ground, wires, card, title):
    """The complex E or H at each point."""
    cards = [f"GW {tag + 1} {round(160 * math.dist(wire[:3], wire[3:]))} " + " ".join(f"{value:.6f}" for value in wire)
             + f" {RADIUS}" for tag, wire in enumerate(wires)]
    # NEC takes the speed of light as 299.8 m/us, so this is its frequency for a wavelength of 1 m.
    cards += ["GE 0" if ground == "none" else "GE 1", "FR 0 1 0 0 299.8 0", GROUNDS[ground], "EX 1 1 1 0 65 180 45"]
    cards += [f"{card} 0 1 1 1 {x} {y} {z} 0 0 0" for x, y, z in POINTS]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in").write_text("\n".join(["CE", *cards, "EN", ""]))
        subprocess.run(["nec2c", "-i", "in", "-o", "out"], cwd=folder, check=True)
        blocks = Path(folder, "out").read_text().split(title)[1:]
    rows = [[float(word) for word in block.split("DEGREES")[3].split()[:9]] for block in blocks]
    return [[cmath.rect(row[i], math.radians(row[i + 1])) for i in (3, 5, 7)] for row in rows]


if __name__ == "__main__":
    print("# case, then 'wire' with its ends, or E or H with a point and the field's real and imaginary parts")
    for name, (ground, wires) in CASES.items():
        for wire in wires:
            print(name, "wire", *(f"{value:.6g}" for value in wire))
        for kind, card, title in ("E", "NE", "NEAR ELECTRIC FIELDS"), ("H", "NH", "NEAR MAGNETIC FIELDS"):
            if kind == "E" or ground != "soil":
                for point, field in zip(POINTS, fields(ground, wires, card, title)):
                    print(name, kind, *point, *(f"{part.real:.4e} {part.imag:.4e}" for part in field))
