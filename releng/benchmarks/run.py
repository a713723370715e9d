#!/usr/bin/env python3
"""Prints the tables of docs/performance.md. Usage: run.py [PART ...], every part by default.

Needs Maven, NumPy with SciPy for the baseline, and nec2c for the part wires. Run it on an idle machine.
"""
import csv
import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD = HERE / "target" / "jmh"


def jmh(benchmark, *options):
    """Times by method and radius."""
    classpath = os.pathsep.join([str(BUILD / "classes"), (BUILD / "classpath").read_text()])
    result = BUILD / "result.json"
    subprocess.run(["java", "-cp", classpath, "org.openjdk.jmh.Main", benchmark, "-foe", "true", "-rf", "json",
                    "-rff", str(result), *options], check=True, stdout=sys.stderr)
    return {(run["benchmark"].rsplit(".", 1)[1], float(run.get("params", {}).get("radius", 0))): run["primaryMetric"]["score"]
            for run in json.loads(result.read_text())}


def build():
    subprocess.run(["mvn", "-q", "package", "-Pjmh", "-DskipTests", "-pl", "releng/benchmarks", "-am"],
                   cwd=ROOT, check=True, stdout=sys.stderr)


def python(*arguments, folder=None):
    """What a baseline prints, on one thread."""
    # OpenBLAS must choose its own best kernels, or the baseline is slower than it need be.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS_")}
    environment.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")
    return subprocess.run([sys.executable, *arguments], env=environment, cwd=folder, check=True, capture_output=True,
                          text=True).stdout


def radius():
    """The paper's radius study beside its method in NumPy, one thread each."""
    build()
    baseline = python(str(HERE / "paper_numpy.py"))
    vector = jmh("RadiusStudy", "-jvmArgs", "--add-modules=jdk.incubator.vector")
    plain = jmh("RadiusStudy", "-p", "radius=1,5")
    print("| | R/λ | NumPy (ms) | cylscatter (ms) | times faster | without the Vector API (ms) |\n|---|---|---|---|---|---|")
    for name, method in (("t_j", "currents"), ("t_e", "fields")):
        for row in csv.DictReader(baseline.splitlines()):
            key = method, float(row["radius_wavelengths"])
            theirs = float(row[name + "_ms"])
            without = f"{plain[key]:.2f}" if key in plain else ""
            print(f"| {name} | {key[1]:g} | {theirs:.1f} | {vector[key]:.2f} | {theirs / vector[key]:.0f} | {without} |")


def fullwave():
    """The model fullwave on one thread, beside the NumPy solver of the reference fields if FULLWAVE_NUMPY names it."""
    build()
    folder = os.environ.get("FULLWAVE_NUMPY")
    theirs = json.loads(python("-c", (HERE / "time_fullwave.py").read_text(), folder=folder)) if folder else {}
    # The start script's collector: under G1 the first runs mostly measure the growth of the heap.
    ours = jmh("FullWaveStudy", "-jvmArgs", "--add-modules=jdk.incubator.vector -XX:+UseSerialGC -Xmn64m")
    print("| Case | NumPy and C (s) | `fullwave` (s) |\n|---|---|---|")
    for name in "thick", "grid9", "farmGround":
        print(f"| {name} | {theirs.get(name, '')} | {ours[name, 0]:.2f} |")


def march():
    """One leg over made-up hills, on one thread."""
    build()
    vector = jmh("MarchStudy", "-jvmArgs", "--add-modules=jdk.incubator.vector -XX:+UseSerialGC -Xmn64m")
    plain = jmh("MarchStudy", "-jvmArgs", "-XX:+UseSerialGC -Xmn64m")
    print("| Leg | ms | without the Vector API (ms) |\n|---|---|---|")
    for method, name in (("vor", "113 MHz, H, 20 km"), ("vorFine", "The same at `--accuracy 1e-4`"),
                         ("radar", "2.8 GHz, V, 30 km"), ("link", "10 GHz, V, 30 km")):
        print(f"| {name} | {vector[method, 0]:.1f} | {plain[method, 0]:.1f} |")


def exact(folder):
    for towers in 1, 20:
        command(f"`fullwave`, {towers} tower{'s' * (towers > 1)}, 113 MHz, conducting ground, 1000 receivers", "field",
                farm(folder, towers), "--model=fullwave", "--frequency=113MHz", "--dipole=-4000,0,5", "--axis=0,1,1",
                "--ground=pec", "--circle=0,0,500,11km,1000")


