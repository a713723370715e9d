"""What the benchmarks run: the zips of today and of release 1.0.0, unpacked under target/, and the JMH classes."""
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from functools import cached_property
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
WORK = ROOT / "target" / "benchmarks"
RELEASE = "1.0.0"
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"


def script(home):
    """The words that start an installation as its users do."""
    return "bash", home / "bin" / "cylscatter"


def package(sources, module, *options):
    subprocess.run(["mvn", "--batch-mode", "--quiet", "-Dmaven.test.skip=true", "-Dmaven.source.skip=true", *options,
                    "--projects", module, "--also-make", "package"], cwd=sources, check=True, stdout=sys.stderr)


def install(sources, home):
    """Builds the zip of a source tree, and unpacks it. The folder appears whole or not at all."""
    package(sources, "releng/distribution")
    newest = max((sources / "releng/distribution/target").glob("cylscatter-*.zip"), key=lambda file: file.stat().st_mtime)
    shutil.rmtree(home, ignore_errors=True)
    with tempfile.TemporaryDirectory(dir=WORK) as folder, zipfile.ZipFile(newest) as archive:
        archive.extractall(folder)
        Path(folder, newest.stem).rename(home)


class Bench:
    """The settings of a run, and its builds, each made when a part first needs it."""

    def __init__(self, settings, folder):
        self.settings = settings
        self.pairs = settings.pairs
        self.folder = folder
        WORK.mkdir(parents=True, exist_ok=True)

    def wants(self, row):
        return not self.settings.rows or row in self.settings.rows

    @cached_property
    def today(self):
        """Today's installation, after its first use."""
        home = self.settings.today or WORK / "today"
        if not self.settings.today:
            install(ROOT, home)
        subprocess.run([*script(home), "--version"], env=os.environ | {"CYLSCATTER_ARCHIVE": "wait"}, check=True,
                       stdout=sys.stderr)
        return home.resolve()

    @cached_property
    def release(self):
        """The release's installation, which is kept for later runs."""
        if self.settings.release:
            return self.settings.release.resolve()
        lines = (ROOT / "releng/compat/releases.txt").read_text().splitlines()
        commit = next(line.split()[1] for line in lines if line.startswith(RELEASE + " "))
        if not (WORK / commit).is_dir():
            with tempfile.TemporaryDirectory(dir=WORK) as sources:
                tree = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
                subprocess.run(["tar", "-xf", "-", "-C", sources], input=tree, check=True)
                install(Path(sources), WORK / commit)
        return WORK / commit

    @cached_property
    def classpath(self):
        """The classes of this folder, with JMH's harness and today's bundles."""
        package(ROOT, "releng/benchmarks", "-Pjmh")
        built = HERE / "target" / "jmh"
        return os.pathsep.join([str(built / "classes"), (built / "classpath").read_text()])

    @cached_property
    def flags(self):
        """The start script's options for the JVM, learnt by giving it a Java that prints them."""
        java = self.folder / "bin" / "java"
        java.parent.mkdir()
        java.write_text("#!/bin/sh\nprintf '%s\\n' \"$@\"\n")
        java.chmod(0o755)
        words = subprocess.run(script(ROOT / "releng/distribution/src/main/dist"), check=True, stdout=subprocess.PIPE, text=True,
                               env=os.environ | {"JAVA_HOME": str(self.folder), "CYLSCATTER_ARCHIVE": "off"}).stdout.splitlines()
        return [word for word in words[:words.index("-cp")] if not word.startswith("-Dcylscatter.")]

    @property
    def flags_without_vectors(self):
        return [word for word in self.flags if "jdk.incubator.vector" not in word]
