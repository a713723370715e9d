"""A lattice mast beside nec2c."""
import csv
import functools
import math
import subprocess
import time
from statistics import median

from builds import script
from farms import table


def lattice():
    """A triangular mast 40 m high, with faces and bays of 1 m and a zigzag on each face, as rows of two ends."""
    legs = [(math.sin(2 * math.pi * i / 3) / math.sqrt(3), math.cos(2 * math.pi * i / 3) / math.sqrt(3)) for i in range(3)]
    for one, other in zip(legs, legs[1:] + legs[:1]):
        for z in range(40):
            start, end = (other, one) if z % 2 else (one, other)
            yield from ((*one, z, *one, z + 1), (*start, z, *end, z + 1))


def timed(*arguments, folder):
    begin = time.perf_counter()
    subprocess.run(list(map(str, arguments)), cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - begin


def by_nec(folder, per_wavelength):
    """The seconds, and the roots of the co- and cross-polar cross sections round the horizon, for V and then H."""
    wavelength = 299792458 / 113e6
    cards = [f"GW {tag} {math.ceil(per_wavelength * math.dist(wire[:3], wire[3:]) / wavelength)} "
             + " ".join(f"{value:.6f}" for value in wire) + " 0.01" for tag, wire in enumerate(lattice(), 1)]
    # NEC takes the speed of light as 299.8 m/us, and counts phi from the east towards the north.
    cards += ["GE 0", f"FR 0 1 0 0 {299.8 / wavelength:.6f} 0"]
    for eta in 0, 90:
        cards += [f"EX 1 1 1 0 90 65 {eta}", "RP 0 1 72 1000 90 90 0 -5"]
    (folder / "in").write_text("\n".join(["CE", *cards, "EN", ""]))
    seconds = timed("nec2c", "-i", "in", "-o", "out", folder=folder)
    cuts = [[[wavelength * 10 ** (float(word) / 20) for word in line.split()[2:4]] for line in block.splitlines()[5:77]]
            for block in (folder / "out").read_text().split("RADIATION PATTERNS")[1:]]
    return seconds, [cuts[0], [row[::-1] for row in cuts[1]]]


def by_wires(start, folder, accuracy):
    """The same from the command, whose seconds are the mean of its two runs, one for each polarisation."""
    scene = table(folder / "lattice.csv", "x1,y1,z1,x2,y2,z2,radius", ([f"{value:.6f}" for value in wire] + [0.01] for wire in lattice()))
    seconds, cuts = 0, []
    for polarization in "VH":
        seconds += timed(*start, "rcs", scene, "--frequency=113MHz", "--ground=none",
                         f"--polarization={polarization}", "--transmitter=25,0", "--bearing=0:355:5", "--elevation=0",
                         f"--accuracy={accuracy}", "-o", "rcs.csv", folder=folder) / 2
        with (folder / "rcs.csv").open() as file:
            cuts.append([[10 ** (float(row[name]) / 20) for name in ("rcs_dbsm", "cross_rcs_dbsm")] for row in csv.DictReader(file)])
    return seconds, cuts


def wires(bench):
    """The whole command beside nec2c, in turn. Each is judged by nec2c at 40 segments a wavelength, which takes minutes."""
    ours = functools.partial(by_wires, script(bench.today))
    reference = by_nec(bench.folder, 40)[1]
    contenders = {f"nec2c, {count} segments a wavelength": (by_nec, count) for count in (10, 15, 20, 25, 30)}
    contenders |= {f"`rcs --accuracy {accuracy}`": (ours, accuracy) for accuracy in (0.01, 0.001)}
    rounds = [{label: run(bench.folder, setting) for label, (run, setting) in contenders.items()}
              for _ in range(bench.pairs or 3)]
    seconds = {label: median(each[label][0] for each in rounds) for label in contenders}
    errors = {label: [20 * math.log10(max(map(math.dist, cut, true)) / max(math.hypot(*row) for row in true))
                      for cut, true in zip(rounds[0][label][1], reference)] for label in contenders}
    print("| Program | seconds | error for V (dB) | for H (dB) | times faster than nec2c at equal accuracy |\n|---|---|---|---|---|")
    for label, (run, _) in contenders.items():
        # The finest nec2c that is no more accurate, so that the ratio errs in its favour.
        rivals = [seconds[other] for other in contenders
                  if contenders[other][0] is by_nec and max(errors[other]) >= max(errors[label])]
        ratio = f"{max(rivals) / seconds[label]:.1f}" if run is ours and rivals else ""
        print(f"| {label} | {seconds[label]:.2f} | {errors[label][0]:.1f} | {errors[label][1]:.1f} | {ratio} |")
