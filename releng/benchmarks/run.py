#!/usr/bin/env python3
"""Prints the tables of docs/performance.md. Run it on an idle machine.

Needs Maven and git, NumPy with SciPy for the baseline, and nec2c for the part wires.
"""
import argparse
import os
import tempfile
from pathlib import Path

import aims
import commands
import tenfold
import warm
import wires
from builds import RELEASE, Bench

PARTS = {part.__name__: part for part in (
    aims.aims, aims.host, warm.rate, warm.radius, warm.fullwave, warm.march, commands.start, commands.files,
    commands.scale, commands.studies, commands.ends, commands.earth, commands.exact, tenfold.tenfold, wires.wires)}


def parse():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog="parts:\n" + "\n".join(f"  {name:10}{part.__doc__}" for name, part in PARTS.items()))
    parser.add_argument("parts", nargs="*", metavar="PART", help="default: all, or aims if --rows is given")
    parser.add_argument("--rows", type=lambda text: text.split(","), default=[], metavar="ROW,...",
                        help=f"only these rows of aims and host: {', '.join(aims.ROWS)}")
    parser.add_argument("--pairs", type=int, metavar="N",
                        help="the pairs for each ratio (default: 3, and more for short commands), or the runs of a lone command")
    parser.add_argument("--today", type=Path, metavar="FOLDER", help="run this unpacked zip, and do not build today's")
    parser.add_argument("--release", type=Path, metavar="FOLDER", help=f"run this unpacked zip in place of release {RELEASE}")
    settings = parser.parse_intermixed_args()
    for kind, given, known in ("part", settings.parts, PARTS), ("row", settings.rows, aims.ROWS):
        for name in set(given) - set(known):
            parser.error(f"there is no {kind} '{name}'; choose from {', '.join(known)}")
    if settings.pairs is not None and settings.pairs < 1:
        parser.error(f"--pairs is {settings.pairs}; give 1 or more")
    for home in settings.today, settings.release:
        if home and not (home / "lib" / "launcher.jar").is_file():
            parser.error(f"{home} has no lib/launcher.jar; name the folder of an unpacked zip")
    return settings


def main():
    settings = parse()
    # The figures are for default settings.
    for name in "CYLSCATTER_OPTS", "CYLSCATTER_ARCHIVE", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS":
        os.environ.pop(name, None)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(settings, Path(folder))
        for name in settings.parts or (["aims"] if settings.rows else PARTS):
            PARTS[name](bench)


if __name__ == "__main__":
    main()