def command(name, *arguments, runs=1, start=(ROOT / "cylscatter",)):
    """Prints a row with the median time and the peak memory of a whole command."""
    measured = []
    for _ in range(runs):
        begin = time.perf_counter()
        with tempfile.TemporaryFile() as errors:
            child = subprocess.Popen(list(map(str, (*start, *arguments))), stdout=subprocess.DEVNULL, stderr=errors)
            _, status, usage = os.wait4(child.pid, 0)
            if status:
                errors.seek(0)
                sys.exit(f"{name}: {errors.read().decode()}")
        measured.append((time.perf_counter() - begin, usage.ru_maxrss / 1024))
    seconds, megabytes = sorted(measured)[runs // 2]
    print(f"| {name} | {seconds:.{2 if seconds < 2 else 1}f} | {megabytes:.0f} |", flush=True)


def table(path, header, rows):
    with path.open("w") as file:
        print(header, file=file)
        for row in rows:
            print(*row, sep=",", file=file)
    return path


def farm(folder, towers, types=1):
    """Tapered towers, each of its own height from 80 to 110 m, on a rough square grid of 450 m about the origin."""
    chance, side = random.Random(1), math.ceil(math.sqrt(towers))
    return table(folder / f"farm{towers}.csv", "x,y,height,radius,top_radius", [
        [450 * (place - (side - 1) / 2) + chance.uniform(-10, 10) for place in divmod(i, side)]
        + [chance.uniform(80, 110), 2.15 + 0.011 * (i % types), 1.2 + 0.009 * (i % types)] for i in range(towers)])


def scattered(folder, count, reach, top):
    """Receivers all over a square about the origin, at any height up to the top."""
    chance = random.Random(2)
    return table(folder / f"points{count}.csv", "x,y,z", (
        [chance.uniform(-reach, reach), chance.uniform(-reach, reach), chance.uniform(2, top)] for _ in range(count)))


def commands(rows):
    """Builds the launcher, and runs rows(folder) under a table's head."""
    subprocess.run([str(ROOT / "cylscatter"), "--version"], check=True, stdout=sys.stderr)
    print("| Command | seconds | MB |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        rows(Path(folder))


def streaming(folder):
    wave = ROOT / "examples/farm.csv", "--frequency=113MHz", "--direction=1,0,0", "--polarization=H"
    command("6 turbines, 4 receivers", "field", *wave, "--points", ROOT / "examples/points.csv", runs=9)
    for count in 1000, 1000000:
        command(f"6 turbines, `uniform`, {count:,} receivers from a file", "field", *wave, "--model=uniform",
                "--points", scattered(folder, count, 20000, 1000))


def scale(folder):
    # The dipole leans, so that both polarisations are solved.
    source = "--dipole=-12000,1000,25", "--axis=0,1,1"
    radar = "field", farm(folder, 100), "--frequency=2.8GHz", *source
    command("100 towers, 2.8 GHz, 1000 receivers on an orbit", *radar, "--circle=0,0,300,8000,1000")
    command("100 towers, 2.8 GHz, 1000 receivers among the towers", *radar, "--points", scattered(folder, 1000, 2500, 300))
    for towers, receivers in (10, 10000), (100, 10000), (100, 100000), (1000, 10000):
        command(f"{towers} towers, 113 MHz, soil, {receivers:,} receivers", "field", farm(folder, towers),
                "--frequency=113MHz", *source, "--ground=15,0.005", "--points", scattered(folder, receivers, 10000, 1000))


def machine(folder):
    radar = ("field", farm(folder, 100), "--frequency=2.8GHz", "--dipole=-12000,1000,25", "--axis=0,1,1",
             "--circle=0,0,300,8000,1000")
    command("The radar farm's orbit on one thread", *radar, "--threads=1")
    launcher = max((ROOT / "target/launcher").glob("build.*/lib/launcher.jar"), key=lambda jar: jar.stat().st_mtime)
    plain = "java", "-XX:+UseSerialGC", "-Xmn64m", "-XX:+UseTransparentHugePages", "-jar", launcher
    command("The radar farm's orbit without the Vector API", *radar, start=plain)
    command("The `vor` orbit without the Vector API", *orbit(folder), start=plain)


def register(folder):
    chance = random.Random(3)
    for count in 100000, 1000000:
        rows = ([f"T{i}", round(chance.uniform(6, 14), 6), round(chance.uniform(48, 54), 6), chance.randrange(60, 160), 100]
                for i in range(count))
        file = table(folder / "register.csv", "id,longitude,latitude,hub_height,rotor_diameter", rows)
        command(f"A site cut out of {count:,} rows", "list", file, "--near=10,51", "--within=15km")


def orbit(folder):
    return ("vor", farm(folder, 30), "--frequency=113MHz", "--beacon=-4000,0,5", "--type=doppler", "--ground=15,0.005",
            "--orbit=20km,900")


def studies(folder):
    command("`vor`, 30 towers, soil, 3600 points on an orbit", *orbit(folder))
    command("`rcs`, 10 towers, 1.3 GHz, 360 bearings", "rcs", farm(folder, 10), "--frequency=1.3GHz", "--polarization=V",
            "--bearing=0:359:1")
    area = "map", farm(folder, 10), "--frequency=113MHz", "--x=-1500:1494:6", "--y=-1500:1494:6", "--z=40"
    command("`map`, 10 towers, 113 MHz, 500 × 500 points", *area, "--direction=1,0,0", "--polarization=H")
    command("The same under a beacon, over soil", *area, "--loop=-4000,0,5", "--ground=15,0.005")
    command("`doppler`, 1.3 GHz, one revolution", "doppler", ROOT / "examples/farm.csv", "--frequency=1.3GHz",
            "--polarization=V", "--bearing=90", "--rpm=12")


def ends(folder):
    radar = "--frequency=2.8GHz", "--dipole=-12000,1000,25", "--axis=0,1,1", "--ground=15,0.005", "--circle=0,0,300,8000,1000"
    for types, name in (1, "one radius"), (36, "36 radii"):
        command(f"100 towers of {name}, 2.8 GHz, soil", "field", farm(folder, 100, types), *radar)
    settings = orbit(folder)[2:]
    command("`vor`, 30 towers of 30 radii", "vor", farm(folder, 30, 30), *settings)
    command("`vor`, 30 towers, a radial that passes over them", *orbit(folder)[:-1], "--radial=88,1km:20km:50,900")


def earth(folder):
    for path in "20km,900", "100km,1200":
        for shape in "flat", "round":
            command(f"`vor`, 30 towers, orbit {path}, {shape} earth", *orbit(folder)[:-1], f"--orbit={path}", f"--earth={shape}", runs=3)
    if "TERRAIN" in os.environ:
        file, origin, z = os.environ["TERRAIN"].split()
        command(f"`vor`, 20 towers, 720 points, over {Path(file).name}", "vor", farm(folder, 20), "--frequency=113MHz",
                "--beacon=-3000,0,5agl", "--type=doppler", "--ground=15,0.005", "--earth=round", f"--terrain={file}",
                f"--origin={origin}", f"--orbit=20km,{z},720")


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


def by_wires(folder, accuracy):
    """The same from the command, whose seconds are the mean of its two runs, one for each polarisation."""
    scene = table(folder / "lattice.csv", "x1,y1,z1,x2,y2,z2,radius", ([f"{value:.6f}" for value in wire] + [0.01] for wire in lattice()))
    seconds, cuts = 0, []
    for polarization in "VH":
        seconds += timed(os.environ.get("CYLSCATTER", ROOT / "cylscatter"), "rcs", scene, "--frequency=113MHz", "--ground=none",
                         f"--polarization={polarization}", "--transmitter=25,0", "--bearing=0:355:5", "--elevation=0",
                         f"--accuracy={accuracy}", "-o", "rcs.csv", folder=folder) / 2
        with (folder / "rcs.csv").open() as file:
            cuts.append([[10 ** (float(row[name]) / 20) for name in ("rcs_dbsm", "cross_rcs_dbsm")] for row in csv.DictReader(file)])
    return seconds, cuts


def wires():
    """The whole command beside nec2c, in turn. Each is judged by nec2c at 40 segments a wavelength, which takes minutes."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        by_wires(folder, 0.01)
        reference = by_nec(folder, 40)[1]
        contenders = {f"nec2c, {count} segments a wavelength": (by_nec, count) for count in (10, 15, 20, 25, 30)}
        contenders |= {f"`rcs --accuracy {accuracy}`": (by_wires, accuracy) for accuracy in (0.01, 0.001)}
        rounds = [{label: run(folder, setting) for label, (run, setting) in contenders.items()} for _ in range(3)]
    seconds = {label: sorted(each[label][0] for each in rounds)[1] for label in contenders}
    errors = {label: [20 * math.log10(max(map(math.dist, cut, true)) / max(math.hypot(*row) for row in true))
                      for cut, true in zip(rounds[0][label][1], reference)] for label in contenders}
    print("| Program | seconds | error for V (dB) | for H (dB) | times faster than nec2c at equal accuracy |\n|---|---|---|---|---|")
    for label, (run, _) in contenders.items():
        # The finest nec2c that is no more accurate, so that the ratio errs in its favour.
        rivals = [seconds[other] for other in contenders
                  if contenders[other][0] is by_nec and max(errors[other]) >= max(errors[label])]
        ratio = f"{max(rivals) / seconds[label]:.1f}" if run is by_wires and rivals else ""
        print(f"| {label} | {seconds[label]:.2f} | {errors[label][0]:.1f} | {errors[label][1]:.1f} | {ratio} |")


PARTS = {
    "radius": radius,
    "fullwave": fullwave,
    "march": march,
    "exact": lambda: commands(exact),
    "streaming": lambda: commands(streaming),
    "scale": lambda: commands(scale),
    "machine": lambda: commands(machine),
    "register": lambda: commands(register),
    "studies": lambda: commands(studies),
    "ends": lambda: commands(ends),
    "earth": lambda: commands(earth),
    "wires": wires,
}

if __name__ == "__main__":
    if set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"{__doc__}\nParts: {', '.join(PARTS)}")
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
